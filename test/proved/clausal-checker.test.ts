import { describe, expect, test } from "vitest";
import { Budget } from "../../src/trusted/budget.ts";
import { coverChecker } from "../../src/trusted/proved/clausal-formula.ts";
import { mutate, randomFormula, randomProof } from "../clausal/generate.ts";
import { isSatisfiable, replayLrat } from "../clausal/reference.ts";
import { dimacs } from "../clausal/write.ts";
import { inChunks, Random } from "../support/random.ts";
import { CNF, SATISFIABLE_CNF } from "../support/samples.ts";
import { advised, batchOf, confirms, passes, read } from "./clausal-support.ts";

const lemma = (id, clause, ...hints) => ({ id, clause, hints });
const takes = (text, advice) => passes(() => read(text).checker().takeSteps(batchOf(advice)));

describe("steps", () => {
  test.each([
    ["a repeated literal, once", "p cnf 2 2\n1 1 2 0\n-1 2 2 0\n", [lemma(3, [2, 2], 1, 2)]],
    ["a tautology without hints", CNF, [lemma(5, [1, 2, -1])]],
    ["a satisfied hint", CNF, [lemma(5, [2], 3, 1, 2)]],
    ["hints after the conflict", CNF, [lemma(5, [2], 1, 2, 99, -7)]],
    ["a deletion of what is absent", CNF, [{ deleted: [9, 2 ** 53] }, lemma(5, [2], 1, 2)]],
    ["a step that cites the id that it replaces", CNF, [lemma(1, [2], 1, 2), lemma(2, [], 1, 3, 4)]],
    ["a blocked clause", SATISFIABLE_CNF, [lemma(4, [3, -1]), lemma(5, [-3, 1])]],
    ["RAT groups in any order", "p cnf 4 4\n-1 2 0\n-1 3 0\n2 4 0\n3 4 0\n", [lemma(5, [1, 4], -2, 4, -1, 3)]],
    ["RAT once its candidate is deleted", "p cnf 1 1\n-1 0\n", [{ deleted: [1] }, lemma(2, [1])]],
    [
      "ids that agree in their low bits",
      CNF,
      [lemma(8, [2], 1, 2), lemma(8 + 2 ** 32, [1, 2], 1), lemma(9, [], 8, 3, 4)],
    ],
  ])("takes %s", (_name, text, advice) => {
    expect(takes(text, advice)).toBe(true);
  });

  test.each([
    ["the empty clause without hints", CNF, [lemma(5, [])]],
    ["the empty clause as a RAT", "p cnf 1 1\n1 0\n", [lemma(2, [], -1)]],
    ["a hint that is not unit", SATISFIABLE_CNF, [lemma(4, [], 1, 2, 3)]],
    ["a hint that was deleted", CNF, [lemma(5, [2], 1, 2), { deleted: [5] }, lemma(6, [], 5, 3, 4)]],
    ["a step that cites itself", SATISFIABLE_CNF, [lemma(4, [-1], 4)]],
    ["values left over from the step before", SATISFIABLE_CNF, [lemma(4, [2], 1, 2), lemma(5, [], 1, 2)]],
    ["RAT that passes over a candidate", "p cnf 2 2\n-1 2 -2 0\n-1 0\n", [lemma(3, [1], -1)]],
    ["RAT that passes over a lemma", "p cnf 2 1\n2 0\n", [lemma(2, [1]), lemma(3, [-1])]],
    ["RAT on a literal but the first", "p cnf 2 1\n-1 0\n", [lemma(2, [1, 2])]],
    ["RAT with another candidate's values", "p cnf 3 3\n-1 2 0\n-1 3 0\n2 0\n", [lemma(4, [1], -1, 3, -2, 3)]],
  ])("refuses %s", (_name, text, advice) => {
    expect(takes(text, advice)).toBe(false);
  });

  test("an original must be in the formula, and does not come back after a RAT step", () => {
    const contradict = (original) => [{ id: 7, original }, lemma(8, [], 7, 1)];
    expect(confirms(read("p cnf 1 2\n1 0\n-1 -1 0\n").checker(), contradict([-1]))).toBe(true);
    expect(confirms(read("p cnf 1 1\n1 0\n").checker(), contradict([-1]))).toBe(false);
    const flipped = [{ deleted: [1] }, lemma(1, [-1]), ...contradict([1])];
    expect(confirms(read("p cnf 1 1\n1 0\n").checker(), flipped)).toBe(false);
  });

  test("nothing is confirmed before the empty clause, after a refusal or after closing", () => {
    const proof = [lemma(5, [2], 1, 2), lemma(6, [], 5, 3, 4)];
    expect(confirms(read(CNF).checker(), proof.slice(0, 1))).toBe(false);
    const refusing = read(CNF).checker();
    expect(confirms(refusing, [lemma(5, [])])).toBe(false);
    expect(confirms(refusing, proof)).toBe(false);
    const closed = read(CNF).checker();
    expect(confirms(closed, proof)).toBe(true);
    closed.close();
    expect(confirms(closed, [])).toBe(false);
  });

  test("cheating never refutes a satisfiable formula, and what holds by the definition is confirmed", () => {
    const seen = { satisfiable: 0, refuted: 0 };
    for (let seed = 0; seed < 4000; seed++) {
      const random = new Random(seed);
      const formula = randomFormula(random);
      const honest = randomProof(random, formula, { rat: true, cheating: random.pick([0, 0.02, 0.2]) });
      const steps = random.chance(0.5) ? mutate(random, honest) : honest;
      const end = steps.findIndex((step) => step.clause?.length === 0) + 1;
      const isConfirmed = confirms(read(dimacs(formula)).checker(), steps.slice(0, end));
      const kind = isSatisfiable(formula) ? "satisfiable" : replayLrat(formula, steps) === "unsat" && "refuted";
      if (!kind || end === 0) continue;
      seen[kind]++;
      expect(isConfirmed, `seed ${seed}`).toBe(kind === "refuted");
    }
    expect(Math.min(seen.satisfiable, seen.refuted)).toBeGreaterThan(500);
  }, 60_000);

  test("a model must satisfy every clause", () => {
    expect(confirms(read(SATISFIABLE_CNF).checker(), [{ values: [1] }, { values: [2] }], "sat")).toBe(true);
    expect(confirms(read(SATISFIABLE_CNF).checker(), [{ values: [1, -2] }], "sat")).toBe(false);
    expect(confirms(read(CNF).checker(), [{ values: [1, -1, 2, -2] }], "sat")).toBe(false);
    expect(confirms(read("p cnf 1 1\n1 -1 0\n").checker(), [], "sat")).toBe(true);
  });
});

describe("cubes", () => {
  test("a leaf has its cube's units first or last, and leaves nothing to the next", () => {
    const base = read(SATISFIABLE_CNF);
    expect(confirms(base.leafChecker([-1], "first"), [lemma(5, [], 1, 2, 4)])).toBe(true);
    expect(confirms(base.leafChecker([-1], "last"), [lemma(5, [], 4, 1, 3)])).toBe(true);
    expect(confirms(base.leafChecker([1], "last"), [lemma(6, [], 5, 4, 1, 2, 3)])).toBe(false);
    expect(confirms(base.checker(), [lemma(5, [], 4, 1, 3)])).toBe(false);
  });

  test("a cover with a gap is refused", () => {
    const proof = [lemma(9, [], 1, 2, 3)];
    expect(confirms(advised(coverChecker(new Budget({}), [[1], [-1, 2], [-1, -2]])), proof)).toBe(true);
    expect(confirms(advised(coverChecker(new Budget({}), [[1], [-1, 2], [-1, -2, 3]])), proof)).toBe(false);
  });
});

describe("the reader", () => {
  test.each([
    ["no header", "1 0\n"],
    ["too few clauses", "p cnf 1 2\n1 0\n"],
    ["too many clauses", "p cnf 1 1\n1 0\n-1 0\n"],
    ["a variable above the header's", "p cnf 1 1\n2 0\n"],
    ["a variable that wraps around to 1", `p cnf 1 1\n${2n ** 64n + 1n} 0\n`],
    ["an open clause", "p cnf 1 1\n1 0\n-1"],
    ["an early trailer", "p cnf 1 2\n1 0\n%\n0\n"],
    ["a word that is no number", "p cnf 2 1\n1-2 0\n"],
  ])("refuses %s", (_name, text) => {
    expect(passes(() => read(text))).toBe(false);
  });

  test("finds the same clauses wherever the chunks end, and none in a comment or a trailer", () => {
    const text = Buffer.from("c 0\r\np cnf 12 2 c 0\n12\n c 0\n0 -12\t1 0\n%\n0\n");
    for (let seed = 0; seed < 50; seed++) {
      const formula = read(inChunks(text, new Random(seed), 4));
      expect(confirms(formula.checker(), [{ values: [12, 1] }], "sat")).toBe(true);
      expect(confirms(formula.checker(), [{ values: [12, -1] }], "sat")).toBe(false);
    }
    expect(confirms(read("p cnf 0 1\n0").checker(), [])).toBe(true);
  });
});

describe("size", () => {
  test("no length of clause, hints or RAT candidates overflows the stack", () => {
    const all = Array.from({ length: 150_000 }, (_, index) => index + 2);
    const text = `p cnf ${all.length + 1} ${all.length + 1}\n${all.map((each) => `-1 ${each} 0\n`).join("")}${all.join(" ")} 0\n`;
    const negated = all.map((each) => -each);
    const hints = all.map((each) => each - 1);
    const advice = [{ id: 1e6, clause: [1].concat(negated), hints }];
    expect(takes(text, advice)).toBe(true);
    expect(confirms(read(text).checker(), [{ values: all }], "sat")).toBe(true);
  }, 60_000);

  test("reserved memory follows the live clauses, with RAT too, and not the ids or the variables' numbers", () => {
    const budget = new Budget({});
    const checker = read(`p cnf ${2 ** 30} 1\n${2 ** 30} 0\n`, budget).checker();
    const peaks = [0, 0];
    for (let round = 0; round < 200; round++) {
      const ids = Array.from({ length: 1000 }, (_, index) => 2 ** 40 + 1000 * round + index);
      checker.takeSteps(batchOf(ids.flatMap((id) => [lemma(id, [7, 2 ** 29]), { deleted: [id] }])));
      peaks[Number(round >= 100)] = Math.max(peaks[Number(round >= 100)], budget.memory);
    }
    expect(peaks[1]).toBeLessThanOrEqual(1.05 * peaks[0]);
    expect(peaks[0]).toBeLessThan(10e6);
  }, 60_000);
});
