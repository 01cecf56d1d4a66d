// A stalled pipe and a small heap end a run with an answer.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI, folderWith, proofseal } from "../support/cli.ts";
import { CNF, LRAT, WRONG_LRAT } from "../support/samples.ts";

describe("a signing run past --timeout", () => {
  const SIGNED = ["--sign-key", "key.private.jwk", "--envelope", "signed", "--json"];
  /** Enough for the checker to start on, since it reads in blocks. */
  const FILLER = "7 d 1 0\n".repeat(200_000);

  test.each([
    ["nothing", "", 3, false],
    ["a whole proof", LRAT + FILLER, 3, false],
    ["a wrong proof", WRONG_LRAT + FILLER, 1, false],
    ["a wrong proof that never ends", WRONG_LRAT + FILLER, 1, true],
  ])("on a pipe that has given %s is unsigned, and says so", async (_, given, code, goesOn) => {
    const cwd = folderWith({ "a.cnf": CNF, signed: "an earlier run's" });
    await proofseal(["keygen", "--out", "key"], { cwd });
    const child = spawn(process.execPath, [CLI, "check", "a.cnf", "-", "--timeout", "2", ...SIGNED], { cwd });
    child.stdin.on("error", () => {}).write(given);
    const feeder = setInterval(() => goesOn && child.stdin.write("7 d 1 0\n"), 20);
    onTestFinished(() => clearInterval(feeder));
    const [stdout, [exitCode]] = await Promise.all([text(child.stdout), once(child, "exit")]);
    expect([exitCode, JSON.parse(stdout).warnings]).toEqual([
      code,
      expect.arrayContaining([expect.stringContaining("unsigned: standard input did not end")]),
    ]);
    expect(readFileSync(join(cwd, "signed"), "utf8")).toBe("");
  });

  test("on files is still signed", async () => {
    const cwd = folderWith({ "a.cnf": CNF, "a.lrat": LRAT + FILLER.repeat(4) });
    await proofseal(["keygen", "--out", "key"], { cwd });
    expect((await proofseal(["check", "a.cnf", "a.lrat", "--timeout", "0.001", ...SIGNED], { cwd })).code).toBe(3);
    expect(JSON.parse(readFileSync(join(cwd, "signed"), "utf8")).signatures).toHaveLength(1);
  });
});

describe("a small heap", () => {
  const COUNT = 300_000;
  const each = (make: (index: number) => string) => Array.from({ length: COUNT }, (_, at) => make(at + 1)).join("");
  const sum = each((index) => `1 y${index} `);
  const FILES = {
    "chain.cnf": `p cnf ${COUNT + 1} ${COUNT + 2}\n1 0\n${each((at) => `-${at} ${at + 1} 0\n`)}-${COUNT + 1} 0\n`,
    "chain.drat": "0\n",
    "wide.opb": `min: ${sum};\n${sum}>= 1 ;\n`,
    "wide.sol": `s SATISFIABLE\nv ${each((index) => `y${index} `)}\n`,
    cubes: "a 1 0\na -1 0\n",
    "leaves/1": "0\n",
    "leaves/2": "0\n",
  };
  const run = (megabytes: number, ...args: string[]) =>
    proofseal(args, { cwd: folderWith(FILES), env: { NODE_OPTIONS: `--max-old-space-size=${megabytes}` } });

  test.each([
    [["check", "wide.opb", "wide.sol"]],
    [["check", "wide.opb", "wide.sol", "--engine=proved"]],
    [["check", ".", "--threads=2", "--engine=proved"]],
    [["encode", "pigeonhole:pigeons=1,holes=3000000", "--format=opb"]],
  ])("leaves %j undecided", async (args) => {
    for (const megabytes of [16, 32]) {
      const { code, stdout, stderr } = await run(megabytes, ...args);
      expect([code, stdout + stderr]).toEqual([3, expect.stringContaining("[limit-memory]")]);
    }
  });

  test.each([
    [["chain.drat"]],
    [["chain.drat", "--engine=proved"]],
    [["--cubes=cubes", "--leaves=leaves/{n}", "--threads=2", "--engine=proved"]],
  ])("does not stop a check whose memory lies outside it: %j", async (args) => {
    expect((await run(16, "check", "chain.cnf", ...args)).code).toBe(0);
  });
});
