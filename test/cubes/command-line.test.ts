import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { checkCubes, fromFile, fromPattern } from "../../src/library/node.ts";
import { folderWith, proofseal } from "../support/cli.ts";
import { CNF, LRAT } from "../support/samples.ts";
import { BASE, CHECK, CUBES, dimacs, fullTree, leafOf, leavesFor, negated, pigeonhole, proofFiles } from "./support.ts";

const FILES = proofFiles();
const ENTRY = { formula: "base.cnf", cubes: "cubes.icnf", leaves: "leaf{n}.lrat" };
const manifest = (...checks: object[]) => JSON.stringify({ checks });

async function json(args: string[], cwd: string) {
  const { code, stdout } = await proofseal(args, { cwd });
  return { code, verdict: JSON.parse(stdout) };
}

describe("threads", () => {
  const many = proofFiles(pigeonhole(2), fullTree([1, 2, 3, 4, 5, 6, 7]));
  const both = (folder: string, engine: "fast" | "proved" = "fast") =>
    Promise.all(
      [1, 3].map((threads) => {
        const [formula, cubes] = ["base.cnf", "cubes.icnf"].map((name) => fromFile(join(folder, name)));
        return checkCubes({ formula, cubes, engine, threads, leaves: fromPattern(join(folder, "leaf{n}.lrat")) });
      }),
    );

  test.each(["fast", "proved"] as const)("do not change a verdict of the %s engine", async (engine) => {
    const [alone, together] = await both(folderWith(many), engine);
    expect(alone.status).toBe("verified");
    expect(together).toEqual(alone);
  });

  test("blame the lowest wrong leaf", async () => {
    const [alone, together] = await both(
      folderWith({ ...many, "leaf9.lrat": "i 1 2 0\n", "leaf70.lrat": "", "leaf71.lrat": "x", "leaf128.lrat": "" }),
    );
    expect(alone).toMatchObject({ status: "rejected", cubes: { failed: 70 }, stats: { leaves: 68 } });
    expect(together).toEqual(alone);
  });
});

test("a pattern may pad its number, and finds compressed files", async () => {
  const [first, second] = leavesFor(BASE, [[1], [-1]]);
  const cwd = folderWith({ ...proofFiles(BASE, [[1], [-1]]), "001/1.lrat": first, "002/2.lrat.gz": gzipSync(second) });
  expect((await json(CHECK.with(5, "{n:3}/{n}.lrat"), cwd)).code).toBe(0);
});

test("leaves numbered from 0 are told so", async () => {
  const { "leaf8.lrat": last, ...others } = FILES;
  const { code, verdict } = await json(CHECK, folderWith({ ...others, "leaf0.lrat": last }));
  expect([code, verdict.error.message]).toEqual([1, expect.stringMatching(/^cube 8 .*leaf8.lrat.*numbered from 1/)]);
});

test.each([
  [CHECK.slice(0, 4), "both --cubes and --leaves"],
  [CHECK.with(5, "leaf1.lrat"), "lacks {n}"],
  [CHECK.toSpliced(1, 1), "FORMULA"],
  [[...CHECK, "cover.lrat"], "the leaves are the certificate"],
  [[...CHECK, "--cover", "absent.lrat"], "no such file"],
  [[...CHECK, "--shard", "0/2"], "I from 1 to N"],
  [[...CHECK, "--shard", "3/2"], "I from 1 to N"],
  [[...CHECK, "--emit-lrat", "out.lrat"], "one DRAT proof"],
  [["merge", "base.cnf"], "--key PUBLIC_JWK or --trust-unsigned"],
  [["split", "base.cnf", "--cubes", "cubes.icnf", "--print", "9"], "no cube 9"],
])("%j is wrong usage", async (args, message) => {
  expect(await proofseal(args, { cwd: folderWith(FILES) })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test("signed shards merge into a signed verdict, and no shard verifies by itself", async () => {
  const cwd = folderWith(FILES);
  const run = (...args: string[]) => proofseal(args, { cwd });
  const signing = (name: string) => ["--sign-key", "ci.private.jwk", "--envelope", name];
  await run("keygen", "--out", "ci");
  for (const index of [1, 2]) {
    const { code, lastLine } = await run(...CHECK.slice(0, -1), "--shard", `${index}/2`, ...signing(`${index}.jsonl`));
    expect([code, lastLine]).toEqual([0, `s VERIFIED SHARD ${index}/2`]);
  }
  const key = ["--key", "ci.public.jwk"];
  expect((await run("verify", "1.jsonl", ...key)).code).toBe(1);
  expect(await run("merge", "1.jsonl", ...key)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("--shard 2/2"),
  });
  expect((await run("merge", "1.jsonl", "2.jsonl", "--trust-unsigned", ...signing("all.jsonl"))).code).toBe(2);
  expect((await run("merge", "2.jsonl", "1.jsonl", ...key, ...signing("all.jsonl"))).lastLine).toBe("s VERIFIED UNSAT");
  expect((await run("verify", "all.jsonl", ...key, "--expect", "unsat", "base.cnf", "cubes.icnf")).code).toBe(0);
});

describe("a manifest", () => {
  test("is checked whole or in shards, each check under a name of its own", async () => {
    const cwd = folderWith({
      ...proofFiles(BASE, CUBES, "a/"),
      ...proofFiles(BASE, [[2], [-2]], "b/"),
      "a/proofseal.json": manifest({ ...ENTRY, cover: "cover.lrat", cubeUnits: "first", expect: "unsat" }),
      "b/proofseal.json": manifest(ENTRY),
      "plain.cnf": CNF,
      "plain.lrat": LRAT,
    });
    const kinds = async (...args: string[]) => {
      const { code, verdict } = await json([...args, "--json"], cwd);
      writeFileSync(join(cwd, `${args.at(-1)?.[0]}.json`), JSON.stringify(verdict));
      return [code, ...verdict.map((each) => each.conclusion?.kind)];
    };
    expect(await kinds("check")).toEqual([0, "unsat", "unsat", "unsat"]);
    for (const shard of ["1/2", "2/2"])
      expect(await kinds("check", "--shard", shard)).toEqual([0, "unsat", "shard", "shard"]);
    const { verdict } = await json(["merge", "1.json", "2.json", "--trust-unsigned", "--json"], cwd);
    expect(verdict).toMatchObject(
      ["a", "b"].map((name) => ({ name: `${name}/leaf{n}.lrat`, conclusion: { kind: "unsat" } })),
    );
  });

  test("merges past an exact value, which every shard checks whole although it rests on cubes", async () => {
    const refutations = [{ cubes: "whole.icnf", leaves: "value{n}.drat" }];
    const value = { problem: "schur:colors=1", value: 1, witness: "value.sol", refutations };
    const cwd = folderWith({
      ...FILES,
      "whole.icnf": "a 0\n",
      "value1.drat": "0\n",
      "value.sol": "v 1 0\n",
      "proofseal.json": JSON.stringify({ checks: [ENTRY, value] }),
    });
    for (const index of [1, 2]) {
      const { verdict } = await json(["check", "--shard", `${index}/2`, "--json"], cwd);
      expect(verdict.map((each) => each.conclusion?.kind)).toEqual(["shard", "bounds"]);
      writeFileSync(join(cwd, `${index}.json`), JSON.stringify(verdict));
    }
    expect((await proofseal(["merge", "1.json", "2.json", "--trust-unsigned"], { cwd })).lastLine).toBe(
      "s VERIFIED UNSAT",
    );
  });

  test("with two checks that no merge could tell apart is refused before any leaf", async () => {
    const twice = manifest({ ...ENTRY, name: "run" });
    const inFolder = (folder: string) =>
      Object.entries({ ...FILES, "proofseal.json": twice }).map(([name, data]) => [`${folder}/${name}`, data]);
    const cwd = folderWith(Object.fromEntries([...inFolder("a"), ...inFolder("b")]));
    const { code, verdict } = await json(["check", "--shard", "1/2", "--json"], cwd);
    expect([code, ...verdict.map(({ error }) => error.code)]).toEqual([1, "invalid-claim"]);
    expect((await json(["check", "--json"], cwd)).code).toBe(0);
  });

  test.each([
    [{ ...ENTRY, shard: "1/2" }, [], "invalid-manifest"],
    [{ ...ENTRY, journal: "journal" }, [], "invalid-manifest"],
    [{ ...ENTRY, certificate: "cover.lrat" }, [], "invalid-manifest"],
    [{ ...ENTRY, leaves: undefined }, [], "invalid-manifest"],
    [{ ...ENTRY, leaves: "leaf1.lrat" }, [], "invalid-manifest"],
    [{ ...ENTRY, expect: "shard" }, [], "unexpected-conclusion"],
    [{ ...ENTRY, expect: "sat" }, ["--shard", "1/2"], "unexpected-conclusion"],
    [{ ...ENTRY, leaves: "../leaf{n}.lrat" }, [], "outside-workspace"],
    [{ ...ENTRY, leaves: "link/leaf{n}.lrat" }, ["--threads", "2"], "outside-workspace"],
    [{ ...ENTRY, cover: "../cover.lrat" }, [], "outside-workspace"],
  ])("with %j under %j fails with %s", async (entry, flags, code) => {
    const whole = leavesFor(BASE, [[]])[0];
    const folder = folderWith({
      ...FILES,
      ...proofFiles(BASE, CUBES, "in/"),
      "in/whole.lrat": whole,
      "in/proofseal.json": manifest(entry),
    });
    symlinkSync(folder, join(folder, "in/link"), "dir");
    const result = await json(["check", "proofseal.json", "--json", ...flags], join(folder, "in"));
    expect([result.code, result.verdict.at(-1).error.code]).toEqual([1, code]);
  });
});

test.each(["first", "last"])("split writes the formulas that a check builds, with units %s", async (units) => {
  const cwd = folderWith(FILES);
  const split = (...args: string[]) =>
    proofseal(["split", "base.cnf", "--cubes", "cubes.icnf", "--cube-units", units, ...args], { cwd });
  expect((await split("--out", "out")).code).toBe(0);
  const read = (name: string) => readFileSync(join(cwd, "out", name), "utf8");
  expect(CUBES.map((_, at) => read(`leaf${at + 1}.cnf`))).toEqual(
    CUBES.map((cube) => dimacs(leafOf(BASE, cube, units))),
  );
  expect(read("cover.cnf")).toBe(dimacs(negated(CUBES)).replace("cnf 9", "cnf 12"));
  expect((await split("--print", "3")).stdout).toBe(read("leaf3.cnf"));
});

test("a problem's statement is made by the merge, and by no shard", async () => {
  const problem = ["--problem", "pigeonhole:pigeons=4,holes=3"];
  const { stdout } = await proofseal(["split", ...problem, "--cubes", "-", "--print", "1"], { input: "a 0\n" });
  const base = stdout.match(/^-?\d.*(?= 0$)/gm)?.map((line) => line.split(" ").map(Number));
  const cwd = folderWith(proofFiles(base));
  const check = CHECK.toSpliced(1, 1, ...problem);
  const { verdict: whole } = await json(check, cwd);
  for (const index of [1, 2]) {
    const { verdict } = await json([...check, "--shard", `${index}/2`], cwd);
    expect([verdict.status, verdict.statement]).toEqual(["verified", undefined]);
    writeFileSync(join(cwd, `${index}.json`), JSON.stringify(verdict));
  }
  const { verdict } = await json(["merge", "1.json", "2.json", "--trust-unsigned", "--json"], cwd);
  expect(whole.statement).toContain("pigeons");
  expect(verdict).toMatchObject({ problem: whole.problem, statement: whole.statement, inputs: whole.inputs });
});
