// Each plain rule of src/trusted/clausal/rules.ts against the WebAssembly that runs in its place, on seeded random
// cases, under both engines. Each test also counts its cases, to show that the rule was met both where it holds and where
// it does not.
import { expect, test } from "vitest";
import * as rules from "../../src/trusted/clausal/rules.ts";
import { checkTwice } from "../support/engines.ts";
import { Random } from "../support/random.ts";
import { findHints, mutate, randomClause, randomFormula, randomProof } from "./generate.ts";
import {
  type Clause,
  type DratStep,
  isSatisfiable,
  numbered,
  type Outcome,
  replayDrat,
  replayGrit,
  replayLrat,
  type Step,
} from "./reference.ts";
import { dimacs, dratText, gritText, lrat, withoutHints } from "./write.ts";

const ROUNDS = 1000;
const VARIABLES = 6;

/** Runs the cases, each of which names its kind, and expects some of every one of these kinds. */
async function expectKinds(kinds: string[], runCase: (random: Random) => Promise<string>): Promise<void> {
  const counts = new Map<string, number>();
  for (let seed = 0; seed < ROUNDS; seed++) {
    const kind = await runCase(new Random(seed));
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  for (const kind of kinds) expect(counts.get(kind) ?? 0, kind).toBeGreaterThanOrEqual(10);
}

/** The proof has one step a line. */
async function expectOutcome(formula: Clause[], format: string, certificate: string, expected: Outcome): Promise<void> {
  const { status, error } = await checkTwice({ formula: dimacs(formula), certificate, format });
  const isUnfinished = error?.code === "no-empty-clause" || error?.code === "empty-certificate";
  const found = status === "verified" ? "unsat" : isUnfinished ? "unfinished" : error.line;
  expect(found, `${dimacs(formula)}${certificate}`).toBe(expected);
}

const kindOf = (outcome: Outcome) => (typeof outcome === "number" ? "refused" : outcome);
const smallFormula = (random: Random) => randomFormula(random, VARIABLES).slice(0, 12);
const someLemma = (random: Random) => [...new Set(randomClause(random, VARIABLES, [0, 1, 1, 2, 2, 3]))];

test("unit propagation: a DRAT proof with no step holds exactly if the formula propagates to a conflict", () =>
  expectKinds(["conflict", "none"], async (random) => {
    const formula = randomFormula(random);
    const conflicts = rules.propagate(formula) === "conflict";
    await expectOutcome(formula, "drat", "c no step\n", conflicts ? "unsat" : "unfinished");
    if (conflicts) expect(isSatisfiable(formula)).toBe(false);
    return conflicts ? "conflict" : "none";
  }));

test("RUP and RAT: one lemma without hints", () =>
  expectKinds(["RUP", "RAT", "RAT on a later literal", "neither"], async (random) => {
    const [formula, clause] = [smallFormula(random), someLemma(random)];
    const steps = [{ deletes: false, clause }];
    await expectOutcome(formula, "drat", dratText(steps), replayDrat(formula, steps));
    if (rules.isRup(formula, clause)) {
      expect(isSatisfiable([...formula, ...clause.map((literal) => [-literal])])).toBe(false);
      return "RUP";
    }
    if (!rules.isRat(formula, clause)) return "neither";
    expect(isSatisfiable([...formula, clause])).toBe(isSatisfiable(formula));
    return rules.isRedundant(formula, clause, rules.making(clause[0])) ? "RAT" : "RAT on a later literal";
  }));

test("RUP and RAT: one lemma with hints, whole or damaged", () =>
  expectKinds(["RUP", "RAT with groups", "wrong hints", "wrong lemma"], async (random) => {
    const [formula, lemma] = [smallFormula(random), someLemma(random)];
    const database = numbered(formula);
    const whole = [{ id: 99, clause: lemma, hints: findHints(database, lemma) }];
    const steps = random.chance(0.5) ? mutate(random, whole) : whole;
    await expectOutcome(formula, "lrat", lrat(steps), replayLrat(formula, steps));
    if (steps.length !== 1) return "other";
    const [{ clause, hints }] = steps;
    if (rules.isHintedRup(database, clause, hints)) {
      expect(rules.isRup(formula, clause)).toBe(true);
      return "RUP";
    }
    if (!rules.holdsWithHints(database, steps[0]))
      return rules.holdsWithoutHints(formula, clause) ? "wrong hints" : "wrong lemma";
    expect(rules.isRat(formula, clause)).toBe(true);
    return hints.some((hint) => hint < 0) ? "RAT with groups" : "other";
  }));

test("deletion by literals: what is gone no longer propagates and is no RAT candidate, but a unit stays", () =>
  expectKinds(["lemma lost", "lemma gained", "ignored"], async (random) => {
    const distinct = smallFormula(random);
    const formula = [...distinct, ...distinct.filter(() => random.chance(0.2))];
    const deleted = formula.filter(() => random.chance(0.4)).map((clause) => random.shuffled(clause));
    const lemma = { deletes: false, clause: random.chance(0.5) ? someLemma(random) : [...new Set(deleted[0])] };
    const deletions = [...deleted, someLemma(random)].map((clause): DratStep => ({ deletes: true, clause }));
    const steps = [...deletions, lemma];
    const outcome = replayDrat(formula, steps);
    await expectOutcome(formula, "drat", dratText(steps), outcome);
    const [heldBefore, holds] = [rules.holdsWithoutHints(formula, lemma.clause), typeof outcome !== "number"];
    if (heldBefore !== holds) return holds ? "lemma gained" : "lemma lost";
    return outcome === "unfinished" && lemma.clause.length === 1 && deleted[0]?.length === 1 ? "ignored" : "other";
  }));

test("deletion by id: what is gone can no longer be cited, and is no RAT candidate", () =>
  expectKinds(["lemma lost", "lemma gained"], async (random) => {
    const [formula, clause] = [smallFormula(random), someLemma(random)];
    const database = numbered(formula);
    const lemma = { id: 99, clause, hints: findHints(database, clause) };
    const steps = [{ deleted: [...database.keys(), 50].filter(() => random.chance(0.3)) }, lemma];
    const outcome = replayLrat(formula, steps);
    await expectOutcome(formula, "lrat", lrat(steps), outcome);
    const holds = typeof outcome !== "number";
    return rules.holdsWithHints(database, lemma) === holds ? "other" : `lemma ${holds ? "gained" : "lost"}`;
  }));

test("GRIT's originals: a clause of the formula in any order, and no other", () =>
  expectKinds(["original", "foreign"], async (random) => {
    const formula = smallFormula(random);
    const own = random.pick(formula);
    const clause = random.shuffled(
      random.pick([own, [...own, own[0]], own.slice(1), [...own, ...someLemma(random)], someLemma(random)]),
    );
    const isOriginal = rules.isOriginal(formula, clause);
    await expectOutcome(formula, "grit", gritText([{ id: 1, clause, hints: [] }]), isOriginal ? "unfinished" : 1);
    return isOriginal ? "original" : "foreign";
  }));

test("a model: whole, partial or with both signs of a variable", () =>
  expectKinds(["model", "both signs", "clause open"], async (random) => {
    const formula = randomFormula(random, 4).slice(0, 4);
    const values = (x: number) => (random.chance(0.05) ? [x, -x] : random.pick([[x], [-x], [x], []]));
    const model = [1, 2, 3, 4].flatMap(values);
    const certificate = `s SATISFIABLE\nv ${model.join(" ")} 0\n`;
    const { status } = await checkTwice({ formula: dimacs(formula), certificate });
    const isModel = rules.isModel(formula, new Set(model));
    expect(status, `${dimacs(formula)}${certificate}`).toBe(isModel ? "verified" : "rejected");
    return isModel ? "model" : rules.isTautology(model) ? "both signs" : "clause open";
  }));

function dishonestProof(random: Random, rat: boolean): { formula: Clause[]; steps: Step[] } {
  const formula = randomFormula(random);
  const steps = randomProof(random, formula, { rat, cheating: random.pick([0, 0.02, 0.2]) });
  return { formula, steps: random.chance(0.6) ? mutate(random, steps) : steps };
}

// soundness.test.ts does the same for LRAT.
test("a whole DRAT proof stops at the very step where the rules do", () =>
  expectKinds(["unsat", "unfinished", "refused"], async (random) => {
    const { formula, steps } = dishonestProof(random, true);
    const unhinted = withoutHints(formula, steps);
    const outcome = replayDrat(formula, unhinted);
    await expectOutcome(formula, "drat", dratText(unhinted), outcome);
    return kindOf(outcome);
  }));

test("a whole GRIT proof stops at the very step where the rules do, and may use no RAT", () =>
  expectKinds(["unsat", "unfinished", "refused"], async (random) => {
    const { formula, steps } = dishonestProof(random, random.chance(0.3));
    const originals = formula.map((clause, index) => ({ id: index + 1, clause, hints: [] }));
    const withoutGroups = steps.map((step) =>
      "id" in step ? { ...step, hints: [...step.hints.filter((hint) => hint > 0), 1] } : step,
    );
    const proof = [...originals, ...withoutGroups];
    const outcome = replayGrit(formula, proof);
    await expectOutcome(formula, "grit", gritText(proof), outcome);
    return kindOf(outcome);
  }));
