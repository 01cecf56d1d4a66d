import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { check } from "../../src/library/node.ts";
import { folderWith } from "../support/cli.ts";
import { CNF, LRAT, WRONG_LRAT } from "../support/samples.ts";
import { runAction } from "./support/runner.ts";
import { read } from "./support/workflows.ts";

const digestOf = (text: string) => createHash("sha256").update(text).digest("hex");
const withCrlf = (text: string) => text.replaceAll("\n", "\r\n");
const CONVERTED = /only its line ends differ, CRLF in place of LF.*\.gitattributes.*core\.autocrlf false/;

test.concurrent.each([
  ["a check", LRAT, "unsat"],
  ["a negative fixture", WRONG_LRAT, "rejected"],
])("the pin of %s fails on Windows, and says why", async (_what, certificate, expected) => {
  const entry = { formula: "a.cnf", certificate: "a.lrat", sha256: digestOf(CNF), expect: expected };
  const files = {
    "a.cnf": CNF,
    "a.lrat": certificate,
    "proofseal.json": JSON.stringify({ version: 2, checks: [entry] }),
  };
  const job = { files, inputs: { "upload-artifact": "false" } };
  expect((await runAction(job)).code).toBe(0);
  expect(await runAction({ ...job, convertsLineEnds: true })).toMatchObject({
    code: 1,
    verdicts: [{ error: { code: "digest-mismatch" } }],
    errors: [{ file: "a.cnf", message: expect.stringMatching(CONVERTED) }],
  });
});

/** A line end of this lies across two pieces of the file as it is read. */
const LONG = `c ${"x".repeat(2 ** 20 - 3)}\n${CNF}`;

test.each([
  ["a pin that was made on Windows", CNF, withCrlf(CNF), /LF in place of CRLF/],
  ["a line end across two reads", withCrlf(LONG), LONG, CONVERTED],
  ["a formula that has changed besides", withCrlf(`c more\n${CNF}`), CNF, /restore the formula/],
  ["a carriage return that ends no line", `c a\rb\n${CNF}`, `c ab\n${CNF}`, /restore the formula/],
])("%s is told for what it is", async (_what, formula, pinned, message) => {
  const { error } = await check({ formula, certificate: LRAT, formulaSha256: digestOf(pinned) });
  expect(error).toMatchObject({ code: "digest-mismatch", message: expect.stringMatching(message) });
});

test.each([
  ["core.autocrlf", "[core]\nautocrlf = true\n", ""],
  ["text=auto", "[core]\neol = crlf\n", "* text=auto\n"],
])("the reusable workflow's checkout undoes %s", (_what, config, attributes) => {
  const cwd = folderWith({ "a.cnf": CNF, ".gitattributes": attributes, config });
  const windows = { PATH: process.env.PATH, GIT_CONFIG_SYSTEM: join(cwd, "config") };
  const git = (env, ...args) => execFileSync("git", args, { cwd, env: { ...windows, ...env }, stdio: "pipe" });
  const checkedOut = (env) => {
    rmSync(join(cwd, "a.cnf"));
    git(env, "checkout", "a.cnf");
    return readFileSync(join(cwd, "a.cnf"), "utf8");
  };
  git({}, "init");
  git({}, "add", ".");
  const [checkout] = parse(read(".github/workflows/cubes.yml")).jobs.shard.steps;
  expect([checkedOut({}), checkedOut(checkout.env)]).toEqual([withCrlf(CNF), CNF]);
});
