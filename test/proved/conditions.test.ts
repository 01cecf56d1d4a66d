// Each case rests on one condition in the glue of the proved engine, which no other condition makes up for.

import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { nodeHost } from "../../src/hosts/node/host.ts";
import { checkCubes, checkProblem } from "../../src/library/web.ts";
import { Budget } from "../../src/trusted/budget.ts";
import { CubeList } from "../../src/trusted/cubes/cube-list.ts";
import { adoptHost } from "../../src/trusted/host.ts";
import { runAtOnce } from "../../src/trusted/pausable.ts";
import { ProvedAttempt } from "../../src/trusted/proved/attempt.ts";
import { unit, Values } from "../../src/trusted/proved/encoders-bindings.ts";
import { problemTerm } from "../../src/trusted/proved/encoders-term.ts";
import { ProvedPseudoBooleanChecker } from "../../src/trusted/proved/pseudo-boolean-checker.ts";
import { CNF, DRAT, SATISFIABLE_CNF } from "../support/samples.ts";
import { passes } from "./clausal-support.ts";

// The shortcut through a tree of cubes is made to lie: it always leaves the empty cube.
vi.mock("../../src/trusted/cubes/siblings.ts", () => ({
  joinSiblings: async (budget, { input }) => {
    const joined = new CubeList(budget, input);
    joined.endCube(1);
    return joined;
  },
}));

afterEach(() => vi.restoreAllMocks());

const leaves = { name: "leaves", open: () => DRAT };

test("the cover is proved of the cubes themselves, not of what a shortcut leaves", async () => {
  const request = { formula: SATISFIABLE_CNF, cubes: "a -1 0\n", leaves };
  expect((await checkCubes(request)).status).toBe("verified");
  expect((await checkCubes({ ...request, engine: "proved" })).error?.code).toBe("cover-gap");
});

test("all of the base's text reaches the proved reader", async () => {
  const formula = ["c padding\n".repeat(10_000), CNF].map((text) => Buffer.from(text));
  expect((await checkCubes({ formula, cubes: "a 0\n", leaves, engine: "proved" })).status).toBe("verified");
});

test("an OPB text that the extracted reader refuses ends the check", () => {
  const takes = (text) => {
    const checker = new ProvedPseudoBooleanChecker(new Budget({}), "opb");
    runAtOnce(checker.readFormula(Buffer.from(text)));
    return passes(() => runAtOnce(checker.endFormula()));
  };
  expect(["1 x1 >= 1;\n", "1 x1 >= 1\n1"].map(takes)).toEqual([true, false]);
});

test("a problem with no Coq encoder is unsupported, by name", () => {
  const problem = { spec: { definition: { name: "sudoku", parameters: {} } }, values: {} };
  expect(() => problemTerm(problem, new Values())).toThrow("does not support the problem sudoku");
});

test.each([2 ** 53, 2.5])("%d is not rounded into a number of Coq", (number) => {
  expect(() => new Values().positive(number)).toThrow("not a positive integer");
});

test("a check of a witness that exhausts the stack is unsupported", async () => {
  vi.spyOn(unit, "solves").mockImplementation(function recurse() {
    return 1 + recurse();
  });
  const { error } = await checkProblem({ problem: "schur:colors=1,n=1", certificate: "v 1 0\n", engine: "proved" });
  expect(error?.code).toBe("unsupported");
});

describe("an attempt under best", () => {
  const start = () => new ProvedAttempt(new Budget({ engine: "best" }));

  test("cannot be given up once it is committed, nor committed once it is given up", () => {
    const [committed, givenUp] = [start(), start()];
    committed.commit();
    expect([committed, givenUp].map((attempt) => attempt.fallBackAt("work"))).toEqual([false, true]);
    expect(() => givenUp.commit()).toThrow("limit on work");
  });

  test("has no result from work during which it is given up, and starts no more", async () => {
    const attempt = start();
    expect(await attempt.unlessGivenUp(async () => attempt.fallBackAt("work"))).toBeUndefined();
    const later = vi.fn(async () => true);
    await attempt.unlessGivenUp(later);
    expect(later).not.toHaveBeenCalled();
  });

  test("is given up when the heap is full, which helps once, and only if nothing more is needed", () => {
    adoptHost({ ...nodeHost, heap: { leastSize: () => 0, hasRoomFor: () => false } });
    onTestFinished(() => adoptHost(nodeHost));
    const attempt = start();
    attempt.root.reserve(1);
    expect(attempt.isGivenUp).toBe(true);
    expect(() => attempt.root.reserve(1)).toThrow("JavaScript heap");
    expect(() => start().root.assertHeapRoom(1)).toThrow("JavaScript heap");
  });

  test("keeps a text in memory of its own, and reserves that", () => {
    const [attempt, chunk] = [start(), Uint8Array.of(1, 2, 3)];
    const text = attempt.keepText({ watch: (see) => see(chunk) });
    chunk.fill(0);
    expect([text, attempt.memory]).toEqual([[Uint8Array.of(1, 2, 3)], 3]);
  });
});
