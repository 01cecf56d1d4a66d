// Shows that every assignment lies in some cube, by refuting the formula which says that it lies in none.

import { ClausalChecker } from "../clausal/checker.ts";
import { clauseBatch } from "../clausal/clause-batch.ts";
import type { CubeList } from "../cubes/cube-list.ts";
import { joinSiblings } from "../cubes/siblings.ts";
import { rejected } from "../failure.ts";
import { Input } from "../input/input.ts";
import type { Source } from "../input/source.ts";
import type { Run } from "../run.ts";
import type { Theorem } from "../theorem.ts";
import { factsOf } from "../theorem.ts";
import type { InputRecord } from "../verdict/types.ts";
import type { CubeAdvice, LoadedClauses } from "./clausal.ts";
import { checkAgainst } from "./clausal.ts";

const CLAUSES_PER_BATCH = 64;

async function loadNegatedCubes(run: Run, cubes: CubeList, advice: CubeAdvice): Promise<LoadedClauses> {
  const fast = await ClausalChecker.create(run, advice.clausal);
  for (let first = 1; first <= cubes.count; first += CLAUSES_PER_BATCH) {
    await fast.addClauses(clauseBatch(cubes.negations(first, CLAUSES_PER_BATCH)));
  }
  if (!advice.proved) return { fast };
  const { coverChecker } = await import("../proved/clausal-formula.ts");
  const checker = coverChecker(run, cubes, advice.proved.createAdviser);
  return { fast, proved: { run, checker, advice: advice.proved } };
}

async function refute(
  loaded: LoadedClauses,
  certificate: Input,
  about: CubeList,
  inputs: InputRecord[],
): Promise<Theorem> {
  const cover = await checkAgainst(loaded, certificate, { lemma: "cover", about, inputs });
  if (factsOf(cover).conclusion.kind === "unsat") return cover;
  throw rejected("cover-gap", "this is a model of the negated cubes, not a refutation", { input: certificate.name });
}

/** Sound because an assignment that lies in no cube would satisfy every negated cube. */
export async function checkCover(run: Run, cubes: CubeList, source: Source, advice: CubeAdvice): Promise<Theorem> {
  return refute(await loadNegatedCubes(run, cubes, advice), await Input.open(source), cubes, [source.record]);
}

/**
 * As `checkCover`, but `search` writes the refutation, which is not among the verdict's files. Sibling cubes are joined
 * first, which covers the same assignments, so that a million cubes need no formula of a million clauses. The proved
 * engine checks the cubes as they are.
 */
export async function checkSearchedCover(
  run: Run,
  cubes: CubeList,
  search: (cubes: CubeList) => Source,
  advice: CubeAdvice,
): Promise<Theorem> {
  const joined = advice.proved ? cubes : await joinSiblings(run, cubes);
  const loaded = await loadNegatedCubes(run, joined, advice);
  return refute(loaded, await Input.open(search(joined)), cubes, []);
}
