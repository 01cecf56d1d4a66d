import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { TWO_PIGEONS, veripb } from "../statements/support.ts";
import { CLI, folderWith, proofseal } from "../support/cli.ts";
import { CNF, DRAT, LRAT, MODEL, SATISFIABLE_CNF, WRONG_LRAT } from "../support/samples.ts";

const STAND_IN = resolve("test/solver/stand-in.mjs");
const SOLVER = `"${process.execPath}" "${STAND_IN}"`;
const UNSAT = { proof: LRAT, stdout: "s UNSATISFIABLE\n", code: 20 };
const SAT = { proof: "", stdout: `c solving\n${MODEL}`, code: 10 };
const PATIENCE = { timeout: 30_000 };

/** A folder with the formulas, and a PATH that holds only the stand-in, under these names. */
function stage(plan: object, programs: string[] = []) {
  const cwd = folderWith({
    "plan.json": JSON.stringify(plan),
    "unsat.cnf": CNF,
    "sat.cnf": SATISFIABLE_CNF,
    "min.opb": "min: 1 x1;\n1 x1 >= 0;\n",
  });
  const env = { PATH: join(cwd, "bin"), TMPDIR: join(cwd, "tmp"), PROOFSEAL_SOLVER: programs.length > 0 ? "" : SOLVER };
  for (const folder of [env.PATH, env.TMPDIR]) mkdirSync(folder);
  for (const name of programs) {
    writeFileSync(join(env.PATH, name), `#!${process.execPath}\nimport("${pathToFileURL(STAND_IN)}");\n`);
    chmodSync(join(env.PATH, name), 0o755);
  }
  const read = (name: string) => readFileSync(join(cwd, name), "utf8");
  const seen = () => JSON.parse(read("seen.json"));
  return {
    cwd,
    env,
    read,
    seen,
    async prove(...args: string[]) {
      const result = await proofseal(["prove", "--json", ...args], { cwd, env });
      return { ...result, verdict: result.stdout && JSON.parse(result.stdout) };
    },
    async expectNothingLeft() {
      await expect.poll(() => seen().pids.filter(isAlive), PATIENCE).toEqual([]);
      await expect.poll(() => readdirSync(env.TMPDIR), PATIENCE).toEqual([]);
    },
  };
}

/** In a container, an orphan that has ended may never be reaped. */
function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

describe("an honest solver", () => {
  test("has its proof checked from a pipe, and stored only on request", async () => {
    const { prove, read, cwd, expectNothingLeft } = stage({ ...UNSAT, hasHelper: true });
    const { code, verdict } = await prove("unsat.cnf", "--keep", "kept.lrat");
    expect([code, verdict.conclusion, read("seen-pipe"), read("kept.lrat")]).toEqual([
      0,
      { kind: "unsat" },
      "true",
      LRAT,
    ]);
    expect(verdict.inputs).toMatchObject([
      { name: "unsat.cnf", format: "dimacs" },
      { name: "kept.lrat", format: "lrat", sha256: createHash("sha256").update(LRAT).digest("hex") },
    ]);
    expect(readdirSync(cwd).filter((name) => name.startsWith("kept"))).toEqual(["kept.lrat"]);
    await expectNothingLeft();
  });

  test.each([undefined, "", "2 0\n"])("has its model checked, after the proof %j", async (proof) => {
    const { prove, read } = stage({ ...SAT, proof });
    const { verdict } = await prove("sat.cnf", "--keep", "kept");
    expect(verdict).toMatchObject({ conclusion: { kind: "sat" }, inputs: [{ role: "formula" }, { format: "model" }] });
    expect(read("kept")).toBe(MODEL);
  });

  test("gets a plain copy of a compressed formula from standard input", async () => {
    const { cwd, env, seen } = stage(UNSAT);
    expect((await proofseal(["prove", "-"], { cwd, env, input: gzipSync(CNF) })).lastLine).toBe("s VERIFIED UNSAT");
    expect(seen().formula).toBe(CNF);
  });

  test.each([
    ["cadical", `${CNF}%\n0\n\n`, DRAT, CNF],
    [
      "roundingsat",
      "1 x1 = 2;\n",
      veripb("rup >= 1;"),
      "* #variable= 1 #constraint= 2 #equal= 0 intsize= 0\n1 x1 = 2;\n",
    ],
  ])("gets the formula as %s needs it", async (program, input, proof, expected) => {
    const { cwd, env, seen } = stage({ proof }, [program]);
    expect((await proofseal(["prove", "-"], { cwd, env, input })).lastLine).toBe("s VERIFIED UNSAT");
    expect(seen().formula).toBe(expected);
  });

  test("proves a problem's sentence", async () => {
    const { verdict } = await stage({ ...SAT, stdout: "v 1 -2 -3 4 -5 6 7 -8 0\n" }).prove(
      "--problem",
      "schur:colors=2,n=4",
    );
    expect(verdict).toMatchObject({
      statement: expect.stringContaining("S(2) >= 4"),
      witness: { coloring: [1, 2, 2, 1] },
    });
    expect(verdict.inputs).toHaveLength(2);
  });

  test.each([
    [UNSAT, 0],
    [{ proof: WRONG_LRAT, repeated: "7 d 1 0\n", repeats: 1e6 }, 1],
  ])("gets a signed verdict, whatever it is", async (plan, code) => {
    const { prove, cwd, read } = stage(plan);
    await proofseal(["keygen", "--out", "key"], { cwd });
    expect((await prove("unsat.cnf", "--sign-key", "key.private.jwk", "--envelope", "signed")).code).toBe(code);
    expect(JSON.parse(read("signed")).signatures).toHaveLength(1);
  });
});

describe("never verified", () => {
  test.each([
    ["a wrong proof", "unsat.cnf", { ...UNSAT, proof: WRONG_LRAT }, 1, expect.any(String)],
    ["a bare UNSAT", "sat.cnf", { ...UNSAT, proof: undefined }, 1, "empty-certificate"],
    ["a bare SAT", "sat.cnf", { stdout: "s SATISFIABLE\n", code: 10 }, 1, "empty-certificate"],
    ["a wrong model", "unsat.cnf", SAT, 1, "clause-not-satisfied"],
    [
      "a model of a formula that the solver rewrote",
      "unsat.cnf",
      { ...SAT, formula: SATISFIABLE_CNF },
      1,
      "solver-contradiction",
    ],
    ["SAT after a refutation", "unsat.cnf", { ...SAT, proof: LRAT }, 1, "solver-contradiction"],
    ["an optimum with a model alone", "min.opb", { stdout: "s OPTIMUM FOUND\nv x1\n" }, 1, "empty-certificate"],
    [
      "an optimum with loose bounds",
      "min.opb",
      { proof: veripb("", "BOUNDS 0 1 : x1"), code: 30 },
      1,
      "solver-contradiction",
    ],
    ["both answers", "sat.cnf", { ...SAT, code: 20 }, 1, "solver-contradiction"],
    ["a crash after a whole proof", "unsat.cnf", { ...UNSAT, signal: "SIGKILL" }, 3, "solver-failed"],
    ["a failure in the midst of a line", "unsat.cnf", { proof: "5 2 0 1", code: 1 }, 3, "solver-failed"],
    ["UNKNOWN", "unsat.cnf", { proof: "2 0\n", stdout: "s UNKNOWN\n" }, 3, "solver-gave-up"],
    ["silence", "unsat.cnf", {}, 3, "solver-gave-up"],
  ])("%s", async (_, formula, plan, code, reason) => {
    const { prove, cwd, read, expectNothingLeft } = stage(plan);
    writeFileSync(join(cwd, "kept"), "earlier");
    expect(await prove(formula, "--keep", "kept")).toMatchObject({ code, verdict: { error: { code: reason } } });
    // Only a rejected certificate replaces what was there.
    expect(read("kept") === "earlier").toBe(code === 3);
    await expectNothingLeft();
  });

  test("a failure, which quotes the solver's complaint as text", async () => {
    const { verdict } = await stage({ stderr: "note\nout of \x1b[1mmemory\n", code: 1 }).prove("unsat.cnf");
    expect(verdict.error.message).toMatch(/exit code 1; its last words were "out of \\x1b\[1mmemory"$/);
  });

  test("a wrong step, at which a solver that goes on is stopped", async () => {
    const { prove, expectNothingLeft } = stage({
      proof: WRONG_LRAT,
      repeated: "7 d 1 0\n",
      repeats: 1e9,
      hasHelper: true,
    });
    expect((await prove("unsat.cnf")).verdict).toMatchObject({ status: "rejected", error: { line: 2 } });
    await expectNothingLeft();
  });

  test("a solver that outlasts the time limit, even with a whole proof", async () => {
    const { prove, cwd, expectNothingLeft } = stage({ ...UNSAT, hangs: true, hasHelper: true });
    expect(await prove("unsat.cnf", "--timeout", "2")).toMatchObject({
      code: 3,
      verdict: { error: { code: "limit-time" } },
    });
    // On a busy machine it may not have got as far as saying who it is.
    if (existsSync(join(cwd, "seen.json"))) await expectNothingLeft();
  });

  test.each(["SIGINT", "SIGTERM", "SIGKILL"] as const)("a run that is ended by %s", async (signal) => {
    const { cwd, env, seen, expectNothingLeft } = stage({ hangs: true, hasHelper: true });
    const child = spawn(process.execPath, [CLI, "prove", "unsat.cnf"], { cwd, env, stdio: "ignore" });
    const ending = new Promise((done) => child.on("exit", done));
    await expect.poll(seen, PATIENCE).toHaveProperty("pids");
    child.kill(signal);
    expect(await ending).not.toBe(0);
    await expectNothingLeft();
  });
});

describe("--keep", () => {
  const PADDING = { repeated: "7 d 1 0\n", repeats: 300 };
  const digestOf = (path: string) => createHash("sha256").update(readFileSync(path)).digest("hex");

  test.each(["kept.lrat", "kept.lrat.gz"])("stores all of a rejected proof as %s, which fails alike", async (name) => {
    const { prove, cwd } = stage({ ...UNSAT, proof: WRONG_LRAT, ...PADDING });
    const { code, verdict } = await prove("unsat.cnf", "--keep", name);
    expect([code, verdict.error, verdict.warnings]).toMatchObject([1, { input: name, line: 2 }, []]);
    expect(verdict.inputs[1]).toMatchObject({ name, sha256: digestOf(join(cwd, name)) });
    const stored = readFileSync(join(cwd, name));
    const content = String(name.endsWith(".gz") ? gunzipSync(stored) : stored);
    expect(content === WRONG_LRAT + PADDING.repeated.repeat(300_000)).toBe(true);
    const again = await proofseal(["check", "unsat.cnf", name, "--json"], { cwd });
    expect(JSON.parse(again.stdout).error).toMatchObject({ code: verdict.error.code, line: 2 });
  });

  test.each([[[]], [["--timeout", "2.5"]]])("stops a solver that goes on after a rejection (%j)", async (flags) => {
    const { prove, read, expectNothingLeft } = stage({ proof: WRONG_LRAT, ...PADDING, hangs: true });
    const { verdict } = await prove("unsat.cnf", "--keep", "kept", ...flags);
    // On a busy machine the time may be up before the solver has written anything.
    if (flags.length > 0 && verdict.error.code === "limit-time") return;
    expect(verdict).toMatchObject({ status: "rejected", warnings: [expect.stringContaining("only the start")] });
    expect(read("kept").startsWith(WRONG_LRAT)).toBe(true);
    await expectNothingLeft();
  });

  test("signs the digest of a compressed file as it is stored", async () => {
    const { prove, cwd } = stage(UNSAT);
    const { verdict } = await prove("unsat.cnf", "--keep", "kept.gz");
    expect(verdict).toMatchObject({ status: "verified", inputs: [{}, { sha256: digestOf(join(cwd, "kept.gz")) }] });
  });

  test.each([
    ["unsat.cnf", UNSAT, LRAT, "s VERIFIED UNSAT"],
    ["unsat.cnf", { ...UNSAT, proof: WRONG_LRAT }, WRONG_LRAT, "s REJECTED"],
    ["sat.cnf", { ...SAT, proof: "2 0\n" }, MODEL, "s VERIFIED SAT"],
  ])("prints nothing but the certificate for %s", async (formula, plan, stdout, answer) => {
    const result = await proofseal(["prove", formula, "--keep", "-"], stage(plan));
    expect(result).toMatchObject({ stdout, stderr: expect.stringContaining(answer) });
  });

  test.runIf(existsSync("/dev/full"))("on a full disk is exit 2", async () => {
    const result = await stage(UNSAT).prove("unsat.cnf", "--keep", "/dev/full");
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("no space left") });
  });
});

describe("a directory", () => {
  /** The stand-in refutes every formula alike, which is wrong for the satisfiable one. */
  function stageSuite(files: Record<string, string | Uint8Array>, programs?: string[]) {
    return { ...stage({ ...UNSAT, proof: programs ? DRAT : LRAT }, programs), suite: folderWith(files) };
  }

  test("has each formula solved, whatever the others gave", async () => {
    const files = {
      "f10.cnf": CNF,
      "f9.cnf": SATISFIABLE_CNF,
      "deep/f.cnf.gz": gzipSync(CNF),
      ".git/x.cnf": "",
      a: "",
    };
    const { prove, suite, cwd, env } = stageSuite(files);
    symlinkSync("nowhere", join(suite, "lost.cnf"));
    symlinkSync(suite, join(suite, "deep/circle"));
    const { code, verdict } = await prove(suite);
    expect([code, verdict]).toMatchObject([
      1,
      [
        { name: join(suite, "deep/f.cnf.gz"), status: "verified" },
        { name: join(suite, "f9.cnf"), status: "rejected" },
        { name: join(suite, "f10.cnf"), status: "verified" },
        { name: join(suite, "lost.cnf"), error: { code: "unreadable-file" } },
      ],
    ]);
    const { stdout } = await proofseal(["prove", suite], { cwd, env });
    expect(stdout).toMatch(/c rejected {2}\S+f9\.cnf .*c 4 checks: 2 rejected, 2 verified\ns REJECTED\n$/s);
  });

  test("has its certificates kept where a gate pairs them, and its verdicts signed", async () => {
    const { prove, suite, cwd, read } = stageSuite({ "a.cnf": CNF, "b/c.cnf": CNF, "b/c.cnf.gz": gzipSync(CNF) });
    await proofseal(["keygen", "--out", "key"], { cwd });
    const signed = ["--sign-key", "key.private.jwk", "--envelope", "signed"];
    expect((await prove(suite, "--keep", "kept", ...signed)).code).toBe(0);
    const kept = readdirSync(join(cwd, "kept"), { recursive: true }).sort();
    expect(kept).toEqual(["a.lrat", "b", "b/c.cnf.gz.lrat", "b/c.cnf.lrat"]);
    expect(read("signed").trim().split("\n")).toHaveLength(3);
    const verifying = ["verify", "signed", "--key", "key.public.jwk", "kept/a.lrat", "--expect", "unsat"];
    expect((await proofseal(verifying, { cwd })).code).toBe(0);
    await prove(join(suite, "a.cnf"), join(suite, "b/c.cnf"), "--keep", suite);
    expect((await proofseal(["check", suite])).lastLine).toBe("s VERIFIED UNSAT");
  });

  test("is undecided where a formula has no solver", async () => {
    const { prove, suite } = stageSuite({ "a.opb": "1 x1 >= 1;\n", "b.cnf": CNF }, ["kissat"]);
    const unsupported = { name: join(suite, "a.opb"), error: { code: "unsupported" } };
    expect(await prove(suite)).toMatchObject({ code: 3, verdict: [{ status: "verified" }, unsupported] });
  });

  test("fails if it has no formula", async () => {
    const { prove, suite } = stageSuite({ "notes.txt": "" });
    const result = await prove("unsat.cnf", suite);
    expect(result).toMatchObject({
      code: 1,
      verdict: [{ status: "verified" }, { error: { code: "nothing-to-check" } }],
    });
  });
});

describe("the choice of solver", () => {
  const optionsOf = (args: string[]) => args.map((arg) => arg.replace(/\/.*\//, ""));

  test.each([
    [["cadical", "kissat"], { ...UNSAT, help: "--lrat=bool" }, ["--lrat=true", "formula.cnf", "proof"], "cadical.lrat"],
    [["cadical"], { ...UNSAT, proof: DRAT }, ["formula.cnf", "proof"], "cadical.drat"],
    [["kissat", "roundingsat"], { ...UNSAT, proof: DRAT }, ["formula.cnf", "proof"], "kissat.drat"],
  ])("among %j", async (programs, plan, args, name) => {
    const { prove, seen } = stage(plan, programs);
    expect((await prove("unsat.cnf")).verdict).toMatchObject({ status: "verified", inputs: [{}, { name }] });
    expect(optionsOf(seen().args)).toEqual(args);
  });

  test.each([
    [["roundingsat"], []],
    [
      ["cadical", "roundingsat"],
      ["--encoding", "opb"],
    ],
  ])("gives RoundingSat the OPB encoding, among %j", async (programs, flags) => {
    const { prove, seen } = stage({ proof: veripb("pol 1 2 + 3 +;") }, programs);
    expect((await prove("--problem", TWO_PIGEONS, ...flags)).verdict.statement).toContain("2 pigeons cannot");
    expect(optionsOf(seen().args)).toEqual(["--print-sol=1", "--proof-log=proof", "formula.opb"]);
  });

  test("names the oldest RoundingSat where one answers, but writes no proof to the pipe", async () => {
    const { prove } = stage({ stdout: "s UNSATISFIABLE\n", code: 20 }, ["roundingsat"]);
    expect((await prove("--problem", TWO_PIGEONS)).verdict.error).toMatchObject({
      code: "empty-certificate",
      message: expect.stringContaining("June 2025"),
    });
    expect(readFileSync("docs/prove.md", "utf8")).toContain("June 2025");
  });

  test("follows --solver, whose words no shell sees", async () => {
    const { prove, seen, cwd } = stage(UNSAT, ["cadical"]);
    expect((await prove("unsat.cnf", "--solver", `${SOLVER} --out={proof} '$HOME a' ; >made`)).code).toBe(0);
    expect(optionsOf(seen().args)).toEqual(["--out=proof", "$HOME a", ";", ">made", "formula.cnf"]);
    expect(existsSync(join(cwd, "made"))).toBe(false);
  });

  test.each([
    [["unsat.cnf"], "apt install cadical"],
    [["--problem", TWO_PIGEONS, "--encoding", "opb"], "build RoundingSat"],
    [["unsat.cnf", "--solver", "absent"], "absent: it is not on PATH"],
    [["unsat.cnf", "--solver", "other 'a"], "open quote"],
    [["unsat.cnf", "--keep", "./unsat.cnf"], "would overwrite unsat.cnf"],
    [["unsat.cnf", "--keep", "a.lrat.zst"], "writes no .zst files"],
    [["unsat.cnf", "sat.cnf", "--keep", "-"], "--keep takes a directory"],
    [["."], "apt install cadical"],
    [[".", "--solver", "absent"], "absent: it is not on PATH"],
    [[".", "--problem", TWO_PIGEONS], "do not go with directories"],
    [["unsat.cnf", "--keep", "no/folder"], "cannot write no/folder"],
    [["unsat.cnf", "--problem", TWO_PIGEONS], "either a FORMULA or --problem"],
  ])("fails with advice for %j", async (args, advice) => {
    const result = await stage(UNSAT, ["other"]).prove(...args);
    expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(advice) });
  });
});
