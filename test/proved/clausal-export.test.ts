// What an exported file holds, read back as formal/Export/ reads it. .ci/formal gives such files to Coq itself.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packNumbers, packText } from "../../src/export/coq/pack.ts";
import { exportCoq } from "../../src/library/tasks.ts";
import { randomFormula, randomProof } from "../clausal/generate.ts";
import { isSatisfiable } from "../clausal/reference.ts";
import { dimacs, drat, lrat } from "../clausal/write.ts";
import { folderWith, proofseal } from "../support/cli.ts";
import { Random } from "../support/random.ts";
import { CNF, LRAT, MODEL, SATISFIABLE_CNF, WRONG_LRAT } from "../support/samples.ts";
import { confirms, read } from "./clausal-support.ts";

function numbersIn(file, name) {
  const blocks = [...file.matchAll(new RegExp(`Definition ${name}_\\d+ : list word :=\\n(.*?)%word`, "gs"))];
  const numbers = [0n];
  for (const word of blocks.flatMap(([, block]) => block.match(/0x\w+/g))) {
    for (let shift = 0n; shift < 60n; shift += 6n) {
      const digit = (BigInt(word) >> shift) & 63n;
      numbers.push(32n * numbers.pop() + digit / 2n);
      if (digit % 2n === 0n) numbers.push(0n);
    }
  }
  return numbers.filter(Boolean);
}

function segmentsIn(file, name) {
  const segments = [[]];
  for (const number of numbersIn(file, name).map(Number)) {
    if (number === 1) segments.push([]);
    else segments.at(-1).push(number % 2 ? (1 - number) / 2 : number / 2);
  }
  return segments.slice(0, -1);
}

function proofsIn(file) {
  const [segments, proofs] = [segmentsIn(file, "advice"), [[]]];
  while (segments.length > 0) {
    const [id, ...clause] = segments.shift();
    if (id === undefined) proofs.push([]);
    else proofs.at(-1).push(id < 0 ? { deleted: [-id] } : { id, clause, hints: segments.shift() });
  }
  return proofs.slice(0, -1);
}

async function exported(request) {
  const { verdict, coq } = await exportCoq(request);
  expect(verdict.error).toBeUndefined();
  return [...coq].join("");
}

describe("data", () => {
  test("numbers of any size come back, across blocks", () => {
    const numbers = Array.from({ length: 9000 }, (_, index) => (1n << BigInt(index % 70)) + BigInt(index % 3));
    expect(numbersIn([...packNumbers("some", numbers)].join(""), "some")).toEqual(numbers);
  });

  test("every byte of a text comes back, and none can end its string", () => {
    const random = new Random(1);
    const bytes = Uint8Array.from({ length: 9000 }, () => random.pick([0x22, 0x0a, random.below(256)]));
    const file = [...packText("some", bytes)].join("");
    const pieces = [...file.matchAll(/"((?:[^"]|"")*)"%piece|Bytes \[(.*?)\]/g)].map(([, plain, hex]) =>
      hex ? Buffer.from(hex.replace(/[x;]/g, ""), "hex") : Buffer.from(plain.replaceAll('""', '"')),
    );
    expect(Buffer.concat(pieces)).toEqual(Buffer.from(bytes));
    expect(file).toMatch(/^[\t\n -~]*$/);
  });
});

describe("advice", () => {
  test("a proof still holds once the steps that it does not need are left out", async () => {
    let [given, kept] = [0, 0];
    for (let seed = 0; seed < 500; seed++) {
      const random = new Random(seed);
      const clauses = randomFormula(random);
      if (isSatisfiable(clauses)) continue;
      const steps = randomProof(random, clauses, { rat: true, cheating: 0 });
      const [format, certificate] = seed % 2 ? ["lrat", lrat(steps)] : ["drat", drat(clauses, steps)];
      const formula = dimacs(clauses);
      const [proof] = proofsIn(await exported({ formula, certificate, format }));
      expect(confirms(read(formula).checker(), proof), `seed ${seed}`).toBe(true);
      given += steps.filter((step) => step.clause).length;
      kept += proof.filter((step) => step.clause).length;
    }
    expect(kept).toBeGreaterThan(100);
    expect(kept).toBeLessThan(given);
  }, 60_000);

  test("cubes come with the cover's proof and then each leaf's", async () => {
    const leaves = { name: "leaves", open: (number) => ["6 0 5 2 4 0\n", "6 0 5 1 3 0\n"][number - 1] };
    const request = { formula: CNF, cubes: "a 1 0\na -1 0\n", leaves, cubeUnits: "last", cover: "3 0 2 1 0\n" };
    const file = await exported(request);
    expect(file).toContain("by_cubes formula_text false");
    expect(segmentsIn(file, "cubes")).toEqual([[1], [-1]]);
    expect(proofsIn(file).map((proof) => proof.at(-1).hints.join(" "))).toEqual(["2 1", "5 2 4", "5 1 3"]);
  });
});

describe("proofseal export --coq", { timeout: 60_000 }, () => {
  const files = { "a.cnf": CNF, "a.lrat": LRAT, "b.cnf": SATISFIABLE_CNF, "b.sol": MODEL };

  test("writes the same file to standard output and to --out, with no file's name in it", async () => {
    const cwd = folderWith({ ...files, "Axiom.cnf": CNF });
    const piped = await proofseal(["export", "--coq", "Axiom.cnf", "a.lrat"], { cwd });
    const saved = await proofseal(["export", "--coq", "a.cnf", "a.lrat", "--out", "A.v", "--json"], { cwd });
    expect([piped.code, saved.code]).toEqual([0, 0]);
    expect(piped.stdout).toContain("Theorem refuted : ~ satisfiable formula.");
    expect(readFileSync(join(cwd, "A.v"), "utf8")).toBe(piped.stdout);
    expect(JSON.parse(saved.stdout).checker.engine).toBe("proved");
  });

  test("writes nothing for a wrong proof, and keeps the file that was there", async () => {
    const cwd = folderWith({ "a.cnf": CNF, "a.lrat": WRONG_LRAT, "A.v": "mine" });
    const piped = await proofseal(["export", "--coq", "a.cnf", "a.lrat"], { cwd });
    expect(piped).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("a.lrat:2") });
    expect((await proofseal(["export", "--coq", "a.cnf", "a.lrat", "--out", "A.v"], { cwd })).code).toBe(1);
    expect(readFileSync(join(cwd, "A.v"), "utf8")).toBe("mine");
    expect(readdirSync(cwd)).toHaveLength(3);
  });

  test("takes one check of a directory by its name", async () => {
    const cwd = folderWith(files);
    const unnamed = await proofseal(["export", "--coq", "."], { cwd });
    expect(unnamed).toMatchObject({ code: 2, stderr: expect.stringContaining("b.sol") });
    const named = await proofseal(["export", "--coq", ".", "--name", "b.sol"], { cwd });
    expect(named.stdout).toContain("Theorem solved : satisfiable formula.");
  });

  test.each([[["--out", "s3-14.v"]], [["--json"]], [["--engine", "fast"]], [["--shard", "1/2"]], [["--name", "a"]]])(
    "refuses %j",
    async (flags) => {
      const cwd = folderWith(files);
      expect(await proofseal(["export", "--coq", "a.cnf", "a.lrat", ...flags], { cwd })).toMatchObject({
        code: 2,
        stdout: "",
      });
      expect(existsSync(join(cwd, "s3-14.v"))).toBe(false);
    },
  );
});
