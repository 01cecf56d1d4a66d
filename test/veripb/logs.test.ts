// Solvers' logs in place of a proof: several solutions, and the values that the log claims for them.
import { describe, expect, test } from "vitest";
import { proofOf, summarize, verdictOf } from "./support/check.ts";

/** By x1 and x2, the values are 01: 2, 10: 3, 11: 5. */
const MIN = "min: 3 x1 2 x2 ;\n1 x1 1 x2 >= 1 ;\n";
const MAX = MIN.replace("min", "max");
/** The same values. */
const WCNF = "h 1 2 0\n3 -1 0\n2 -2 0\n";
const CNF = "p cnf 2 1\n1 2 0\n";
const WIDE = "h 1 0\nh 10 0\n4 -5 0\n";

async function outcome(formula: string, log: string, options = {}) {
  const verdict = await verdictOf(formula, `${log.replaceAll(" | ", "\n")}\n`, options);
  return verdict.conclusion?.value ?? summarize(verdict);
}

// biome-ignore format: a case to a line
test.each([
  ["each value before its solution", WCNF, "o 5 | v 11 | o 3 | v 10 | o 2 | v 01 | s OPTIMUM FOUND", "2"],
  ["each value after its solution", MIN, "c Answer: 1 | v x1 x2 | o 5 | c Answer: 2 | v -x1 x2 | o 2", "2"],
  ["values with no solution of their own", MIN, "o 5 | o 3 | s SATISFIABLE | v x1 -x2", "3"],
  ["solutions with no value of their own", MIN, "v x1 x2 | v x1 -x2 | o 3", "3"],
  ["values on both sides", MIN, "o 5 | v x1 -x2 | o 3", "3"],
  ["solutions that get worse", MIN, "v -x1 x2 | o 2 | v x1 x2 | o 5", "2"],
  ["the best value repeated at the end", MIN, "o 2 | v -x1 x2 | o 5 | v x1 x2 | o 2", "2"],
  ["solutions over several lines", MIN, "v x1 | c progress | v x2 | v x1 | v -x2", "3"],
  ["lists closed by 0", WCNF, "v 1 | v 2 0 | v -1 2 | v 0 | v 0", "2"],
  ["two lists on a line", WCNF, "v 1 2 0 -1 2 0", "2"],
  ["words of bits with nothing between", WCNF, "v 11 | v 01 | v 10", "2"],
  ["bits over several lines", WIDE, "v 1000 | v 1000 | v 01 | v 1000 | v 0000 | v 01", "0"],
  ["a last line with one bit", "h -3 0\n1 -1 0\n", "v 10 | v 0", "1"],
  ["the literal 10 on a line of its own", WIDE, "v 1 5 | v 10", "4"],
  ["the literal 1, closed on the next line", "h 1 0\n1 2 0\n", "v 1 | v 0", "0"],
  ["a maximum", MAX, "o 2 | v -x1 x2 | o 5 | v x1 x2", "5"],
  ["a value written as a double, with a time", MIN, "o 3.000 0.01s | v x1 -x2", "3"],
  ["a value past 2^53", "min: 9007199254740993 x1 ;\n", "o 9007199254740993 | v x1", "9007199254740993"],
  ["an open variable, at its best", MAX, "v x1", "5"],
  ["an open variable that satisfies a soft clause", "h 1 0\n5 2 0\n2 2 3 0\n1 -4 -5 0\n", "v 1 0", "0"],
  ["a value where there is no objective", CNF, "o 0 | v x1 -x2", "SAT"],
  ["a list of all solutions", CNF, "s SATISFIABLE | v x1 -x2 | s SATISFIABLE | v x2 | s UNSATISFIABLE", "SAT"],
])("a log may have %s", async (_name, formula, log, value) => {
  expect(await outcome(formula, log)).toBe(value);
});

// biome-ignore format: a case to a line
test.each([
  ["a wrong first solution", MIN, "v -x1 -x2 | v x1 x2", "constraint-not-satisfied@1"],
  ["a wrong last solution", CNF, "v x1 x2 | v -x1 -x2", "constraint-not-satisfied@2"],
  ["a wrong word of bits", WCNF, "v 11 | v 00 | v 01", "constraint-not-satisfied@2"],
  ["halves that 0 keeps apart", WIDE, "v 1 0 | v 10 0", "constraint-not-satisfied@1"],
  ["halves that a value keeps apart", WIDE, "v x1 | o 0 | v x10", "constraint-not-satisfied@1"],
  ["halves that an answer keeps apart", WIDE, "v x1 | s SATISFIABLE | v x10", "constraint-not-satisfied@1"],
  ["a hard clause left open", "h 1 0\nh -2 0\n", "v 1 0", "constraint-not-satisfied@1"],
  ["both values in one solution", MIN, "v x1 x2 -x1", "inconsistent-model@1"],
  ["too good a value", WCNF, "o 0 | v 11", "wrong-value@1"],
  ["a cost for a soft clause that it satisfies", "h 1 0\n5 1 2 0\n", "o 5 | v 1 2 -_b2", "wrong-value@1"],
  ["too bad a value", WCNF, "o 7 | v 11", "wrong-value@1"],
  ["a wrong value after its solution", MIN, "v x1 x2 | o 7", "wrong-value@2"],
  ["a wrong value before an earlier solution", MIN, "o 4 | v x1 x2 | o 2 | v -x1 x2", "wrong-value@1"],
  ["a wrong value after an earlier solution", MIN, "v x1 x2 | o 4 | v -x1 x2 | o 2", "wrong-value@2"],
  ["a last value with no solution", MIN, "o 5 | v x1 x2 | o 3 | s OPTIMUM FOUND", "wrong-value@3"],
  ["too good a value on the other side", MIN, "o 2 | v x1 -x2 | o 3", "wrong-value@1"],
  ["the same for a maximum", MAX, "o 5 | v x1 -x2 | o 3", "wrong-value@1"],
  ["a maximum's value negated", MAX, "o -5 | v x1 x2", "wrong-value@1"],
  ["a value that is off by one past 2^53", "min: 9007199254740993 x1 ;\n", "o 9007199254740992 | v x1", "wrong-value@1"],
  ["a fraction", MIN, "o 3.5 | v x1 -x2", "syntax-error@1"],
  ["a solution that it denies", MIN, "v x1 x2 | s UNSATISFIABLE", "empty-certificate@undefined"],
])("a log may not have %s", async (_name, formula, log, error) => {
  expect(await outcome(formula, log)).toBe(error);
});

test("the verdict has the best value and its sense, and counts the solutions", async () => {
  const log = "v x1 x2\nv -x1 x2\n";
  const [least, most] = [await verdictOf(MIN, log), await verdictOf(MAX, `${log}s OPTIMUM FOUND\n`)];
  expect([least.conclusion, least.stats.solutions, least.warnings]).toEqual([{ kind: "sat", value: "2" }, 2, []]);
  expect(most.conclusion).toEqual({ kind: "sat", value: "5", maximized: true });
  expect(most.warnings).toEqual([expect.stringContaining("only a VeriPB proof")]);
});

test("a better value whose solution is not shown gives a warning, and does not count", async () => {
  const { conclusion, warnings } = await verdictOf(MIN, "o 2\no 3\nv x1 -x2\n");
  expect([conclusion.value, warnings]).toEqual(["3", [expect.stringContaining("line 1 gives a better value")]]);
});

describe("a proof", () => {
  test.each([
    [["sol x1 x2;", "sol x1 ~x2;"], "3"],
    [["obji -4;"], "5", " : x1 x2"],
    [["obju diff 1 y -1 y;", "soli x1 ~x2;"], "3"],
  ])("that concludes SAT has its best solution's value: %j", async (steps, value, hint = "") => {
    expect(await outcome(MIN, proofOf(steps, `SAT${hint}`))).toBe(value);
  });

  test("that concludes nothing may be followed by a solution, which must satisfy what it deleted", async () => {
    const proof = proofOf(["del id 1;"]);
    expect(await outcome(CNF, `${proof}s SATISFIABLE | v 1 -2 0`)).toBe("SAT");
    expect(await outcome(CNF, `${proof}s SATISFIABLE | v -1 -2 0`)).toBe("constraint-not-satisfied@7");
    expect(await outcome(CNF, `${proof}s SATISFIABLE`)).toBe("no-conclusion@4");
  });
});

test.each([
  [MIN, "at-most=3", "3"],
  [MIN, "at-most=2", "unexpected-conclusion@undefined"],
  [MIN, "at-least=0", "unexpected-conclusion@undefined"],
  [MAX, "at-least=3", "3"],
  [MAX, "at-least=4", "unexpected-conclusion@undefined"],
  [MAX, "at-most=9", "unexpected-conclusion@undefined"],
])("a solution bounds the optimum from one side: %j, %s", async (formula, expected, result) => {
  expect(await outcome(formula, "s OPTIMUM FOUND | v x1 -x2", { expect: expected })).toBe(result);
});
