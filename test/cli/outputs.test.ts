// What holds for every option that names an output file.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { OutputFile } from "../../src/hosts/node/output-file.ts";
import { numberedLines, sha256 } from "../input/support.ts";
import { CLI, folderWith, proofseal } from "../support/cli.ts";
import { CNF, DRAT, LRAT } from "../support/samples.ts";

const PATIENCE = { timeout: 30_000 };
const SIGNED = ["--sign-key", "key.private.jwk", "--envelope"];
const COMMANDS: [string, string[], RegExp][] = [
  ["--emit-lrat", ["check", "a.cnf", "a.drat", "--emit-lrat"], /^([-\d d]+\n)+$/],
  ["--envelope", ["check", "a.cnf", "a.lrat", ...SIGNED], /^\{"payloadType".*\}\n$/],
  ["--envelope of a directory", ["check", ".", ...SIGNED], /^(\{"payloadType".*\}\n){2}$/],
  ["export --out", ["export", "--coq", "a.cnf", "a.lrat", "--out"], /Theorem/],
];

async function stage() {
  const cwd = folderWith({ "a.cnf": CNF, "a.drat": DRAT, "a.lrat": LRAT });
  await proofseal(["keygen", "--out", "key"], { cwd });
  return { cwd, drafts: () => readdirSync(cwd).filter((name) => name.endsWith(".part")) };
}

/** Runs the command line as `"$@"` in a shell script. */
function inShell(script: string, args: string[], cwd: string) {
  return spawnSync("sh", ["-c", script, "sh", process.execPath, CLI, ...args], { cwd, encoding: "utf8" });
}

describe.each(COMMANDS)("%s", (_, args, content) => {
  test('takes "-" for standard output, and the report moves to standard error', async () => {
    const { cwd } = await stage();
    const { code, stdout, stderr } = await proofseal([...args, "-"], { cwd });
    expect([code, existsSync(join(cwd, "-"))]).toEqual([0, false]);
    expect(stdout).toMatch(content);
    expect(stdout).not.toMatch(/^s VERIFIED/m);
    expect(stderr).toMatch(/^s VERIFIED UNSAT\n$/m);
  });

  test("compresses a file named .gz", async () => {
    const { cwd } = await stage();
    expect((await proofseal([...args, "out.gz"], { cwd })).code).toBe(0);
    expect(String(gunzipSync(readFileSync(join(cwd, "out.gz"))))).toMatch(content);
  });

  test("refuses another compression before it checks", async () => {
    const { cwd } = await stage();
    const result = await proofseal([...args, "out.xz"], { cwd });
    expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining("writes no .xz files") });
    expect(existsSync(join(cwd, "out.xz"))).toBe(false);
  });

  test.runIf(existsSync("/dev/full"))("on a full disk is exit 2, with the cause", async () => {
    const { code, stderr } = await proofseal([...args, "/dev/full"], await stage());
    expect([code, stderr]).toEqual([2, expect.stringContaining("cannot write /dev/full: there is no space left")]);
  });

  test("past the limit on a file's size is exit 2, and leaves nothing", async () => {
    const { cwd, drafts } = await stage();
    const { status, stderr } = inShell('ulimit -f 0; "$@"', [...args, "out"], cwd);
    expect([status, stderr]).toEqual([2, expect.stringContaining("cannot write out: the file is too large")]);
    expect([drafts(), existsSync(join(cwd, "out"))]).toEqual([[], false]);
  });
});

test("--json moves to standard error too", async () => {
  const args = ["check", "a.cnf", "-", "--emit-lrat", "-", "--json"];
  const { cwd } = await stage();
  const { stdout, stderr } = await proofseal(args, { cwd, input: DRAT });
  expect(JSON.parse(stderr).status).toBe("verified");
  expect((await proofseal(["check", "a.cnf", "-"], { cwd, input: stdout })).code).toBe(0);
});

test.each([
  [["check", "a.cnf", "a.drat", "--emit-lrat", "-", ...SIGNED, "-"], "cannot share standard output"],
  [["split", "a.cnf", "--cubes", "a.cnf", "--out", "-"], "--print writes one formula"],
])("%j is wrong usage", async (args, advice) => {
  expect(await proofseal(args, await stage())).toMatchObject({ code: 2, stderr: expect.stringContaining(advice) });
});

test("a journal is refused a name that promises compression", async () => {
  const journal = join(folderWith({}), "journal.gz");
  const args = ["check", "base.cnf", "--cubes=cubes.icnf", "--leaves=leaf{n}.lrat", "--journal", journal];
  expect((await proofseal(args, { cwd: resolve("examples/cubes") })).stderr).toContain("is never compressed");
});

test("a printed key signs, and a compressed envelope verifies", async () => {
  const { stdout } = await proofseal(["keygen", "--out", "-"]);
  const { d: _secret, ...publicJwk } = JSON.parse(stdout);
  const cwd = folderWith({ "a.cnf": CNF, "a.lrat": LRAT, "key.private.jwk": stdout, pub: JSON.stringify(publicJwk) });
  await proofseal(["check", "a.cnf", "a.lrat", ...SIGNED, "a.intoto.jsonl.gz"], { cwd });
  expect((await proofseal(["verify", "a.intoto.jsonl.gz", "--key", "pub", "a.cnf"], { cwd })).code).toBe(0);
});

test.each([0, 3_000_000])("%i bytes from a buffer that is reused are compressed whole", (length) => {
  const path = join(folderWith({}), "out.GZ");
  const [content, buffer] = [numberedLines(length), Buffer.alloc(1000)];
  const file = new OutputFile(path);
  for (let at = 0; at < length; at += buffer.length) file.write(buffer.subarray(0, content.copy(buffer, 0, at)));
  file.keep();
  expect(sha256(gunzipSync(readFileSync(path)))).toBe(sha256(content));
});

describe.runIf(existsSync("/dev/full"))("a full standard output", () => {
  test.each([[["check", "a.cnf", "a.lrat"]], [["encode", "schur:colors=2,n=4"]], [["--help"]]])(
    "is exit 2 for %j",
    async (args) => {
      const { cwd } = await stage();
      const { status, stderr } = inShell('"$@" > /dev/full', args, cwd);
      expect([status, stderr]).toEqual([2, expect.stringContaining("cannot write standard output: there is no space")]);
      expect(inShell('"$@" > /dev/full 2>&1', args, cwd).status).toBe(2);
    },
  );
});

describe.each(["SIGINT", "SIGTERM", "SIGHUP"] as const)("%s", (signal) => {
  test.each([[["check", "a.cnf", "-", "--emit-lrat", "out"]], [["export", "--coq", "a.cnf", "-", "--out", "out"]]])(
    "ends %j, and leaves no draft",
    async (args) => {
      const { cwd, drafts } = await stage();
      const child = spawn(process.execPath, [CLI, ...args], { cwd, stdio: ["pipe", "ignore", "ignore"] });
      await expect.poll(drafts, PATIENCE).toHaveLength(1);
      child.kill(signal);
      expect(await once(child, "exit")).toEqual([null, signal]);
      expect([drafts(), existsSync(join(cwd, "out"))]).toEqual([[], false]);
    },
  );
});

test("a signal ends a split between two files", async () => {
  const cwd = folderWith({ "a.cnf": CNF, "a.icnf": "a 1 0\n".repeat(20_000) });
  const child = spawn(process.execPath, [CLI, "split", "a.cnf", "--cubes", "a.icnf", "--out", "."], { cwd });
  await expect.poll(() => existsSync(join(cwd, "leaf1.cnf")), PATIENCE).toBe(true);
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([null, "SIGTERM"]);
  expect(readdirSync(cwd).filter((name) => /part$|leaf20000/.test(name))).toEqual([]);
});
