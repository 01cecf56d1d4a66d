// Each case rests on one condition on how the files are read, which no other condition makes up for.
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { CLAUSAL_ADVICE } from "../../src/advice/clausal-advice.ts";
import { check } from "../../src/library/check.ts";
import { checkClausal } from "../../src/trusted/checkers/clausal.ts";
import { parseFormula } from "../../src/trusted/checkers/formula.ts";
import { CNF, LRAT } from "../support/samples.ts";
import { open, startRun } from "../trusted/support.ts";

/** A step that holds. So many come first that the encoding is settled. */
const FILLERS = { lrat: "a\x0c\x02\x04\0\x02\0", drat: "a\x02\x04\0" };

test.each([
  ["lrat", "minus zero after a group", "a\x0e\x02\x04\0\x03\x01\0"],
  ["lrat", "a negative id to delete", "d\x03\0"],
  ["lrat", "the empty clause in text", "0"],
  ["drat", "a byte that is no tag", "x"],
])("in binary %s, %s is a syntax error", async (format, _, step) => {
  const certificate = Buffer.from(FILLERS[format].repeat(20_000) + step, "latin1");
  const { error, stats } = await check({ formula: CNF, certificate, format });
  expect([error.code, stats.steps]).toEqual(["syntax-error", 20_000]);
});

test("a second header is refused", async () => {
  const { error } = await check({ formula: "p cnf 1 1\np cnf 1 1\n1 0\n", certificate: "v 1 0\n" });
  expect(error.code).toBe("bad-header");
});

test.each([
  [{ maxStepLength: 3 }, "limit-step-length"],
  [{ maxVariables: 2 }, "limit-variables"],
])("a step meets the limit %j", async (limits, code) => {
  const { error } = await check({ formula: CNF, certificate: `5 1 2 3 0 1 0\n${LRAT}`, format: "lrat", limits });
  expect(error.code).toBe(code);
});

test("with an output formula too, an archive that is cut long after the empty clause is noticed", async () => {
  const certificate = gzipSync(LRAT + " ".repeat(3e6)).subarray(0, -4);
  expect((await check({ formula: CNF, certificate, outputFormula: CNF })).error?.code).toBe("damaged-compression");
});

test("a file that is listed in another role is no output formula", async () => {
  const run = startRun();
  const formula = await parseFormula(run, await open(run, "formula", CNF), CLAUSAL_ADVICE);
  const outputFormula = () => open(run, "cubes", CNF);
  const checked = checkClausal(formula, await open(run, "certificate", LRAT), { outputFormula });
  await expect(checked).rejects.toThrow("not the output-formula");
});
