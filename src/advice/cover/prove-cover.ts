// Proves that every assignment lies in some cube, by refuting the formula that says that it lies in none.
import type { Budget } from "../../trusted/budget.ts";
import { ClausalChecker } from "../../trusted/clausal/checker.ts";
import { clauseBatch } from "../../trusted/clausal/steps.ts";
import { type CubeList, showLiterals } from "../../trusted/cubes/cube-list.ts";
import { refutes } from "../../trusted/cubes/refutation.ts";
import { joinSiblings } from "../../trusted/cubes/siblings.ts";
import { Failure, Interruption, rejected } from "../../trusted/failure.ts";
import { Input } from "../../trusted/input/input.ts";
import type { Source } from "../../trusted/input/source.ts";
import type { Run } from "../../trusted/run.ts";
import { type Scope, within } from "../../trusted/scope.ts";
import { CoverProof } from "./proof.ts";
import { CoverSearch } from "./search.ts";

const MOST_CONFLICTS = 1_000_000;
/** Where the search only explains why a certificate failed. */
const MOST_CONFLICTS_TO_EXPLAIN = 20_000;
const CLAUSES_PER_BATCH = 64;
const TEXT_PER_CHUNK = 1 << 13;
const GAP_LITERALS_SHOWN = 100;

class Gap extends Error {
  readonly literals: number[];

  constructor(literals: number[]) {
    super("the cubes leave a gap");
    this.literals = literals;
  }
}

/** The search's proof as text LRAT. Throws a `Gap` where it finds one. */
function* searchedProof(budget: Budget, cubes: CubeList, mostConflicts: number): Generator<Uint8Array> {
  const proof = new CoverProof(cubes.count);
  const search = new CoverSearch(budget, cubes, proof, mostConflicts).run();
  for (let isDone = false; !isDone; proof.text = "") {
    let state = search.next();
    while (!state.done && proof.text.length < TEXT_PER_CHUNK) state = search.next();
    if (state.done && state.value.gap) throw new Gap(state.value.gap);
    isDone = state.done === true;
    yield new TextEncoder().encode(proof.text);
  }
}

/** Sound because a model of the base lies in no cube whose leaf is refuted, and so would satisfy every negated cube. */
async function refuteNegatedCubes(scope: Scope, cubes: CubeList, source: Source): Promise<void> {
  const numbersFrom = (first: number, most: number): number[] =>
    Array.from({ length: Math.min(most, cubes.count - first + 1) }, (_, offset) => first + offset);
  const checker = await ClausalChecker.create(scope);
  for (let first = 1; first <= cubes.count; first += CLAUSES_PER_BATCH) {
    await checker.addClauses(
      clauseBatch(numbersFrom(first, CLAUSES_PER_BATCH).map((number) => cubes.negation(number))),
    );
  }
  const certificate = await Input.open(source);
  const judge =
    scope.options.engine === "proved"
      ? (await import("../../trusted/proved/clausal-formula.ts")).createCoverJudge(
          scope,
          numbersFrom(1, cubes.count).map((number) => cubes.cube(number)),
        )
      : undefined;
  if (await refutes(checker, certificate, judge)) return;
  throw rejected("cover-gap", "this is a model of the negated cubes, not a refutation", { input: certificate.name });
}

function gapFailure(run: Run, cubes: CubeList, { literals }: Gap): Failure {
  if (run.details.cubes) run.details.cubes.gap = literals;
  const where = literals.length > 0 ? `the assignment ${showLiterals(literals, GAP_LITERALS_SHOWN)}` : "any assignment";
  const cure = "a cube is missing, or the cuber dropped those that it refuted itself, which need leaves too";
  return rejected("cover-gap", `the cubes leave a gap: none covers ${where}. Either ${cure}`, { input: cubes.input });
}

async function proveBySearch(run: Run, cubes: CubeList): Promise<void> {
  try {
    await within(run, { format: "lrat" }, async (scope) => {
      // So that a million cubes need no formula of a million clauses. The proved engine takes no such shortcut on trust.
      const left = run.options.engine === "proved" ? cubes : await joinSiblings(scope, cubes);
      const data = searchedProof(scope, left, MOST_CONFLICTS);
      await refuteNegatedCubes(scope, left, scope.add("cover", { name: cubes.input, data }));
    });
  } catch (error) {
    // What the search throws comes wrapped, as from any stream.
    const cause = error instanceof Interruption ? error.cause : undefined;
    if (cause instanceof Gap) throw gapFailure(run, cubes, cause);
    if (cause instanceof Failure) throw cause.at({ input: cubes.input });
    if (cause instanceof Interruption) throw cause;
    if (error instanceof Failure && error.status === "rejected") throw new Error(`cover search: ${error.message}`);
    throw error;
  }
}

/** Tells a gap among the cubes from a wrong certificate for cubes that are right. */
function explainRejection(run: Run, cubes: CubeList, { detail }: Failure): Promise<Failure> {
  const withNote = (note: string): Failure =>
    new Failure("rejected", { ...detail, message: `the cover's certificate fails: ${detail.message}${note}` });
  return within(run, {}, async (scope) => {
    try {
      for (const _ of searchedProof(scope, cubes, MOST_CONFLICTS_TO_EXPLAIN)) await scope.yieldIfDue();
      return withNote(". A search finds no gap between the cubes, so check without this certificate, or make it anew");
    } catch (error) {
      if (error instanceof Gap) return gapFailure(run, cubes, error);
      if (error instanceof Failure) return withNote("");
      throw error;
    }
  });
}

/** Returns the steps of the certificate, if there is one, only when the cubes cover every assignment. */
export async function proveCover(run: Run, cubes: CubeList, certificate: Source | undefined): Promise<number> {
  if (!certificate) return proveBySearch(run, cubes).then(() => 0);
  try {
    // A forced format is that of the leaves.
    return await within(run, { format: undefined }, async (scope) => {
      await refuteNegatedCubes(scope, cubes, certificate);
      for (const { kind, message, count } of scope.takeWarnings("the cover")) run.warn(kind, message, count);
      return scope.stats.steps;
    });
  } catch (error) {
    throw error instanceof Failure && error.status === "rejected" ? await explainRejection(run, cubes, error) : error;
  }
}
