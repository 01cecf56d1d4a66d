import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SIZE } from "../../src/claim/amounts.ts";
import { describeProgress } from "../../src/cli/progress-bar.ts";
import { VERSION } from "../../src/trusted/version.ts";
import { CLI, folderWith, proofseal } from "../support/cli.ts";
import { CNF, DRAT, LRAT, MODEL, SATISFIABLE_CNF, WRONG_LRAT } from "../support/samples.ts";

const FILES = {
  "a.cnf": CNF,
  "a.lrat": LRAT,
  "a.drat": DRAT,
  "a.idrup": "i 1 2 0\n",
  "wrong.lrat": WRONG_LRAT,
  "b.cnf": SATISFIABLE_CNF,
  "b.sol": MODEL,
};

test.each([
  ["a.cnf a.lrat", 0, "s VERIFIED UNSAT"],
  ["b.cnf b.sol --expect sat", 0, "s VERIFIED SAT"],
  ["a.cnf a.drat --engine proved", 0, "s VERIFIED UNSAT"],
  ["b.cnf b.sol --expect unsat", 1, "s REJECTED"],
  ["a.cnf wrong.lrat", 1, "s REJECTED"],
  ["a.cnf a.lrat --format grit", 1, "s REJECTED"],
  ["a.cnf a.idrup", 3, "s UNDECIDED"],
  ["a.cnf a.lrat --max-memory 1k", 3, "s UNDECIDED"],
])("check %s exits with %i", async (words, code, lastLine) => {
  const result = await proofseal(["check", ...words.split(" ")], { cwd: folderWith(FILES) });
  expect(result).toMatchObject({ code, lastLine, stderr: "" });
});

test.each([
  ["check a.cnf none.lrat", /cannot read none.lrat: there is no such file/],
  ["check a.cnf .", /it is a directory/],
  ["check a.cnf", /give a FORMULA and its CERTIFICATE/],
  ["check - -", /only one file/],
  ["check a.cnf a.lrat extra", /too many arguments/],
  ["check a.cnf a.lrat --expect nothing", /unsat/],
  ["check a.cnf a.lrat --jsno", /--json/],
  ["check a.cnf a.lrat --timeout soon", /seconds/],
  ["chekc", /check/],
  ["", /Usage/],
])("%j is wrong usage", async (words, message) => {
  const result = await proofseal(words.split(" ").filter(Boolean), { cwd: folderWith(FILES) });
  expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("--help and --version", async () => {
  expect(await proofseal(["--version"])).toMatchObject({ code: 0, lastLine: VERSION });
  expect(await proofseal(["check", "--help"])).toMatchObject({ code: 0, stdout: expect.stringContaining("--expect") });
});

test("a rejection shows the step and underlines the fault", async () => {
  const { stdout } = await proofseal(["check", "a.cnf", "wrong.lrat"], { cwd: folderWith(FILES) });
  expect(stdout.split("\n")).toEqual([
    "error[unknown-hint]: hint 9 names no live clause: it is never derived",
    "  --> wrong.lrat:2",
    " 2 | 6 0 5 3 9 0",
    "   |         ^",
    "s REJECTED",
    "",
  ]);
});

test("--json prints one verdict and nothing else, from standard input too", async () => {
  const { code, stdout } = await proofseal(["check", "a.cnf", "-", "--json"], { cwd: folderWith(FILES), input: LRAT });
  expect([code, JSON.parse(stdout).conclusion]).toEqual([0, { kind: "unsat" }]);
});

test.skipIf(process.platform === "win32")("a named pipe is read once", async () => {
  const cwd = folderWith(FILES);
  execFileSync("mkfifo", ["pipe"], { cwd });
  const [result] = await Promise.all([proofseal(["check", "a.cnf", "pipe"], { cwd }), writeFile(`${cwd}/pipe`, LRAT)]);
  expect(result.lastLine).toBe("s VERIFIED UNSAT");
});

test("a pipe that stalls does not hold the process once the answer is given", async () => {
  const child = spawn(process.execPath, [CLI, "check", "a.cnf", "-", "--timeout=0.1"], { cwd: folderWith(FILES) });
  expect(await once(child, "exit")).toEqual([3, null]);
});

test.skipIf(process.platform === "win32")("a name or a line cannot forge output", async () => {
  const name = "x\ns VERIFIED UNSAT\n::error::\x1b[2J##[error].lrat";
  const cwd = folderWith({ ...FILES, [name]: "5 \x1b[31m 0\n" });
  const { stdout } = await proofseal(["check", "a.cnf", name], { cwd });
  expect(stdout.match(/^(s |::).*/gm)).toEqual(["s REJECTED"]);
  expect(stdout).not.toContain("\x1b");
  expect(stdout).not.toContain("##[");
});

test("--emit-lrat leaves a file only for a proof that holds", async () => {
  const cwd = folderWith(FILES);
  await proofseal(["check", "a.cnf", "a.drat", "--emit-lrat", "out.lrat"], { cwd });
  const { stdout } = await proofseal(["check", "a.cnf", "out.lrat", "--json"], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ status: "verified", inputs: [{}, { format: "lrat" }] });
  expect((await proofseal(["check", "b.cnf", "a.drat", "--emit-lrat", "none.lrat"], { cwd })).code).toBe(1);
  expect(existsSync(join(cwd, "none.lrat"))).toBe(false);
  await proofseal(["check", "b.cnf", "a.drat", "--emit-lrat", "a.lrat"], { cwd });
  expect(readFileSync(join(cwd, "a.lrat"), "utf8")).toBe(LRAT);
});

test("the progress bar gives bytes, rate and time left", () => {
  expect(describeProgress({ bytes: 1e9, totalBytes: 4e9 }, 5)).toBe(
    "[######------------------]  25%  1.0 GB of 4.0 GB  200 MB/s  15.0 s left",
  );
  expect(describeProgress({ bytes: 1e9 }, 5)).toBe("1.0 GB  200 MB/s");
});

test("sizes take decimal and binary units", () => {
  expect(["512", "2k", "1.5GB", "1MiB"].map(SIZE.read)).toEqual([512, 2000, 1.5e9, 2 ** 20]);
  expect(SIZE.read("lots")).toBeUndefined();
});

test.each([0, 8000, 20_000])("with %i bytes of comment, no option gives what an idle one does", async (length) => {
  const formula = `c ${"x".repeat(length)}\n${CNF}`;
  const cwd = folderWith({ ...FILES, "a.cnf": formula });
  const shown = async (...words: string[]) => {
    const { code, stdout, stderr } = await proofseal(["check", "a.cnf", ...words], { cwd });
    return `${code} ${stderr}${stdout.replace(/ in [\d.]+ m?s/, "")}`;
  };
  for (const name of ["a.lrat", "wrong.lrat", "a.idrup", "absent"]) {
    expect(await shown(name)).toBe(await shown(name, "--engine", "fast"));
  }
  expect(await shown("a.lrat")).toContain(createHash("sha256").update(formula).digest("hex"));
});
