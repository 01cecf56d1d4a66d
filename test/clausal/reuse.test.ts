// Memory is used again after a reset and after a deletion, and nothing may still point into it.
import { describe, expect, test } from "vitest";
import { CLAUSAL_ADVICE } from "../../src/advice/clausal-advice.ts";
import { ClausalChecker } from "../../src/trusted/clausal/checker.ts";
import {
  BLOCK_SIZE,
  GRAMMAR_DRAT,
  GRAMMAR_FRAT,
  REPEAT_IS_WITNESS,
  WITNESS_NONE,
} from "../../src/trusted/clausal/wasm-codes.ts";
import { Input } from "../../src/trusted/input/input.ts";
import { Run } from "../../src/trusted/run.ts";
import { beginWith, feed, newInstance } from "./feed.ts";
import { dimacs } from "./write.ts";

test("after a reset, the same steps leave the same bytes in memory", async () => {
  const wasm = await newInstance();
  const memoryAfterSteps = () => {
    // The scanner looks past the end of a text, and leaves what it found there in the batch's spare room.
    wasm.bytes(wasm.exports.blockAddress(), BLOCK_SIZE).fill(0);
    beginWith(wasm, [[1], [-1, 2], [3, 4], [-3, 4, 5], [-6, 4]], GRAMMAR_FRAT, true);
    expect(wasm.exports.strongestWitness()).toBe(WITNESS_NONE);
    wasm.exports.setRepeatMeaning(REPEAT_IS_WITNESS);
    feed(
      wasm,
      GRAMMAR_FRAT,
      "o 1 1 0\nr 1 2 0\na 7 4 5 0\na 8 6 -4 6 7 0\nv 1 2 4 0\nv 3 1 2 4 11 12 13 14 15 16 17 18 19 20 21 22 0\n",
    );
    return Buffer.from(wasm.bytes(0, wasm.size).slice());
  };
  expect(memoryAfterSteps().equals(memoryAfterSteps())).toBe(true);
});

describe("a checker that is reset", () => {
  const UNITS = dimacs([[1], [2], [3], [4], [5]]);
  const THREE = dimacs([[1], [-2], [3]]);
  /** A format, a formula, a certificate, perhaps an output formula, and what comes of them. */
  const JOBS = [
    ["drat", UNITS, "6 7 0\n", "p cnf 1 1\n1 0\n", "derivable"],
    ["drat", UNITS, "6 7 0\n", "p cnf 1 1\n1 -1 0\n", "no-conclusion"],
    ["drat", "p cnf 0 0\n", "1 0\n", "", "no-empty-clause"],
    ["lrat", dimacs([[-1, 2], [-2, 3], [1]]), "9 d 8 0\n", "p cnf 3 1\n3 0\n", "derivable"],
    ["frat", UNITS, "o 1 1 0\nd 1 1 0\na 6 -1 0\no 2 2 0\nd 2 2 0\n", "", "no-empty-clause"],
    ["model", THREE, "v 1 0\nv -2 3\n", "", "sat"],
    ["model", THREE, "v 1 1 -2 3 0\n", "", "sat"],
    ["model", THREE, "v 101\n", "", "sat"],
    ["model", THREE, "v 10\n", "", "clause-not-satisfied"],
    ["model", "p cnf 1 1\n-1 0\n", "v 0\n", "", "sat"],
  ];

  test.each(JOBS)("keeps nothing of %s, %j, %j, %j", async (...first) => {
    const run = new Run({});
    let withFormat: Run;
    const chooseReading = (_run, ...rest) => CLAUSAL_ADVICE.chooseReading(withFormat, ...rest);
    const checker = await ClausalChecker.create(run, { ...CLAUSAL_ADVICE, chooseReading });
    const open = (data) => Input.open(run.add("certificate", { name: "file", data }));
    for (const [format, formula, certificate, output, outcome] of JOBS.flatMap((next) => [first, next])) {
      withFormat = new Run({ format });
      checker.reset();
      await checker.readFormula(await open(formula));
      const checked = checker.checkCertificate(
        await open(certificate),
        output ? { openOutput: () => open(output) } : {},
      );
      expect(await checked.catch((error) => error.detail.code), certificate).toBe(outcome);
    }
  });
});

test.each([
  ["no long list", [3, 4], []],
  ["one long list", [1, 4], [1]],
  ["two long lists", [1, 2], [1, 2]],
])("a deleted clause that is watched in %s is freed with its last watch", async (_, watched, visited) => {
  const wasm = await newInstance();
  const formula = Array.from({ length: 600 }, () => [1, 2]);
  beginWith(wasm, formula, GRAMMAR_DRAT);
  let id = formula.length;
  // All lemmas have one size, which nothing else in memory has. Each is RAT, since no literal is negative.
  const lemmaOf = (start: number[]) => `${start.join(" ")} 10 11 12 13 14 15 16 17 18 19 20 21 22 0\n`;
  const add = (start: number[]) => {
    feed(wasm, GRAMMAR_DRAT, lemmaOf(start));
    return wasm.exports.clauseWithId(++id);
  };
  const address = add(watched);
  feed(wasm, GRAMMAR_DRAT, `d ${lemmaOf(watched)}`);
  const reuses = [5, ...visited].map((literal) => add([literal, 6]) === address);
  expect(reuses).toEqual([...visited.map(() => false), true]);
});
