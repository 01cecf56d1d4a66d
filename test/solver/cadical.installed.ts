import { expect, test } from "vitest";
import { folderWith, proofseal } from "../support/cli.ts";

const env = { PATH: "/usr/bin", PROOFSEAL_SOLVER: "" };

async function run(args: string[], options: { cwd?: string; input?: string } = {}) {
  const { code, stdout, stderr } = await proofseal([...args, "--json"], { env, ...options });
  expect(stderr).toBe("");
  return { code, ...JSON.parse(stdout) };
}

// Each problem on both sides of a known value.
test.each([
  ["schur:colors=3,n=#", 13, 14],
  ["ramsey:s=3,t=4,n=#", 8, 9],
  ["vdw:colors=3,length=3,n=#", 26, 27],
  ["langford:n=#", 7, 6],
  ["pigeonhole:pigeons=#,holes=6", 6, 7],
  ["pythagorean:n=#,simplify=true", 2000, undefined],
  ["independent-set:graph=paley-29,size=#", 4, 5],
  ["equitable-coloring:graph=multipartite-3-3,colors=#", 2, 3],
  ["bin-packing:items=10+9+8+5+4+4,bins=#,capacity=14", 3, 2],
])("%s", async (pattern, sat, unsat) => {
  const prove = (setting: number) => run(["prove", "--problem", pattern.replace("#", String(setting))]);
  expect(await prove(sat)).toMatchObject({ code: 0, conclusion: { kind: "sat" }, witness: {} });
  if (unsat) expect(await prove(unsat)).toMatchObject({ code: 0, conclusion: { kind: "unsat" } });
});

test.each([
  [13, "fast"],
  [14, "fast"],
  [14, "proved"],
])("what is kept for n=%i checks again, as the same bytes (%s)", async (n, engine) => {
  const cwd = folderWith({});
  const common = ["--problem", `schur:colors=3,n=${n}`, "--engine", engine];
  const proved = await run(["prove", ...common, "--keep", "kept"], { cwd });
  expect(await run(["check", ...common, "kept"], { cwd })).toMatchObject({ code: 0, inputs: proved.inputs });
});

test.each([
  ["p cnf 0 0\n", "sat"],
  ["p cnf 1 1\n0\n", "unsat"],
  ["p cnf 1 2\n1 0\n-1 0\n", "unsat"],
  ["p cnf 2 1\n1 -1 0\n", "sat"],
])("the trivial formula %j", async (input, kind) => {
  expect(await run(["prove", "-"], { input })).toMatchObject({ code: 0, conclusion: { kind } });
});

test.each([
  [["--timeout", "1"], "limit-time"],
  [["--solver", "cadical -c 100"], "solver-gave-up"],
  [["--solver", "cadical --no-such-option"], "solver-failed"],
])("%j leaves a hard formula undecided", async (flags, code) => {
  const verdict = await run(["prove", "--problem", "pigeonhole:pigeons=15,holes=14", ...flags]);
  expect(verdict).toMatchObject({ code: 3, error: { code } });
});

test("a directory is solved, and what is kept passes as a gate", async () => {
  const encode = async (n: number) => (await proofseal(["encode", `schur:colors=3,n=${n}`])).stdout;
  const cwd = folderWith({ "sat.cnf": await encode(13), "hard/unsat.cnf": await encode(14) });
  expect((await proofseal(["prove", ".", "--keep", "."], { env, cwd })).stdout).toMatch(/2 verified\ns VERIFIED\n$/);
  expect((await proofseal(["check", "."], { cwd })).stdout).toMatch(/2 verified\ns VERIFIED\n$/);
});
