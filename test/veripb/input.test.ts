import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { folderWith, proofseal } from "../support/cli.ts";
import { inChunks, Random } from "../support/random.ts";
import { outcomeOf, proofOf, summarize, validityOf, verdictOf } from "./support/check.ts";
import { times } from "./support/generate.ts";

const example = (name) => readFileSync(`examples/veripb/${name}`);
const equalities = (constraints) => constraints.map((constraint, index) => `e ${constraint} : ${index + 1};`);

describe("a formula is read as", () => {
  test.each([
    ["1 x1 -2 x2 <= 0 ;", ["1 ~x1 2 x2 >= 1"]],
    ["@low @high +1 x1 +1 x2 =1;", ["1 x1 1 x2 >= 1", "1 ~x1 1 ~x2 >= 1"]],
    [
      "2 x1 3 ~x1 1 x2 0 x3 1 x2\n* a comment; inside\n >= 4 ; 1 _a[1]{2}^-b >= 1;",
      ["1 ~x1 2 x2 >= 2", "1 _a[1]{2}^-b >= 1"],
    ],
    ["z1 ~z2 ==> 1 x1 2 x2 >= 2 ;\nz1 <== 1 x1 2 x2 >= 2 ;", ["2 ~z1 2 z2 1 x1 2 x2 >= 2", "2 z1 1 ~x1 2 ~x2 >= 2"]],
    ["min ==> 1 x1 >= -1 ;", ["1 x1 >= -1"]],
    ["p cnf 3 2\n1 -2 1 0\n1 1 2 -2 -1 3 0\n", ["1 x1 1 ~x2 >= 1", "1 x3 >= -1"]],
  ])("%j", async (formula, constraints) => {
    expect(await validityOf(formula, [`f ${constraints.length};`, ...equalities(constraints)])).toBe("valid");
  });

  test.each([
    "1 1 0\nh 1 2 3 0\n1 2 3 0\nc soft\n2 2 0\n2 1\n2 0\n",
    "p wcnf 3 5 9\n1 1 0\n9 1 2 3 0\n1 2 3 0\n2 2 0\n2 1 2 0",
  ])("%j", async (formula) => {
    const steps = equalities(["1 x1 1 x2 1 x3 >= 1", "1 x2 1 x3 1 ~_b3 >= 1", "1 x1 1 x2 1 ~_b5 >= 1"]);
    expect(await validityOf(formula, [...steps, "eobj 1 ~x1 1 ~_b3 2 ~x2 2 ~_b5;"])).toBe("valid");
  });
});

test.each([
  ["1 x1 >= 1 ;\n1 x2 => 0 ;\n", "syntax-error@2"],
  ["1 x1 >= 1\n1 x2 >= 1 ;\n", "syntax-error@2"],
  ["1 x1 >= 1 ;\n1.5 x2 >= 1 ;\n", "syntax-error@2"],
  ["1 x1 >= 1 ;\n1 x2 >= 1", "cut-file@2"],
  ["min: 1 x1 ;\nmax: 1 x1 ;\n", "syntax-error@2"],
  ["@one 1 x1 = 1 ;\n", "syntax-error@1"],
  ["1 x1 x2 >= 1 ;\n", "unsupported@1"],
  ["* title\r1 x1 >= 1 ;\r\n", "syntax-error@1"],
  ["1 x1\n* remark\r1 x2\n>= 1 ;\n", "syntax-error@2"],
  ["h 1 0\nc remark\rh -1 0\n", "syntax-error@2"],
  ["* WBO\nsoft: 6 ;\n", "unsupported@2"],
  ["preserved: x1 ;\npreserved: x2 ;\n", "syntax-error@2"],
  ["h 9007199254740993 0\n", "limit-number@1"],
  ["p wcnf 1 1 5 5\n", "syntax-error@1"],
  ["h 1 0\n-2 1 0\n", "syntax-error@2"],
  ["h 1 0\n2 1", "cut-file@2"],
  ["p wcnf 1 2 5\n5 1 0\n", "clause-count@2"],
])("a faulty formula gets a located message: %j", async (formula, outcome) => {
  const verdict = await verdictOf(formula, proofOf([]));
  expect([summarize(verdict), verdict.error.input]).toEqual([outcome, "f.opb"]);
});

test("a file that should be a proof, and is none, is named for what it is", async () => {
  const outcome = async (text) => summarize(await verdictOf("1 x1 >= 1 ;\n", text, { format: "veripb" }));
  expect([await outcome(""), await outcome("pseudo-Boolean proof\n")]).toEqual(["empty-certificate@1", "bad-header@1"]);
});

test("a lone carriage return hides no constraint where a chunk ends on it", async () => {
  const chunks = [`*\n* ${"-".repeat(70_000)}\r`, "1 ~x1 >= 1 ;\n"].map((text) => Buffer.from(text));
  expect(summarize(await verdictOf(chunks, "v x1\n"))).toBe("syntax-error@2");
});

test.each([
  [1, 0],
  [2, 0],
  [3, 1],
])("a header that declares %i constraints for one equality gives %i warnings", async (declared, count) => {
  const verdict = await verdictOf(`* #variable= 1 #constraint= ${declared}\n1 x1 = 1 ;\n`, "v x1\n");
  expect([summarize(verdict), verdict.warnings.length]).toEqual(["SAT", count]);
});

describe("a solution", () => {
  const OPB = "1 x1 1 x2 >= 1 ;\n1 ~x2 1 x3 >= 1 ;\n";
  const WCNF = "h 1 2 0\n3 -1 0\n4 -1 2 0\n";

  test.each([
    [OPB, "c solver\ns SATISFIABLE\nv x1 -x2\nv x3", "SAT"],
    [OPB, "v x1 ~x2\n", "SAT"],
    [OPB, "v 1 -2 -3 0\n", "SAT"],
    [OPB, `${"c chatter\n".repeat(10_000)}v x1 -x2\n`, "SAT"],
    ["p cnf 2 1\n-1 2 0\n", "v -x1 -x2\n", "SAT"],
    [WCNF, "o 7\ns OPTIMUM FOUND\nv 10\n", "SAT"],
    [WCNF, "v -1 2\n", "SAT"],
    [WCNF, "v 00\n", "constraint-not-satisfied@1"],
    [OPB, "v -x1 x2 -x3\n", "constraint-not-satisfied@1"],
    [OPB, "v x2\n", "constraint-not-satisfied@1"],
    [OPB, "v x1 x3\nv -x1\n", "inconsistent-model@2"],
    [OPB, "v x1 x3 ?\n", "syntax-error@1"],
    [OPB, "s OPTIMUM FOUND\n", "empty-certificate@undefined"],
    [OPB, "s UNSATISFIABLE\n", "empty-certificate@undefined"],
    [OPB, "", "empty-certificate@undefined"],
    [OPB, "3 0 1 2 0\n", "format-mismatch@undefined"],
    [OPB, OPB, "swapped-arguments@undefined"],
  ])("%#", async (formula, solution, outcome) => {
    expect(summarize(await verdictOf(formula, solution))).toBe(outcome);
  });

  test("shows its value, and no optimum", async () => {
    expect((await verdictOf(WCNF, "v 10\n")).conclusion).toEqual({ kind: "sat", value: "7" });
    expect(summarize(await verdictOf(WCNF, "s OPTIMUM FOUND\nv 01\n", { expect: "optimal" }))).toMatch(
      /^unexpected-conclusion/,
    );
  });
});

describe.each([
  ["pigeons", "UNSAT"],
  ["independent-set", "UNSAT"],
  ["clique", "BOUNDS 10 10"],
])("%s", (name, label) => {
  const [formula, proof] = [example(`${name}.opb`), example(`${name}.pbp`)];
  const comment = proof.includes("version 2") ? "*" : "%";
  // Past the prefix that formats are told from, which is one chunk.
  const padded = (bytes, mark) => Buffer.from(String(bytes).replace("\n", `\n${mark} ${"; ".repeat(40_000)}\n`));

  test("is the same in chunks of any size", async () => {
    for (const longest of [1, 7, 300]) {
      const chunks = (bytes) => [
        bytes.subarray(0, 79_000),
        ...Array.from(inChunks(bytes.subarray(79_000), new Random(longest), longest), (chunk) => chunk.slice()),
      ];
      expect(summarize(await verdictOf(chunks(padded(formula, "*")), chunks(padded(proof, comment))))).toBe(label);
    }
  });

  test.each([
    ["Windows line ends", (bytes) => String(bytes).replaceAll("\n", "\r\n")],
    ["tabs", (bytes) => String(bytes).replaceAll(" ", "\t")],
    ["no last line end", (bytes) => String(bytes).trimEnd()],
    ["UTF-16", (bytes) => Buffer.from(`\ufeff${bytes}`, "utf16le")],
    ["gzip", (bytes) => gzipSync(bytes)],
  ])("is the same with %s", async (_, change) => {
    expect(summarize(await verdictOf(change(formula), change(proof)))).toBe(label);
  });

  test("is said to be cut, wherever it is cut", async () => {
    for (let length = proof.indexOf("\n"); length < String(proof).trimEnd().length; length += 1 + (proof.length >> 7)) {
      expect((await verdictOf(formula, proof.subarray(0, length))).error?.code, `at ${length}`).toBe("cut-file");
    }
  });
});

describe("a limit ends the check undecided, by name", () => {
  const UNIT = "1 x1 >= 1 ;\n";
  const sum = (count) => times(count, (index) => `1 y${index}`).join(" ");

  test.each([
    ["limit-depth", { maxDepth: 5 }, times(6, () => "pbc >= 0 : subproof")],
    ["limit-digits", { maxDigits: 30 }, [`rup 1 x1 >= -${"9".repeat(31)};`]],
    ["limit-digits", { maxDigits: 30 }, [`pol 1${" 1000000 *".repeat(20)};`]],
    ["limit-step-length", { maxStepLength: 50 }, [`rup ${sum(51)} >= 0;`]],
    ["limit-step-length", { maxStepLength: 50 }, [`pol 1 ${times(51, (index) => `y${index} +`).join(" ")};`]],
    ["limit-step-length", { maxStepLength: 50 }, [`rup >= 0 :${" 1".repeat(51)};`]],
    ["limit-step-length", { maxStepLength: 100 }, [`pol${" 1".repeat(200)};`]],
    ["limit-variables", { maxVariables: 50 }, [`rup ${sum(50)} >= 0;`]],
    ["limit-memory", { maxMemory: 2_000_000 }, [`rup ${sum(1000)} >= 0;`, ...times(1000, () => "pol 2;")]],
    ["limit-memory", { maxMemory: 2_000_000 }, [`pol 1 ${"9".repeat(9000)} *;`, ...times(1000, () => "pol 2;")]],
    ["limit-work", { maxWork: 2_000_000 }, [`rup ${sum(1000)} >= 0;`, `pol 2${" 2 +".repeat(1000)};`]],
  ])("%s %j", async (code, limits, steps) => {
    const { status, error } = await verdictOf(UNIT, proofOf(steps), { limits });
    expect([status, error.code, error.line > 1]).toEqual(["undecided", code, true]);
  });

  test("and with the limit raised, subproofs nest deeper than calls can", async () => {
    const steps = [...times(20_000, () => "pbc >= 0 : subproof"), ...times(20_000, () => "qed;")];
    expect(await outcomeOf(UNIT, steps, "SAT : x1", { limits: { maxDepth: Infinity } })).toBe("SAT");
  });
});

test("the examples verify from the command line, through their manifest", async () => {
  const { code, stdout } = await proofseal(["check", "examples/veripb", "--json"]);
  expect([code, JSON.parse(stdout).length]).toEqual([0, 9]);
  const knapsack = ["check", "examples/veripb/knapsack.opb", "examples/veripb/knapsack.pbp", "--trace", "--expect"];
  const traced = await proofseal([...knapsack, "optimal=7"]);
  expect([traced.lastLine, traced.stdout]).toEqual([
    "s VERIFIED BOUNDS 7 7",
    expect.stringContaining("c 2: 5 tent 4 stove 3 lamp >= 8"),
  ]);
  expect((await proofseal([...knapsack, "optimal=8"])).code).toBe(1);
});

test("a heap that is smaller than the memory limit ends the check undecided, not the process", async () => {
  const steps = [`pol 1 ${"9".repeat(20_000)} *;`, ...times(30_000, () => "pol 2 3 *;")];
  const cwd = folderWith({ "f.opb": "1 x1 1 x2 1 x3 >= 1 ;\n", "f.pbp": proofOf(steps) });
  const env = { NODE_OPTIONS: "--max-old-space-size=200" };
  const { code, stdout } = await proofseal(["check", "f.opb", "f.pbp", "--json"], { cwd, env });
  expect([code, JSON.parse(stdout).error.code]).toEqual([3, "limit-memory"]);
});
