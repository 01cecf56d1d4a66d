import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runCheck } from "../../src/disk/run-check.ts";
import { planChecks } from "../../src/gate/accounting.ts";
import { CATALOG } from "../../src/trusted/problems/catalog/index.ts";
import { folderWith, proofseal } from "../support/cli.ts";
import { encoded, TRIANGLE, TWO_PIGEONS, TWO_PIGEONS_LRAT, veripb } from "./support.ts";

describe("encode", () => {
  test("writes either format, of a graph file too", async () => {
    const cwd = folderWith({ "g.col": TRIANGLE });
    const problem = "independent-set:graph=g.col,size=2";
    expect((await proofseal(["encode", TWO_PIGEONS])).stdout).toBe("p cnf 2 3\n1 0\n2 0\n-1 -2 0\n");
    const opb = await proofseal(["encode", problem, "--format", "opb"], { cwd });
    expect(opb.stdout).toBe(await encoded(problem, { format: "opb", graph: TRIANGLE }));
  });

  test.each([
    ["schur:colors=3", 2, "n is missing"],
    ["ramsey:s=9,t=9,n=500", 3, "124,750 variables"],
    ["independent-set:graph=none.col,size=2", 2, "cannot read none.col"],
    ["independent-set:graph=bad.col,size=2", 1, "bad.col:2"],
  ])("writes nothing for %s", async (problem, code, message) => {
    const result = await proofseal(["encode", problem], { cwd: folderWith({ "bad.col": "p edge 2 1\ne 1 3\n" }) });
    expect(result).toMatchObject({ code, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("lists every problem in its help", async () => {
    const { stdout } = await proofseal(["encode", "--help"]);
    for (const { example } of CATALOG) expect(stdout).toContain(example);
  });
});

describe("check --problem", () => {
  test("prints the sentence and the object", async () => {
    const { stdout } = await proofseal(["check", "--problem", "schur:colors=2,n=4", "-"], { input: "v 1 4 6 7 0\n" });
    expect(stdout).toMatch(/S\(2\) >= 4\nc {3}color 1: 1 4\nc {3}color 2: 2 3\n(c .*\n)*s VERIFIED SAT\n$/);
  });

  test("takes a formula file, or cubes", async () => {
    const files = { "f.cnf": "p cnf 2 3\n1 0\n-1 0\n2 0\n", "p.lrat": TWO_PIGEONS_LRAT, "c.icnf": "a 1 0\na -1 0\n" };
    const cwd = folderWith({ ...files, "1.drat": "0\n", "2.drat": "0\n" });
    const check = (...args: string[]) => proofseal(["check", "--problem", TWO_PIGEONS, ...args], { cwd });
    expect(await check("f.cnf", "p.lrat")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("wrong-encoding"),
    });
    expect((await check("--cubes", "c.icnf", "--leaves", "{n}.drat")).stdout).toContain("c proved: 2 pigeons cannot");
    expect((await check()).code).toBe(2);
  });
});

describe("a manifest", () => {
  const FILES = {
    "g.col": TRIANGLE,
    "one.sol": "v x1 -x2 -x3\n",
    "two.pbp": veripb("rup 1 ~x1 >= 1;\nrup >= 1;"),
    "cubes.icnf": "a 1 0\na -1 2 0\na -1 -2 0\n",
    "leaf1.drat": "0\n",
    "leaf2.drat": "0\n",
    "leaf3.drat": "0\n",
  };
  const VALUE = { problem: "independent-set:graph=g.col", value: 1, witness: "one.sol", refutations: ["two.pbp"] };

  async function verdictOf(entry: object) {
    const inside = { ...FILES, "proofseal.json": JSON.stringify({ checks: [entry] }) };
    const folder = folderWith({
      ...FILES,
      ...Object.fromEntries(Object.entries(inside).map(([name, text]) => [`in/${name}`, text])),
    });
    symlinkSync("../g.col", join(folder, "in/link.col"));
    const [listed] = (await planChecks({ paths: [join(folder, "in")] })).checks;
    return (await runCheck(listed, { threads: 1 })).verdict;
  }

  test.each([["two.pbp"], [{ cubes: "cubes.icnf", leaves: "leaf{n}.drat" }]])(
    "finds a value's files beside it: %o",
    async (part) => {
      expect((await verdictOf({ ...VALUE, refutations: [part] })).statement).toMatch(
        /^the independence number .* is 1$/,
      );
    },
  );

  test.each([
    { problem: "independent-set:graph=../g.col" },
    { problem: "independent-set:graph=link.col" },
    { witness: "../one.sol" },
    { refutations: ["../two.pbp"] },
    { refutations: [{ cubes: "../cubes.icnf", leaves: "leaf{n}.drat" }] },
    { refutations: [{ cubes: "cubes.icnf", leaves: "../leaf{n}.drat" }] },
  ])("does not reach outside the workspace by %j", async (change) => {
    expect((await verdictOf({ ...VALUE, ...change })).error?.code).toBe("outside-workspace");
  });

  test.each([
    [{ ...VALUE, solver: "cadical" }, 'no field "solver"'],
    [{ ...VALUE, graph: "g.col" }, 'no field "graph"'],
    [{ ...VALUE, refutations: undefined }, '"refutations" is missing'],
    [{ ...VALUE, certificate: "two.pbp" }, "does not go with a value"],
    [{ ...VALUE, problem: "independent-set:graph=g.col,size=1" }, "leave out size"],
    [{ problem: "schur:colors=2", certificate: "one.sol" }, "n is missing"],
    [{ problem: TWO_PIGEONS }, '"certificate" is missing'],
    [{ certificate: "one.sol" }, '"formula" is missing'],
  ])("says what is wrong with %j", async (entry, message) => {
    expect((await verdictOf(entry)).error).toMatchObject({
      code: "invalid-manifest",
      line: 1,
      message: expect.stringContaining(message),
    });
  });
});
