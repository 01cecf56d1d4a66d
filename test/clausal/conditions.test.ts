// Each case rests on one condition in the kernel, which no other condition makes up for.
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { check } from "../../src/core/check.ts";
import { ClausalChecker } from "../../src/core/clausal/checker.ts";
import { Input } from "../../src/core/input/input.ts";
import { Run } from "../../src/core/run.ts";
import { CNF, LRAT, SATISFIABLE_CNF } from "../support/samples.ts";
import { binaryLrat, dimacs } from "./write.ts";

async function outcomeOf(formula, certificate, format?: string) {
  const { conclusion, error } = await check({ formula, certificate, format });
  return conclusion?.kind ?? error.code;
}

test("an archive that is cut long after the empty clause is noticed", async () => {
  expect(await outcomeOf(CNF, gzipSync(LRAT + " ".repeat(3e6)).subarray(0, -4))).toBe("damaged-compression");
});

describe("in binary LRAT", () => {
  const good = Array.from({ length: 20_000 }, () => ({ id: 6, clause: [1, 2], hints: [1] }));
  const start = binaryLrat(good);
  const high = (count: number) => new Array(count).fill(0x80);

  test.each([
    ["the id 0", [0, 2, 4, 0, 2, 0], "syntax-error"],
    ["a negative id", [15, 2, 4, 0, 2, 0], "syntax-error"],
    ["an id past 2^53", [0x8e, ...high(6), 0x40, 2, 4, 0, 2, 0], "limit-number"],
    ["a hint that is 1 only in its low bits", [14, 2, 4, 0, 0x82, ...high(8), 2, 0], "unknown-hint"],
    ["a number of eleven bytes", [14, 2, 4, 0, 0x82, ...high(9), 0, 0], "syntax-error"],
    ["minus zero", [14, 2, 4, 1, 2, 0], "syntax-error"],
  ])("%s is refused", async (_, step, code) => {
    const certificate = Buffer.concat([start, Buffer.from([0x61, ...step])]);
    const { error, stats } = await check({ formula: CNF, certificate, format: "lrat" });
    expect([error.code, stats.steps]).toEqual([code, good.length]);
    expect(error.byte).toBeGreaterThan(start.length);
    expect(error.byte).toBeLessThan(certificate.length);
  });
});

test.each([
  ["an empty clause in the formula", "p cnf 1 1\n0\n", "1 -1 0\n", "drat"],
  ["a derived empty clause", CNF, LRAT, "lrat"],
  ["a conflict at the top level", "p cnf 1 2\n1 0\n-1 0\n", "0\n", "drat"],
  ["lists of RAT candidates", CNF, `9 3 0 0\n${LRAT}`, "lrat"],
])("a checker that is reset keeps nothing of %s", async (_, formula, proof, format) => {
  const run = new Run({ format });
  const checker = await ClausalChecker.create(run);
  const open = (data) => Input.open(run.add("certificate", { name: "file", data }));
  const checkPair = async (first, second) => {
    checker.reset();
    await checker.readFormula(await open(first));
    return checker.checkCertificate(await open(second));
  };
  const unfinished = format === "lrat" ? "9 1 2 0 1 0\n" : "1 2 0\n";
  const notRat = format === "lrat" ? "9 -1 0 0\n" : "-1 0\n";
  expect(await checkPair(formula, proof)).toBe("unsat");
  await expect(checkPair(SATISFIABLE_CNF, unfinished)).rejects.toThrow("ends before the empty clause");
  expect(await checkPair(formula, proof)).toBe("unsat");
  await expect(checkPair(SATISFIABLE_CNF, notRat)).rejects.toMatchObject({ detail: { line: 1 } });
  await expect(checkPair(SATISFIABLE_CNF, notRat)).rejects.not.toThrow("ends before the empty clause");
});

/** Two sets of as many variables, with one hash by `hashOf` in contents.ts: near sums are subtracted until one is 0. */
function collidingClauses(variables: number[]) {
  const scrambled = (value: bigint) => BigInt.asUintN(64, value * 0x9e3779b97f4a7c15n);
  let differences = variables.map((variable) => {
    const product = scrambled(BigInt(16 * variable));
    return { value: scrambled(product ^ (product >> 29n)), plus: [variable], minus: [] };
  });
  while (!differences.some(({ value }) => value === 0n)) {
    const sorted = differences.sort((a, b) => Number(a.value - b.value));
    differences = Array.from({ length: sorted.length / 2 }, (_, index) => {
      const [low, high] = sorted.slice(2 * index, 2 * index + 2);
      return { value: high.value - low.value, plus: [...high.plus, ...low.minus], minus: [...high.minus, ...low.plus] };
    });
    expect(differences).not.toHaveLength(0);
  }
  return differences.find(({ value }) => value === 0n);
}

test("a clause with the hash of an original is no original", async () => {
  const variables = Array.from({ length: 2 ** 14 }, (_, index) => index + 1);
  const { plus, minus } = collidingClauses(variables);
  const formula = dimacs([variables, plus]);
  expect(await outcomeOf(formula, `1 ${plus.join(" ")} 0 0\n`, "grit")).toBe("no-empty-clause");
  expect(await outcomeOf(formula, `1 ${minus.join(" ")} 0 0\n`, "grit")).toBe("foreign-original");
});
