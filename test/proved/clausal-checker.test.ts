import { describe, expect, test } from "vitest";
import { createAdviser } from "../../src/advice/proved-clausal/adviser.ts";
import { Budget } from "../../src/trusted/budget.ts";
import { CubeList } from "../../src/trusted/cubes/cube-list.ts";
import { coverChecker, leafChecker } from "../../src/trusted/proved/clausal-formula.ts";
import { mutate, randomFormula, randomProof } from "../clausal/generate.ts";
import { isSatisfiable, replayLrat } from "../clausal/reference.ts";
import { dimacs } from "../clausal/write.ts";
import { Random } from "../support/random.ts";
import { CNF, SATISFIABLE_CNF } from "../support/samples.ts";
import { batchOf, checkerOf, refutes, satisfies, succeeds, wordsOfText } from "./clausal-support.ts";

const lemma = (id, clause, ...hints) => ({ id, clause, hints });

/** The adviser's own doubts are left out, so that the answer is the checker's. */
async function takes(text, advice) {
  const trusting = async (budget) => Object.defineProperty(await createAdviser(budget), "wasUnusual", { value: false });
  const checker = await checkerOf(text, trusting);
  await checker.beginProof(false);
  return (await checker.takeSteps(batchOf(advice), false))();
}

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
  ])("takes %s", async (_name, text, advice) => {
    expect(await takes(text, advice)).toBe(true);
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
  ])("refuses %s", async (_name, text, advice) => {
    expect(await takes(text, advice)).toBe(false);
  });

  test("an original must be in the formula", async () => {
    const contradiction = [{ id: 1, original: [1] }, { id: 7, original: [-1] }, lemma(8, [], 7, 1)];
    expect(await refutes(await checkerOf("p cnf 1 2\n1 0\n-1 -1 0\n"), contradiction)).toBe(true);
    expect(await refutes(await checkerOf("p cnf 1 1\n1 0\n"), contradiction)).toBe(false);
  });

  test("nothing is confirmed before the empty clause, after a refusal or after closing", async () => {
    const proof = [lemma(5, [2], 1, 2), lemma(6, [], 5, 3, 4)];
    const checker = await checkerOf(CNF);
    expect(await refutes(checker, proof.slice(0, 1))).toBe(false);
    expect(await refutes(checker, [lemma(5, [1], 99), ...proof])).toBe(false);
    expect(await refutes(checker, proof)).toBe(true);
    checker.close();
    await expect(checker.confirmRefutation()).rejects.toThrow("no proof has begun");
  });

  test("cheating never refutes a satisfiable formula, and what holds by the definition is confirmed", async () => {
    const seen = { satisfiable: 0, refuted: 0 };
    for (let seed = 0; seed < 4000; seed++) {
      const random = new Random(seed);
      const formula = randomFormula(random);
      const honest = randomProof(random, formula, { rat: true, cheating: random.pick([0, 0.02, 0.2]) });
      const steps = random.chance(0.5) ? mutate(random, honest) : honest;
      const end = steps.findIndex((step) => step.clause?.length === 0) + 1;
      const isConfirmed = await refutes(await checkerOf(dimacs(formula)), steps.slice(0, end));
      const kind = isSatisfiable(formula) ? "satisfiable" : replayLrat(formula, steps) === "unsat" && "refuted";
      if (!kind || end === 0) continue;
      seen[kind]++;
      expect(isConfirmed, `seed ${seed}`).toBe(kind === "refuted");
    }
    expect(Math.min(seen.satisfiable, seen.refuted)).toBeGreaterThan(500);
  }, 60_000);

  test.each([
    [SATISFIABLE_CNF, [1, 2], true],
    [SATISFIABLE_CNF, [1, -2], false],
    [CNF, [1, -1, 2, -2], false],
    ["p cnf 1 1\n1 -1 0\n", [], true],
    ["p cnf 0 0\n", [], true],
  ])("a model must satisfy every clause: %j, %j", async (text, values, holds) => {
    expect(await satisfies(await checkerOf(text), values)).toBe(holds);
  });

  test("a refutation does not confirm a model", async () => {
    const checker = await checkerOf("p cnf 1 2\n1 0\n-1 0\n");
    expect(await refutes(checker, [lemma(3, [], 1, 2)])).toBe(true);
    expect(await satisfies(checker, [1])).toBe(false);
  });

  test("the formula's own empty clause refutes it", async () => {
    expect(await refutes(await checkerOf("p cnf 0 1\n0"), [])).toBe(true);
  });
});

describe("cubes", () => {
  test("a leaf has its cube's units first or last, and leaves nothing to the next", async () => {
    const base = await wordsOfText(SATISFIABLE_CNF);
    const leaf = (cube, units) => leafChecker(new Budget({}), base, { cube, units }, createAdviser);
    expect(await refutes(leaf([-1], "first"), [lemma(5, [], 1, 2, 4)])).toBe(true);
    expect(await refutes(leaf([-1], "last"), [lemma(5, [], 4, 1, 3)])).toBe(true);
    expect(await refutes(leaf([1], "last"), [lemma(6, [], 5, 4, 1, 2, 3)])).toBe(false);
    expect(await refutes(leaf([], "last"), [lemma(5, [], 4, 1, 3)])).toBe(false);
  });

  test("a cover with a gap is refused", async () => {
    const covers = (cubes) => {
      const list = new CubeList(new Budget({}), "cubes");
      for (const cube of cubes) {
        for (const literal of cube) list.addLiteral(literal);
        list.endCube(1);
      }
      return refutes(coverChecker(new Budget({}), list, createAdviser), [lemma(9, [], 1, 2, 3)]);
    };
    expect(await covers([[1], [-1, 2], [-1, -2]])).toBe(true);
    expect(await covers([[1], [-1, 2], [-1, -2, 3]])).toBe(false);
  });
});

test("a text that the reader refuses gives no checker", async () => {
  expect(await succeeds(checkerOf("p cnf 1 1\n1 0\n-1 0\n"))).toBe(false);
});

describe("size", () => {
  test("no length of clause, hints or RAT candidates is too long", async () => {
    const all = Array.from({ length: 150_000 }, (_, index) => index + 2);
    const text = `p cnf ${all.length + 1} ${all.length + 1}\n${all.map((each) => `-1 ${each} 0\n`).join("")}${all.join(" ")} 0\n`;
    const negated = all.map((each) => -each);
    const hints = all.map((each) => each - 1);
    const advice = [{ id: 1e6, clause: [1].concat(negated), hints }];
    expect(await takes(text, advice)).toBe(true);
    expect(await satisfies(await checkerOf(text), all)).toBe(true);
  }, 60_000);

  test("reserved memory follows the live clauses, with RAT too, and not the ids or the variables' numbers", async () => {
    const budget = new Budget({});
    const checker = await checkerOf(`p cnf ${2 ** 30} 1\n${2 ** 30} 0\n`, createAdviser, budget);
    await checker.beginProof(false);
    const peaks = [0, 0];
    for (let round = 0; round < 200; round++) {
      const ids = Array.from({ length: 1000 }, (_, index) => 2 ** 40 + 1000 * round + index);
      await checker.takeSteps(batchOf(ids.flatMap((id) => [lemma(id, [7, 2 ** 29]), { deleted: [id] }])), false);
      peaks[Number(round >= 100)] = Math.max(peaks[Number(round >= 100)], budget.memory);
    }
    expect(peaks[1]).toBeLessThanOrEqual(1.05 * peaks[0]);
    expect(peaks[0]).toBeLessThan(10e6);
    checker.close();
    expect(budget.memory).toBe(0);
  }, 60_000);
});
