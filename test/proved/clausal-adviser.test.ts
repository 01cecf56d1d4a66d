// The adviser and the proved checker together must accept exactly what src/trusted/clausal/rules.ts does.
import { beforeEach, describe, expect, test, vi } from "vitest";
import * as rules from "../../src/trusted/clausal/rules.ts";
import { StepKind } from "../../src/trusted/clausal/steps.ts";
import { findHints, mutate, randomClause, randomFormula, randomProof, symmetricFormula } from "../clausal/generate.ts";
import { apply, numbered, replayGrit, replayLrat } from "../clausal/reference.ts";
import { Random } from "../support/random.ts";
import { AdvisedChecker } from "./advised-checker.ts";

const checker = await AdvisedChecker.create();
beforeEach(() => checker.reset());

const each = (count, item) => Array.from({ length: count }, (_, index) => item(index + 1));
const SQUARE = [
  [1, 2],
  [-1, 2],
  [1, -2],
  [-1, -2],
];
const ending = (id) => [
  { id, clause: [2], hints: [1, 2] },
  { id: id + 1, clause: [], hints: [id, 3, 4] },
];

/** As `replayLrat`, but "unusual" at a step that the adviser leaves to the fast checker. */
function outcomeOf(formula, steps, { isGrit = false, repeatIsWitness = true } = {}) {
  checker.reset();
  expect(checker.assume(formula)).toBe(true);
  if (isGrit) checker.run(checker.adviser.beginGrit());
  for (const [index, step] of steps.entries()) {
    if (!checker.steps([step], repeatIsWitness)) return index + 1;
    if (checker.adviser.wasUnusual) return "unusual";
  }
  return checker.refutation() ? "unsat" : "unfinished";
}

function expectRefuted(formula, steps) {
  expect([checker.assume(formula), checker.steps(steps), checker.refutation()]).toEqual([true, true, true]);
}

describe("on seeded random cases", () => {
  function expectKinds(kinds, runCase, rounds = 1500) {
    const counts = Object.groupBy(
      each(rounds, (seed) => runCase(new Random(seed), `seed ${seed}`)),
      (outcome) => (typeof outcome === "number" ? "refused" : outcome),
    );
    for (const kind of kinds) expect(counts[kind]?.length ?? 0, kind).toBeGreaterThanOrEqual(10);
  }

  function someProof(random, style) {
    const formula = style.witnesses && random.chance(0.5) ? symmetricFormula(random) : randomFormula(random);
    if (random.chance(0.03)) formula.push([]);
    const idAfter = random.pick([(id) => id + 1, (id) => id + 256, (id) => id + 2 ** 40, (id) => (id % 50) + 1]);
    const steps = randomProof(random, formula, { ...style, idAfter, cheating: random.pick([0, 0.02, 0.2]) });
    return { formula, steps: random.chance(0.6) ? mutate(random, steps) : steps };
  }

  /** Leaves some groups out, and puts the rest in any order. */
  function regrouped(random, step) {
    if (!step.hints) return step;
    const starts = [0, ...step.hints.flatMap((hint, index) => (hint < 0 ? [index] : []))];
    const [shared, ...groups] = starts.map((start, index) => step.hints.slice(start, starts[index + 1]));
    const kept = groups.filter((group) => random.chance(group.length > 1 ? 0.98 : 0.3));
    return { ...step, hints: [...shared, ...random.shuffled(kept).flat()] };
  }

  const hasTwoGroups = ({ hints = [] }) => hints.some((hint, index) => hint < 0 && hints.indexOf(hint) < index);

  test.each([
    ["LRAT", { rat: true }],
    ["LSR", { rat: true, witnesses: true }],
  ])("%s stops at the very step where the rules do", (_name, style) =>
    expectKinds(["unsat", "unfinished", "refused"], (random, seed) => {
      const { formula, steps: written } = someProof(random, style);
      const steps = random.chance(0.5) ? written : written.map((step) => regrouped(random, step));
      const factor = random.pick([1, 1, 1000, 2 ** 27]);
      const rename = (literals) => literals?.map((literal) => literal * factor);
      const renamed = steps.map((step) => ({ ...step, clause: rename(step.clause), witness: rename(step.witness) }));
      const outcome = outcomeOf(formula.map(rename), renamed, { repeatIsWitness: Boolean(style.witnesses) });
      if (outcome === "unusual") expect(steps.some(hasTwoGroups), seed).toBe(true);
      else expect(outcome, seed).toBe(replayLrat(formula, steps));
      return outcome;
    }),
  );

  test("GRIT does too, and has no RAT", () =>
    expectKinds(["unsat", "unfinished", "refused"], (random, seed) => {
      const { formula, steps } = someProof(random, { rat: random.chance(0.3) });
      const originals = formula.map((clause, index) => ({
        kind: StepKind.original,
        id: index + 1,
        clause: random.chance(0.01) ? clause.slice(1) : random.shuffled(clause),
        hints: [],
      }));
      const positive = (step) =>
        step.hints ? { ...step, hints: [...step.hints.filter((hint) => hint > 0), 1] } : step;
      const proof = [{ deleted: [1, 2] }, ...originals.filter(() => random.chance(0.98)), ...steps.map(positive)];
      const outcome = outcomeOf(formula, proof, { isGrit: true });
      expect(outcome, seed).toBe(replayGrit(formula, proof));
      return outcome;
    }));

  test("a model holds, whole or partial, unless it has both signs or leaves a clause open", () =>
    expectKinds([true, false], (random, seed) => {
      const formula = randomFormula(random, 4).slice(0, 4);
      const values = (x) => (random.chance(0.05) ? [x, -x] : random.pick([[x], [-x], [x, x], []]));
      const model = random.shuffled([1, 2, 3, 4, 2 ** 31 - 1].flatMap(values));
      checker.reset();
      const holds = checker.model(model, formula);
      expect(holds, seed).toBe(rules.isModel(formula, new Set(model)));
      return holds;
    }));

  test("an output formula holds if its hints show each clause", () =>
    expectKinds([true, false], (random, seed) => {
      const formula = randomFormula(random, 5).slice(0, 10);
      const steps = randomProof(random, formula, { rat: true, cheating: 0 }).slice(0, 4);
      const database = numbered(formula);
      for (const step of steps) apply(database, step);
      const output = each(random.below(4), () => randomClause(random, 8, [2, 3, 5, 6]));
      const hintsOf = (clause) => findHints(database, clause).filter((hint) => hint > 0);
      const hinted = output.map((clause) => ({ kind: StepKind.clause, clause, hints: hintsOf(clause) }));
      checker.reset();
      expect([checker.assume(formula), checker.steps([...steps, ...hinted])], seed).toEqual([true, true]);
      const holds = checker.output(output);
      expect(holds, seed).toBe(rules.followsFrom([...database.values()], output));
      return holds;
    }));

  test("a long run of definitions, resolvents and deletions holds in memory that does not grow with it", () => {
    const random = new Random(1);
    const formula = [...SQUARE, ...each(50, (i) => [i + 2, -(i + 3), i + 4])];
    const database = numbered(formula);
    const steps = [];
    const write = (step) => steps.push(step) && apply(database, step);
    for (let id = 100; id < 12_000; id++) {
      const lemmas = [...database.keys()].filter((key) => key >= 100);
      if (lemmas.length > 60) write({ deleted: random.shuffled(lemmas).slice(0, 10) });
      const pivot = (1 + random.below(random.pick([1, 70]))) * random.pick([1, -1]);
      const rest = each(random.pick([1, 2, 5, 70, 130]), () => 3 + random.below(200));
      const clause = [...new Set([id < 6000 ? Math.sign(pivot) * (300 + Math.abs(pivot)) : pivot, 2, ...rest])];
      // Each goal has the literal 2, which clauses 1 and 2 show.
      const groups = rules.goalsOf(database, id, clause, rules.making(clause[0]));
      write({ id, clause, hints: random.shuffled(groups).flatMap(([goal]) => [-goal, 1, 2]) });
    }
    expect(replayLrat(formula, [...steps, ...ending(20_000)])).toBe("unsat");
    expectRefuted(formula, [...steps, ...ending(20_000)]);
    expect(checker.size).toBeLessThan(30_000);
  });
});

describe("an odd step", () => {
  const FORMULA = [...SQUARE, [-3, 4]];

  test.each([
    ["cites the clause whose id it reuses", { id: 1, clause: [2], hints: [1, 2] }, "unfinished"],
    ["cites itself", { id: 9, clause: [2], hints: [9] }, 1],
    ["cites an unknown id after the conflict", { id: 9, clause: [2], hints: [1, 2, 77] }, "unfinished"],
    ["cites an unknown id before it", { id: 9, clause: [2], hints: [1, 77, 2] }, 1],
    ["is a tautology with any hints", { id: 9, clause: [3, -3], hints: [77, -5] }, "unfinished"],
    ["repeats a literal", { id: 9, clause: [2, 7, 7, 2], hints: [1, 2] }, "unfinished"],
    ["has a spare group", { id: 9, clause: [3, 2], hints: [-1, 77, -5, 1, 2, -77] }, "unfinished"],
    ["lacks a group", { id: 9, clause: [3, 2], hints: [-1, 1, 2] }, 1],
    ["has two groups for a goal", { id: 9, clause: [3, 2], hints: [-5, 1, 2, -5] }, "unusual"],
    ["is RUP, with a bad witness", { id: 9, clause: [2], witness: [2, 4, -4], hints: [1, 2] }, "unfinished"],
    ["is RAT, with a bad witness", { id: 9, clause: [8], witness: [8, 4, -4], hints: [] }, 1],
    ["ends with half a pair", { id: 9, clause: [8], witness: [8, 8, 4], hints: [] }, 1],
    ["maps a variable to itself", { id: 9, clause: [8], witness: [8, 8, 1, 1], hints: [] }, "unfinished"],
    ["maps the pivot to itself", { id: 9, clause: [8], witness: [8, 8, 8, 8], hints: [] }, 1],
    ["moves the pivot twice", { id: 9, clause: [8], witness: [8, 8, 8, 8, 8, -8], hints: [] }, "unfinished"],
  ])("%s", (_name, step, outcome) => expect(outcomeOf(FORMULA, [step])).toBe(outcome));
});

test("the formula's empty clause refutes it and shows any output, also once it is deleted and can no longer be cited", () => {
  const deletion = { deleted: [2] };
  expect(outcomeOf([[1], []], [deletion])).toBe("unsat");
  expect(outcomeOf([[1], []], [deletion, { id: 3, clause: [], hints: [2] }])).toBe(2);
  checker.reset();
  expect([checker.assume([[1], []]), checker.steps([deletion]), checker.output([[5], [-1]])]).not.toContain(false);
});

test("memory follows the variables in use, and not their names or the ids", () => {
  const formula = [...SQUARE, ...each(1000, (i) => [2 ** 31 - i, -1000 * i])];
  expectRefuted(formula, ending(2 ** 52));
  expect(checker.size).toBeLessThan(25_000);
});

test("a clause that was first looked up as a goal frees a place of its own length", () => {
  const goals = each(20, (i) => [-3, i + 3]);
  const rat = { id: 30, clause: [3, 2], hints: each(20, (i) => [-(i + 4), 1, 2]).flat() };
  const lemmas = each(20, (i) => ({ id: 30 + i, clause: each(i, (k) => k + 1).concat(2), hints: [1, 2] }));
  expectRefuted([...SQUARE, ...goals], [rat, { deleted: each(20, (i) => i + 4) }, ...lemmas, ...ending(60)]);
});

test("RAT with only positive hints is found out, though no scan is reported", () => {
  const N = 20_000;
  const formula = [...SQUARE, ...each(N, (i) => [-(i + 2), 2])];
  const steps = each(N, (i) => ({ id: N + 4 + i, clause: [i + 2, 1], hints: [1] }));
  const reported = vi.spyOn(checker.adviser, "noteScan").mockImplementation(() => {});
  checker.reset();
  expectRefuted(formula, [...steps, ...ending(3 * N)]);
  reported.mockRestore();
  expect(checker.scans).toBeLessThan(200);
});

describe("the work stays linear", () => {
  const workOf = (size, build) => {
    checker.reset();
    expectRefuted(...build(size));
    return checker.calls.reduce((sum, { work, ownWork }) => sum + work + ownWork, checker.scans * checker.size);
  };
  const definition = (id, name) => [
    { id, clause: [name, -(name - 1), -2], hints: [] },
    { id: id + 1, clause: [-name, name - 1], hints: [] },
    { id: id + 2, clause: [-name, 2], hints: [] },
  ];
  const definitions = (n) => [SQUARE, [...each(n, (i) => definition(3 * i + 2, i + 3)).flat(), ...ending(4 * n)]];
  const copies = (n) =>
    each(n, () => [{ id: 5, clause: [3, 4], hints: [] }, { id: 6, clause: [-3, -4], hints: [] }, { deleted: [5, 6] }]);

  test.each([
    ["definitions with no hints", definitions],
    [
      "RAT with only positive hints",
      (n) => {
        const formula = [
          ...SQUARE,
          ...each(n, (i) => [
            [-(3 * i), 3 * i + 1],
            [3 * i + 1, 3 * i + 2],
          ]).flat(),
        ];
        const steps = each(n, (i) => ({ id: 3 * n + i, clause: [3 * i, 3 * i + 2], hints: [2 * i + 4] }));
        return [formula, [...steps, ...ending(5 * n)]];
      },
    ],
    ["one clause added and deleted again and again", (n) => [SQUARE, [...copies(n).flat(), ...ending(7)]]],
    [
      "RUP with a spare group, on a pivot in many clauses",
      (n) => [
        [...SQUARE, ...each(n, (i) => [-2, i + 2])],
        [...each(n, () => ({ id: n + 5, clause: [2], hints: [1, 2, -3] })), ...ending(n + 6)],
      ],
    ],
  ])("%s", (_name, build) => expect(workOf(20_000, build) / workOf(2000, build)).toBeLessThan(13));
});

describe("one huge step is cut into calls of bounded work", () => {
  const N = 200_000;
  const long = each(5000, (i) => i + 2);

  test.each([
    [
      "one long clause as every hint",
      () => [[long], { clause: [2, ...long.slice(1)], hints: [...each(20_000, () => 5), 1, 2] }],
    ],
    [
      "the same before a group",
      () => [
        [long, [-2, 9999]],
        { clause: [2, ...long.slice(1)], hints: [...each(20_000, () => 5), -6, 1, 2, -3, 1, 2, -4, 1, 2] },
      ],
    ],
    [
      "many goals",
      () => [each(N, (i) => [-3, i + 3]), { clause: [3, 2], hints: each(N, (i) => [-(N + 5 - i), 1, 2]).flat() }],
    ],
  ])("%s", (_name, build) => {
    const [clauses, step] = build();
    expectRefuted([...SQUARE, ...clauses], [{ id: 2 * N, ...step }, ...ending(2 * N + 1)]);
    const advised = checker.calls.filter(({ entry }) => entry === "advise");
    expect(advised.length).toBeGreaterThan(10);
    expect(checker.calls.filter(({ work, ownWork }) => Math.max(work, ownWork) > 5e6)).toEqual([]);
  });
});
