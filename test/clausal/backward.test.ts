import { existsSync, readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { CLAUSAL_ADVICE } from "../../src/advice/clausal-advice.ts";
import { check, trim } from "../../src/library/node.ts";
import { ClausalChecker } from "../../src/trusted/clausal/checker.ts";
import { DIMACS } from "../../src/trusted/clausal/reading.ts";
import { GRAMMAR_LRAT } from "../../src/trusted/clausal/wasm-codes.ts";
import { Input } from "../../src/trusted/input/input.ts";
import { Run } from "../../src/trusted/run.ts";
import { folderWith, proofseal } from "../support/cli.ts";
import { checkTwice } from "../support/engines.ts";
import { Random } from "../support/random.ts";
import { CNF, LRAT, SATISFIABLE_CNF } from "../support/samples.ts";
import { mutate, randomFormula, randomProof, symmetricFormula } from "./generate.ts";
import { isSatisfiable, replayLrat } from "./reference.ts";
import { dimacs, drat, grit, lrat, parseLrat } from "./write.ts";

const WIDER = "p cnf 5 7\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n3 4 0\n3 -4 0\n-3 5 0\n";
const UNNEEDED_WRONG = "-5 -3 0\n2 0\n0\n";

test("a wrong lemma that nothing needs fails forward, with a pointer to backward, where it passes", async () => {
  const files = { formula: WIDER, certificate: UNNEEDED_WRONG };
  expect((await check(files)).error.message).toContain("--backward");
  for (const engine of ["fast", "proved"]) {
    const { status, stats, checker } = await check({ ...files, backward: true, engine });
    expect([status, stats.steps, checker.engine]).toEqual(["verified", 3, engine]);
  }
});

test("a wrong lemma that is needed is blamed on its line", async () => {
  const { error } = await check({ formula: SATISFIABLE_CNF, certificate: "c\n1 2 0\n-2 0\n0\n", backward: true });
  expect(error).toMatchObject({ code: "not-implied", line: 3 });
});

test("a proof that does not fit the memory says to go forward, where it fits", async () => {
  const certificate = `${"1 2 3 4 5 6 7 8 9 0\nd 1 2 3 4 5 6 7 8 9 0\n".repeat(100_000)}2 0\n0\n`;
  const request = { formula: CNF, certificate, limits: { maxMemory: 9_000_000 } };
  expect((await check(request)).status).toBe("verified");
  const { error } = await check({ ...request, backward: true });
  expect([error.code, error.message]).toEqual(["limit-memory", expect.stringContaining("check it forward")]);
});

test.each([
  ["drat", drat],
  ["lrat", (_formula, steps) => lrat(steps)],
  ["grit", grit],
])("what holds forward as %s trims to LRAT that holds, and nothing satisfiable does", async (format, write) => {
  let trimmed = 0;
  for (let seed = 0; seed < 800; seed++) {
    const random = new Random(seed);
    const formula = randomFormula(random);
    const steps = randomProof(random, formula, { rat: format !== "grit", cheating: random.pick([0, 0.05]) });
    const certificate = write(formula, random.chance(0.3) ? mutate(random, steps) : steps);
    const files = { formula: dimacs(formula), certificate, format };
    const { verdict, proof } = await trim(files);
    expect(verdict.status, `seed ${seed}: ${verdict.error?.message}`).not.toBe("undecided");
    if ((await checkTwice(files)).status === "verified") expect(verdict.error, `seed ${seed}`).toBeUndefined();
    if (format === "drat") expect((await checkTwice({ ...files, backward: true })).status).toBe(verdict.status);
    if (!proof) continue;
    trimmed++;
    expect(isSatisfiable(formula), `seed ${seed}`).toBe(false);
    expect(replayLrat(formula, parseLrat(String(Buffer.concat(proof)))), `seed ${seed}`).toBe("unsat");
  }
  expect(trimmed).toBeGreaterThan(100);
});

describe("with a long chain at the top level", () => {
  const LENGTH = 300;
  const links = Array.from({ length: LENGTH }, (_, index) => [-index - 101, index + 102]);
  const end = LENGTH + 101;

  test("the lemmas that use its end do not each cite it", async () => {
    const range = Array.from({ length: LENGTH }, (_, index) => index + 1001);
    const steps = range.flatMap((at) => [1, -1].map((sign) => [-end, -at, at + 1, sign * (at + 1000)]));
    const last = [
      [1, 2],
      [1, -2],
      [-1, 2],
      [-1, -2],
    ].map((clause) => [-LENGTH - 1001, ...clause]);
    const formula = dimacs([[101], ...links, [1001], ...steps, ...last]);
    const { proof } = await trim({ formula, certificate: `${range.map((at) => `${at + 1} 0\n`).join("")}1 0\n0\n` });
    const hints = parseLrat(String(Buffer.concat(proof))).flatMap((step) => step.hints ?? []);
    expect(hints.length).toBeLessThan(25 * LENGTH);
  });

  test("what holds forward holds backward, wherever witnesses, units and deletions come", async () => {
    let refuted = 0;
    for (let seed = 0; seed < 200; seed++) {
      const random = new Random(seed);
      const core = symmetricFormula(random);
      if (isSatisfiable(core)) continue;
      const formula = [[101], ...links.slice(0, 40), ...core.map((clause) => [...clause, -141])];
      const own = drat(core, randomProof(random, core, { rat: true, witnesses: true, cheating: 0 })).split(/(?<=\n)/);
      for (const line of ["118 0\n", "d -117 118 0\n", "d -130 131 0\n", "135 0\n"])
        own.splice(random.below(own.length), 0, line);
      const files = { formula: dimacs(formula), certificate: own.join(""), format: "dsr" };
      if ((await checkTwice(files)).error) continue;
      refuted++;
      expect((await checkTwice({ ...files, backward: true })).error, `seed ${seed}`).toBeUndefined();
    }
    expect(refuted).toBeGreaterThan(20);
  });
});

test.each([
  ["steps that do not hold", "9 0 1 0\n", GRAMMAR_LRAT],
  ["clauses for the formula", "p cnf 1 1\n0\n", DIMACS.grammar],
])("advice that substitutes %s proves nothing", async (_what, text, grammar) => {
  const run = new Run({});
  const pieces = [Buffer.from(text)];
  const substitute = async () => ({ reading: { ...DIMACS, grammar }, read: async () => pieces.pop(), close: () => {} });
  const checker = await ClausalChecker.create(run, { ...CLAUSAL_ADVICE, substitute });
  const open = (data) => Input.open(run.add("certificate", { name: "file", data }));
  await checker.readFormula(await open(SATISFIABLE_CNF));
  await expect(checker.checkCertificate(await open("0\n"))).rejects.toThrow(/do not hold|cannot be read as a formula/);
});

describe("on threads", () => {
  /**
   * Every clause on 13 variables, and a proof that resolves them pairwise, half of it through a new variable that RAT
   * defines as a copy. Lemmas have a padding of spaces, so that the file is long enough for threads.
   */
  function resolutionTree() {
    const width = 13;
    const clauseOf = (bits: number, length: number) =>
      Array.from({ length }, (_, at) => ((bits >> at) & 1 ? at + 1 : -at - 1));
    const formula = Array.from({ length: 2 ** width }, (_, bits) => clauseOf(bits, width));
    const lines = [];
    for (let length = width - 1, fresh = 100; length >= 0; length--) {
      for (let bits = 0; bits < 2 ** length; bits++) {
        const [first, ...rest] = clauseOf(bits, length);
        if (length > 3 && bits % 64 === 0) {
          lines.push(`${++fresh} ${-first} 0`, `${-fresh} ${first} 0`, `${fresh} ${rest.join(" ")} 0`);
        } else lines.push([...clauseOf(bits, length), 0].join(" "));
      }
    }
    return { formula, proof: lines.map((line) => `${line.padEnd(80)}\n`).join("") };
  }

  test("a proof passes on any number, and a needed lemma that fails is blamed alike", async () => {
    const { formula, proof } = resolutionTree();
    const folder = folderWith({
      "a.cnf": dimacs(formula),
      "twin.cnf": dimacs(formula.toSpliced(5000, 1)),
      "a.drat": proof,
    });
    const errors = [];
    for (const threads of ["1", "2", "4"]) {
      const run = (name: string) =>
        proofseal(["check", name, "a.drat", "--backward", "--json", "--threads", threads], { cwd: folder });
      expect(JSON.parse((await run("a.cnf")).stdout).error).toBeUndefined();
      errors.push(JSON.parse((await run("twin.cnf")).stdout).error);
    }
    expect(errors[0].code).toBe("not-implied");
    expect(errors).toEqual([errors[0], errors[0], errors[0]]);
  });
});

describe("proofseal trim", () => {
  const files = { "a.cnf": WIDER, "a.drat": UNNEEDED_WRONG, "wrong.drat": "-5 0\n0\n", "a.sol": "v 2 0\n" };

  test("writes the needed steps and the core, and reports the sizes", async () => {
    const cwd = folderWith(files);
    const { code, stdout } = await proofseal(["trim", "a.cnf", "a.drat", "--out", "a.lrat", "--core", "core.cnf"], {
      cwd,
    });
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/before: 14 B of drat, 3 steps\n.*of lrat, 2 steps, resting on 4 of 7 clauses/),
    ]);
    expect(readFileSync(`${cwd}/core.cnf`, "utf8")).toBe("p cnf 5 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n");
    expect(readFileSync(`${cwd}/a.lrat`, "utf8")).toMatch(/^7 d 5 6 7 0\n8 2 0 [12] [12] 0\n/);
    expect((await proofseal(["check", "a.cnf", "a.lrat", "--engine=proved"], { cwd })).code).toBe(0);
  });

  test("writes binary, gzip and standard output, and reads a pipe", async () => {
    const cwd = folderWith(files);
    await proofseal(["trim", "a.cnf", "-", "--binary", "--out", "a.lrat.gz"], { cwd, input: UNNEEDED_WRONG });
    const { inputs, status } = await check({
      formula: WIDER,
      certificate: gunzipSync(readFileSync(`${cwd}/a.lrat.gz`)),
    });
    expect([status, inputs[1].format, inputs[1].binary]).toEqual(["verified", "lrat", true]);
    const { stdout } = await proofseal(["trim", "a.cnf", "a.drat", "--out", "-"], { cwd });
    expect((await check({ formula: WIDER, certificate: stdout })).status).toBe("verified");
    expect(stdout).not.toContain("VERIFIED");
  });

  test.each(["wrong.drat", "a.sol"])("leaves nothing behind for %s", async (certificate) => {
    const cwd = folderWith({ ...files, "old.lrat": LRAT });
    expect((await proofseal(["trim", "a.cnf", certificate, "--out", "old.lrat", "--core", "-"], { cwd })).stdout).toBe(
      "",
    );
    expect([readdirSync(cwd).length, readFileSync(`${cwd}/old.lrat`, "utf8")]).toEqual([5, LRAT]);
  });

  test("overwrites no input, and takes no VeriPB", async () => {
    const cwd = folderWith({ ...files, "a.pbp": "pseudo-Boolean proof version 3.0\n" });
    expect((await proofseal(["trim", "a.cnf", "a.drat", "--out", "./a.drat"], { cwd })).code).toBe(2);
    expect((await proofseal(["trim", "a.cnf", "a.pbp", "--out", "b.lrat"], { cwd })).code).toBe(3);
    expect(existsSync(`${cwd}/b.lrat`)).toBe(false);
  });
});
