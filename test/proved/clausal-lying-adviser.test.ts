// Whatever an adviser does, the glue confirms only what the checker has been given in full, and has accepted.
import { expect, test } from "vitest";
import { createAdviser } from "../../src/advice/proved-clausal/adviser.ts";
import { Random } from "../support/random.ts";
import { CNF, SATISFIABLE_CNF } from "../support/samples.ts";
import { batchOf, checkerOf, refutes, satisfies, succeeds, wordsOfText } from "./clausal-support.ts";

const PROOF = [
  { id: 5, clause: [2], hints: [1, 2] },
  { id: 6, clause: [], hints: [5, 3, 4] },
];
const UNITS = "p cnf 1 2\n1 0\n-1 0\n";

/** An adviser with some methods replaced. Each gets the honest method before its own arguments. */
const lying = (lies) => async (budget) => {
  const adviser = await createAdviser(budget);
  for (const [name, lie] of Object.entries(lies)) {
    const honest = adviser[name].bind(adviser);
    adviser[name] = (...values) => lie(honest, ...values, adviser);
  }
  return adviser;
};

const changing = (change) =>
  function* (honest, ...values) {
    for (const call of honest(...values)) yield change(call);
  };

test("an adviser that demands nothing gets nothing confirmed", async () => {
  expect(await refutes(await checkerOf(CNF, lying({})), PROOF)).toBe(true);
  expect(await refutes(await checkerOf(CNF, lying({ refutation: () => [] })), PROOF)).toBe(false);
  expect(await satisfies(await checkerOf(CNF, lying({ model: () => [] })), [1, 2])).toBe(false);
});

test("every clause must be demanded, to the last", async () => {
  const firstOnly = [Uint32Array.of(2, 0)];
  const model = (honest, values) => honest(values, firstOnly);
  expect(await satisfies(await checkerOf(UNITS, lying({ model })), [1])).toBe(false);

  const derives = async (output) => {
    const checker = await checkerOf("p cnf 1 1\n1 0\n", lying({ output: (honest) => honest(firstOnly) }));
    await checker.beginProof(false);
    await checker.takeSteps(batchOf([{ output: [1], hints: [1] }]), true);
    return succeeds(checker.confirmDerivation(await wordsOfText(output)));
  };
  expect([await derives("p cnf 1 1\n1 0\n"), await derives(UNITS)]).toEqual([true, false]);
});

test("words that go to another entry do not count as demanded", async () => {
  const refutation = changing((call) =>
    call.entry === "demand" ? { ...call, entry: "advise", advice: [2, 0] } : call,
  );
  expect(await refutes(await checkerOf(SATISFIABLE_CNF, lying({ refutation })), [])).toBe(false);
});

test("a demand with no advice is made all the same", async () => {
  const refutation = changing((call) => (call.entry === "demand" ? { ...call, advice: new Int32Array() } : call));
  expect(await refutes(await checkerOf(SATISFIABLE_CNF, lying({ refutation })), [])).toBe(false);
});

test("the empty clause cannot be assumed in place of being demanded", async () => {
  const empty = () => [Uint32Array.of(0)];
  function* refutation(honest, adviser) {
    yield* adviser.assume(empty());
    yield* honest();
  }
  const assume = (honest, formula) => (Array.isArray(formula) ? honest(formula) : []);
  expect(await refutes(await checkerOf(SATISFIABLE_CNF, lying({ assume, refutation })), [])).toBe(false);
});

test("a model's checker assumes nothing", async () => {
  function* model(_honest, _values, formula, adviser) {
    yield* adviser.assume(formula);
    yield* adviser.steps(batchOf([{ id: 3, clause: [], hints: [1, 2] }]), false);
    yield* adviser.output(formula);
  }
  expect(await satisfies(await checkerOf(UNITS, lying({ model })), [1])).toBe(false);
});

test("changing the words that it is shown changes no formula", async () => {
  const assume = (honest, formula) => {
    for (const piece of formula) piece.fill(0);
    return honest(formula);
  };
  const checker = await checkerOf(SATISFIABLE_CNF, lying({ assume }));
  expect(await refutes(checker, [])).toBe(false);
  expect(await satisfies(checker, [1, 2])).toBe(true);
});

test.each([1, 4, 13, -3, 2.5, Number.NaN])("%d words are no whole clauses of the formula", async (given) => {
  const assume = changing((call) => (call.given ? { ...call, given } : call));
  await expect(refutes(await checkerOf(CNF, lying({ assume })), PROOF)).rejects.toThrow("whole clauses");
});

test.each(["read", "finish", "constructor"])("%s is no entry of the checker", async (entry) => {
  const steps = changing((call) => ({ ...call, entry }));
  await expect(refutes(await checkerOf(CNF, lying({ steps })), PROOF)).rejects.toThrow("has no entry");
});

test("after a trap, no call counts", async () => {
  function* steps(honest, ...values) {
    for (const call of honest(...values)) yield* [call, { ...call, entry: "advise", advice: Int32Array.of(99) }];
  }
  expect(await refutes(await checkerOf(CNF, lying({ steps })), PROOF)).toBe(false);
});

test("advice with words changed at random never refutes a satisfiable formula", async () => {
  const outcomes = new Set();
  for (let seed = 0; seed < 1500; seed++) {
    const random = new Random(seed);
    const spoil = changing((call) => {
      const advice = call.advice.map((word) => (random.chance(0.03) ? random.below(24) : word));
      return { ...call, advice, memory: call.memory + 1000 };
    });
    const advise = lying({ assume: spoil, steps: spoil, refutation: spoil });
    const isSatisfiable = seed % 2 === 0;
    const checker = await checkerOf(isSatisfiable ? "p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n1 2 0\n" : CNF, advise);
    outcomes.add(`${isSatisfiable} ${await refutes(checker, PROOF)}`);
  }
  expect([...outcomes].sort()).toEqual(["false false", "false true", "true false"]);
});
