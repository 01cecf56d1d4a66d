// Each rule of src/trusted/veripb/plain/ against the tuned form that runs in its place, on seeded random cases, and
// against exhaustive search. operators.test.ts does the same for `pol`, and propagation.test.ts for watched literals.
import { afterEach, expect, test, vi } from "vitest";
import { Budget } from "../../src/trusted/budget.ts";
import { FALSE, negation, TRUE } from "../../src/trusted/veripb/algebra/inequality.ts";
import { findImplying, substitute as tunedSubstitute } from "../../src/trusted/veripb/algebra/relations.ts";
import { TermStack } from "../../src/trusted/veripb/algebra/term-stack.ts";
import { Database } from "../../src/trusted/veripb/database/database.ts";
import { type Constraint, negate, normalize, substitute } from "../../src/trusted/veripb/plain/constraint.ts";
import { impliesSyntactically, isTrivial } from "../../src/trusted/veripb/plain/implication.ts";
import { forcedLiterals, isHintedRup, isRup, isSatisfied, slack } from "../../src/trusted/veripb/plain/propagation.ts";
import { Random } from "../support/random.ts";
import { rounds, validityOf } from "./support/check.ts";
import { EDGES, randomClause, randomMagnitude, randomRow, times } from "./support/generate.ts";
import { constraintOf, writeConstraint } from "./support/rows.ts";
import { constraintFrom, decodeLiteral, encodeLiteral, inequalityOf, variablesUpTo } from "./support/tuned.ts";

afterEach(() => vi.restoreAllMocks());

const VARIABLES = 4;
const ALL_ASSIGNMENTS = times(
  2 ** VARIABLES,
  (bits) => new Set(times(VARIABLES, (x) => ((bits >> x) & 1 ? x + 1 : -x - 1))),
);

/** Runs the cases, each of which names its kind, and expects some of every one of these kinds. */
async function expectKinds(kinds: unknown[], runCase: (random: Random, edge: bigint) => unknown): Promise<void> {
  const counts = new Map<unknown, number>();
  for (const seed of rounds(500)) {
    const random = new Random(seed);
    const kind = await runCase(random, seed % 3 === 0 ? random.pick(EDGES) : 0n);
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  for (const kind of kinds) expect(counts.get(kind) ?? 0, String(kind)).toBeGreaterThanOrEqual(20);
}

const someLiteral = (random: Random) => (1 + random.below(VARIABLES)) * random.pick([1, -1]);

/** Mostly one that some assignments satisfy and others do not. */
function someConstraint(random: Random, edge: bigint): Constraint {
  const row = random.chance(0.4) ? randomClause(random, VARIABLES, 2) : randomRow(random, VARIABLES, edge, 0.8);
  const constraint = constraintOf(row);
  return isTrivial(constraint) && random.chance(0.8) ? someConstraint(random, edge) : constraint;
}

function someAssignment(random: Random): Set<number> {
  return new Set([...random.pick(ALL_ASSIGNMENTS)].filter(() => random.chance(0.4)));
}

const formulaOf = (constraints: Constraint[]) => constraints.map((each) => `${writeConstraint(each)} ;\n`).join("");

function entails(premises: Constraint[], goal: Constraint): boolean {
  const solutions = ALL_ASSIGNMENTS.filter((each) => premises.every((premise) => isSatisfied(premise, each)));
  return solutions.every((each) => isSatisfied(goal, each));
}

/** Whether the checker accepts the steps. If not, it must be with one of these codes. */
async function accepts(premises: Constraint[], steps: string[], ...codes: string[]): Promise<boolean> {
  const validity = await validityOf(formulaOf(premises), steps);
  expect(["valid", ...codes.map((code) => `${code}@${steps.length + 1}`)]).toContain(validity);
  return validity === "valid";
}

/** One constraint in the checker's store, and an assignment over it. */
function stored(constraint: Constraint, literals: Set<number>) {
  const budget = new Budget({});
  const database = new Database(budget, variablesUpTo(budget, VARIABLES));
  const ref = database.add(inequalityOf(constraint), 0);
  const assignment = database.blankAssignment();
  assignment.assume([...literals].map(encodeLiteral));
  return { store: database.store, ref, assignment, terms: new TermStack(budget) };
}

test("normalisation: terms of any sign, repeated or opposed, read as their normal form and as nothing else", () =>
  expectKinds([true, false], async (random, edge) => {
    const number = () => randomMagnitude(random, edge) * random.pick([1n, 1n, -1n, 0n]);
    const terms = times(random.below(7), () => ({ coefficient: number(), literal: someLiteral(random) }));
    const written = { terms, degree: number() };
    const normal = normalize(written);
    for (const each of ALL_ASSIGNMENTS) expect(isSatisfied(normal, each)).toBe(isSatisfied(written, each));

    const isSame = random.chance(0.5);
    const other = random.pick([
      { ...normal, degree: normal.degree + 1n },
      { ...normal, terms: [...normal.terms, { coefficient: 1n, literal: someLiteral(random) }] },
    ]);
    const step = `e ${writeConstraint(isSame ? normal : other)} : 1;`;
    expect(await accepts([written], [step], "not-equal"), `${formulaOf([written])}${step}`).toBe(isSame);
    return isSame;
  }));

test("negation", () =>
  expectKinds([true, false], (random, edge) => {
    const constraint = constraintOf(randomRow(random, VARIABLES, edge));
    const negated = negate(constraint);
    expect(constraintFrom(negation(inequalityOf(constraint)))).toEqual(negated);
    for (const each of ALL_ASSIGNMENTS) expect(isSatisfied(negated, each)).toBe(!isSatisfied(constraint, each));
    return isTrivial(constraint);
  }));

test("substitution", () =>
  expectKinds([true, false], (random, edge) => {
    const constraint = someConstraint(random, edge);
    const someImage = () => random.pick([true, false, someLiteral(random), someLiteral(random)]);
    const witness = new Map(times(random.below(5), () => [1 + random.below(VARIABLES), someImage()]));
    const result = substitute(constraint, witness);

    const encode = (image) => (image === true ? TRUE : image === false ? FALSE : encodeLiteral(image));
    const encoded = new Map([...witness].map(([variable, image]) => [variable, encode(image)]));
    const tuned = tunedSubstitute(new TermStack(new Budget({})), inequalityOf(constraint), encoded);
    expect(constraintFrom(tuned)).toEqual(result);

    for (const each of ALL_ASSIGNMENTS) {
      const isTrue = (image) => image === true || each.has(image);
      const composed = times(VARIABLES, (x) => (isTrue(witness.get(x + 1) ?? x + 1) ? x + 1 : -x - 1));
      expect(isSatisfied(result, each)).toBe(isSatisfied(constraint, new Set(composed)));
    }
    return isTrivial(result);
  }));

test("slack, forced literals and satisfaction, for one constraint under a partial assignment", () =>
  expectKinds(["conflict", "forces", "satisfied", "open"], (random, edge) => {
    const [constraint, literals] = [someConstraint(random, edge), someAssignment(random)];
    const { ref, assignment } = stored(constraint, literals);
    expect(assignment.satisfies(ref)).toBe(isSatisfied(constraint, literals));
    assignment.propagate(ref);
    expect(assignment.conflict === ref).toBe(slack(constraint, literals) < 0n);
    if (assignment.conflict === ref) return "conflict";
    const forced = forcedLiterals(constraint, literals);
    expect([...assignment.literals].slice(literals.size).map(decodeLiteral)).toEqual(forced);
    return forced.length > 0 ? "forces" : isSatisfied(constraint, literals) ? "satisfied" : "open";
  }));

test("rup without hints", () =>
  expectKinds([true, false], async (random, edge) => {
    const [goal, ...premises] = times(4, () => someConstraint(random, edge));
    const step = `rup ${writeConstraint(goal)};`;
    const holds = isRup(premises, goal);
    expect(await accepts(premises, [step], "not-implied"), `${formulaOf(premises)}${step}`).toBe(holds);
    if (holds) expect(entails(premises, goal)).toBe(true);
    return holds;
  }));

test.each([
  ["in TypeScript", []],
  ["on the fast path, which takes over after a pol", ["pol 1;"]],
])("rup with hints, %s", async (_, opening) => {
  const fastPathCalls = vi.spyOn(Database.prototype, "countFastPathRecords");
  await expectKinds([true, false], async (random, edge) => {
    const [goal, ...premises] = times(6, () => someConstraint(random, edge));
    const hints = times(random.below(6), () => (random.chance(0.03) ? 99 : random.pick([1, 2, 3, 4, 5, "~"])));
    const steps = [...opening, `rup ${writeConstraint(goal)} : ${hints.join(" ")};`];
    const holds = isHintedRup(new Map(premises.map((each, index) => [index + 1, each])), goal, hints);
    const accepted = await accepts(premises, steps, "no-conflict", "unknown-constraint");
    expect(accepted, `${formulaOf(premises)}${steps.at(-1)}`).toBe(holds);
    return holds;
  });
  const onFastPath = fastPathCalls.mock.calls.filter(([count]) => count > 0).length;
  if (opening.length > 0) expect(onFastPath).toBeGreaterThan(50);
  else expect(onFastPath).toBe(0);
});

test.each([
  ["from a cited premise", " : 1", 1],
  ["from any premise", "", 3],
])("syntactic implication %s", (_, citation, usable) =>
  expectKinds([true, false], async (random, edge) => {
    const [goal, ...premises] = times(4, () => someConstraint(random, edge));
    const step = `ia ${writeConstraint(goal)}${citation};`;
    const premise = premises.slice(0, usable).find((each) => impliesSyntactically(each, goal));
    expect(await accepts(premises, [step], "not-implied"), `${formulaOf(premises)}${step}`).toBe(Boolean(premise));
    if (premise) expect(entails([premise], goal)).toBe(true);
    return Boolean(premise);
  }),
);

test("syntactic implication under an assignment, as autoproving tries it after propagation", () =>
  expectKinds([true, false], (random, edge) => {
    const [premise, goal, literals] = [
      someConstraint(random, edge),
      someConstraint(random, edge),
      someAssignment(random),
    ];
    // Propagation would have stopped at this conflict.
    if (slack(premise, literals) < 0n) return undefined;
    const values = new Map([...literals].map((literal) => [Math.abs(literal), literal > 0]));
    const holds = impliesSyntactically(substitute(premise, values), substitute(goal, values));
    const { terms, store, ref, assignment } = stored(premise, literals);
    expect(findImplying(terms, store, [ref], inequalityOf(goal), assignment.values) === ref).toBe(holds);
    return holds;
  }));
