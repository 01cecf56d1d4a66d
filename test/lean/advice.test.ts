import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { numberText } from "../../src/export/lean/number-text.ts";
import { CNF, LRAT, MODEL, SATISFIABLE_CNF } from "../support/samples.ts";
import { commandsIn, numbersIn, RAT_CODE, replay } from "./lrat-checker.ts";
import { exported, refutations, SQUARE } from "./support.ts";

const adviceOf = async (request) => (await exported(request))["data/advice.txt"];

test("numbers of any size come back, across lines and pieces", () => {
  const numbers = Array.from({ length: 40_000 }, (_, index) => 2 ** (index % 53) - 1 + (index % 3));
  const pieces = [...numberText([numbers.slice(0, 7), [], numbers.slice(7)])];
  expect(pieces.length).toBeGreaterThan(2);
  expect(numbersIn(pieces.join(""))).toEqual(numbers);
  expect(pieces.join("")).toMatch(/^([0-o]{0,131}\n)*$/);
});

test("random refutations are cleaned to what Lean's checker takes", async () => {
  let [proofs, ratSteps] = [0, 0];
  for (const { seed, clauses, request } of refutations(1500)) {
    const advice = await adviceOf(request);
    expect(() => replay(clauses, advice), `seed ${seed}`).not.toThrow();
    proofs++;
    ratSteps += commandsIn(advice).filter(([code]) => code === RAT_CODE).length;
  }
  expect(proofs).toBeGreaterThan(200);
  expect(ratSteps).toBeGreaterThan(100);
});

test("the stand-in for Lean's checker refuses another formula", async () => {
  const advice = await adviceOf({ formula: CNF, certificate: LRAT });
  expect(() => replay([...SQUARE.slice(0, 3), [1, 2]], advice)).toThrow();
});

test("lemmas, hints and clauses that the empty clause does not need are left out", async () => {
  const formula = "p cnf 4 6\n3 4 0\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n2 3 0\n";
  const commands = commandsIn(
    await adviceOf({ formula, certificate: "7 3 4 1 0 1 0\n90 2 0 6 2 3 0\n91 0 90 4 5 0\n" }),
  );
  expect(commands.filter(([code]) => code !== 2)).toEqual([
    [6, [1, 2, 3, 4]],
    [0, [2]],
    [1, [2, 3]],
    [0, []],
    [1, [6, 4, 5]],
    [7, [0, 1]],
  ]);
});

test("a new variable gets the next number, however high its own", async () => {
  const certificate = readFileSync("test/fixtures/export/square.extended.lrat");
  const advice = await adviceOf({ formula: CNF, certificate });
  expect(commandsIn(advice).at(-1)).toEqual([7, [0, 1, 1_999_999_999]]);
  expect(() => replay(SQUARE, advice)).not.toThrow();
  expect((await exported({ formula: CNF, certificate }, { kernel: true }))["Some/Data.lean"]).toContain("⟨0x18, ");
});

test("a formula that has the empty clause gets it as a lemma", async () => {
  const advice = await adviceOf({ formula: "p cnf 1 2\n1 0\n0\n", certificate: "3 0 2 0\n" });
  expect(() => replay([[1], []], advice)).not.toThrow();
});

test.each([
  ["first", ["6 0 1 3 5 0\n", "6 0 1 2 4 0\n"]],
  ["last", ["6 0 5 2 4 0\n", "6 0 5 1 3 0\n"]],
])("a leaf whose units come %s is written for units that come last", async (cubeUnits, proofs) => {
  const leaves = { name: "leaves", open: (number) => proofs[number - 1] };
  const files = await exported({ formula: CNF, cubes: "a 1 0\na -1 0\n", leaves, cubeUnits });
  expect(numbersIn(files["data/cubes.txt"])).toEqual([1, 0, 2, 0]);
  expect(() => replay([...SQUARE, [1]], files["data/batch1.txt"])).not.toThrow();
  expect(() => replay([...SQUARE, [-1]], files["data/batch2.txt"])).not.toThrow();
  expect(() => replay([[-1], [1]], files["data/cover.txt"])).not.toThrow();
  expect(files["Some/Batch2.lean"]).toContain("LeavesRefuted baseText cubeList 1 2");
});

test("a model is its true variables, from 0", async () => {
  expect(numbersIn(await adviceOf({ formula: SATISFIABLE_CNF, certificate: MODEL }))).toEqual([0, 1]);
});

test("the kernel is given no huge variable of a formula", async () => {
  const request = { formula: "p cnf 900000 2\n900000 0\n-900000 0\n", certificate: "3 0 1 2 0\n" };
  await expect(exported(request, { kernel: true })).rejects.toThrow("no variable above 100,000");
  const files = await exported(
    { formula: "p cnf 900000 1\n900000 0\n", certificate: "v 900000 0\n" },
    { kernel: true },
  );
  expect(files["Some/Data.lean"]).toContain("[899999]");
});
