// The spellings that tools use beyond the formats' core, each beside a wrong file that it must not let in.
import { describe, expect, test } from "vitest";
import { Weights } from "../../src/trusted/veripb/algebra/weights.ts";
import { inChunks, Random } from "../support/random.ts";
import { outcomeOf, proofOf, summarize, validityOf, verdictOf } from "./support/check.ts";

const SQUARE = "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n";
const outcome = async (formula, certificate, options = {}) => summarize(await verdictOf(formula, certificate, options));
const version2 = (steps: string[], conclusion = "UNSAT") =>
  [
    "pseudo-Boolean proof version 2.0",
    ...steps,
    "output NONE",
    `conclusion ${conclusion}`,
    "end pseudo-Boolean proof\n",
  ].join("\n");

describe("OPB", () => {
  test.each([
    ["@r @l g <==> 1 x1 1 x2 >= 2 ;", ["2 ~g 1 x1 1 x2 >= 2", "1 g 1 ~x1 1 ~x2 >= 1"]],
    ["1 x1 1 x2 > 1 ;\n1 x1 1 x2 <1;", ["1 x1 1 x2 >= 2", "1 ~x1 1 ~x2 >= 2"]],
    ["+1*x1 -2 * x2 +3*~x3 >= +1; * a comment; still\n", ["1 x1 2 ~x2 3 ~x3 >= 3"]],
    ["p ==> 1 x1 >= 1 ;", ["1 ~p 1 x1 >= 1"]],
    ["p cnf ==> 1 x1 >= 1 ;", ["1 ~p 1 ~cnf 1 x1 >= 1"]],
    ["h ==> 1 x1 >= 1 ;", ["1 ~h 1 x1 >= 1"]],
    ["v ==> 1 x1 >= 1 ;", ["1 ~v 1 x1 >= 1"]],
    ["c1 ==> 1 x1 >= 1 ;\nh <== 1 x1 >= 1 ;", ["1 ~c1 1 x1 >= 1", "1 h 1 ~x1 >= 1"]],
    ["% first\nc1 ==> 1 x1 >= 1 ;", ["1 ~c1 1 x1 >= 1"]],
    ["1 a % apart; here\n1 b %left\n>= 1;%after;\n", ["1 a 1 b >= 1"]],
  ])("%j, under any name", async (formula, constraints) => {
    const steps = [`f ${constraints.length};`, ...constraints.map((each, index) => `e ${each} : ${index + 1};`)];
    for (const formulaName of ["f.opb", "f"]) expect(await validityOf(formula, steps, { formulaName })).toBe("valid");
  });

  test.each([
    ["min: 1 x1 2*x2\n1 x1 >= 1 ;\n", 1],
    ["min: 1 x1 2 x2 % why; not\n* a comment\n\ng ==> 1 x1 >= 1 ;\n", 1],
    ["min: 1 x1 2 x2\r\npreserved: x1 ;\r\n", 0],
    ["1 x1 >= 1 ;\nmin: 1 x1 2 x2\n", 1],
    ["min: 1 x1\n2 x2 ; 1 x1 >= 1 ;\n", 1],
    ["min: 1 x1\n2 x2\n;\n", 0],
  ])("an objective ends with its line, unless a semicolon ends it: %j", async (formula, size) => {
    expect(await validityOf(formula, [`f ${size};`, "eobj 1 x1 2 x2;"])).toBe("valid");
  });

  test.each([
    ["g <==> 1 x1 1 x2 >= 2 ;\n", "v -g x1 x2", "constraint-not-satisfied@1"],
    ["g <==> 1 x1 1 x2 >= 2 ;\n", "v g x1 -x2", "constraint-not-satisfied@1"],
    ["g h <==> 1 x1 >= 1 ;\n", "v g h x1", "syntax-error@1"],
    ["g <==> 1 x1 = 1 ;\n", "v g x1", "syntax-error@1"],
    ["1 x1 1 x2 > 1 ;\n", "v x1 -x2", "constraint-not-satisfied@1"],
    ["1 x1 1 x2 < 1 ;\n", "v x1 -x2", "constraint-not-satisfied@1"],
    ["1 x1 <> 1 ;\n", "v -x1", "syntax-error@1"],
    ["1*x1*x2 >= 1 ;\n", "v x1 -x2", "unsupported@1"],
    ["1*x1 ~x2 >= 1 ;\n", "v x1 x2", "unsupported@1"],
    ["1*x1 x2 >= 1 ;\n", "v x1 -x2", "unsupported@1"],
    ["min: 2* ;\n", "v x1", "syntax-error@1"],
    ["min: 1 x1\n1 x2\n1 x3 >= 1 ;\n", "v x2 x3", "syntax-error@3"],
    ["min: 1 x1 1 x2 >= 1 ;\n", "v x2", "syntax-error@1"],
    ["min: 1 x1 2 x", "v x1", "cut-file@1"],
    ["min: 1 x1\n2 x2\n", "v x1", "cut-file@1"],
    ["1 a%1 >= 1 ;\n1 b >= 1 ;\n", "v a -b", "syntax-error@1"],
    ["1 a %b >= 1 ;\n1 b >= 1 ;\n", "v a -b", "syntax-error@1"],
    ["min: 1 a%1\n1 a >= 1 ;\n", "v a", "syntax-error@1"],
    ["c1 ==> 1 x1 >= 1 ;\n", "v c1 -x1", "constraint-not-satisfied@1"],
    ["soft: 5 ;\n[2] 1 x1 >= 1 ;\n", "v x1", "unsupported@1"],
    ["[2] 1 x1 >= 1 ;\n", "v x1", "unsupported@1"],
    ["1 x1 >= 1 ;\n[2] 1 x1 >= 1 ;\n", "v x1", "unsupported@2"],
  ])("%j does not take %j", async (formula, solution, error) => {
    expect(await outcome(formula, `${solution}\n`, { formulaName: "f" })).toBe(error);
  });

  test("with stars is read a statement at a time", async () => {
    const comments = `${"1*x1 >= 1 ;".padEnd(100_000)}\n`.repeat(60);
    const chunks = Array.from(inChunks(Buffer.from(comments), new Random(1), 60_000), (chunk) => chunk.slice());
    expect(await outcome(chunks, "v x1\n", { limits: { maxMemory: 3_000_000 } })).toBe("SAT");
  });
});

describe("a text that fits OPB and WCNF is read as at most one", () => {
  const CONTRADICTION = "c1 ==> >= 1 ;\nc1 <== >= 0 ;\n";
  const formatsOf = async (text) => {
    const verdicts = await Promise.all(
      ["f.opb", "f.wcnf"].map((formulaName) => verdictOf(text, "v 1\n", { formulaName })),
    );
    return verdicts.map(({ error, inputs }) => (error?.code === "format-mismatch" ? "refused" : inputs[0].format));
  };

  test.each([
    ["constraints that start with c", CONTRADICTION, ["opb", "refused"]],
    ["the same past the prefix", `${"% comment\n".repeat(7000)}${CONTRADICTION}`, ["opb", "refused"]],
    ["an arrow past the prefix", `${"c1\n".repeat(25_000)}${CONTRADICTION}`, ["refused", "wcnf"]],
    ["an objective that looks like a clause", "c ==> >= 1 ; min:\n1 0\nc ;\n", ["refused", "wcnf"]],
    ["a comment that looks like a constraint", "c a ==> 1 x1 >= 1 ;\nh 1 0\n", ["wcnf", "wcnf"]],
    ["the same before a header", "c a ==> 1 x1 >= 1 ;\np cnf 1 1\n1 0\n", ["dimacs", "dimacs"]],
  ])("%s", async (_name, text, formats) => {
    expect(await formatsOf(text)).toEqual(formats);
  });
});

test("VIPR is unsupported by name, as a formula and as a certificate", async () => {
  const vipr = "% made by a MIP solver\nVER 1.0\nVAR 1\nx\n";
  for (const pair of [
    [vipr, vipr],
    ["1 x1 >= 1 ;\n", vipr],
    ["h 1 0\n", vipr],
  ]) {
    const { error } = await verdictOf(pair[0], pair[1]);
    expect([error.code, error.message]).toEqual(["unsupported", expect.stringContaining("VIPR")]);
  }
});

describe("a solver's lines in a proof", () => {
  const CHATTER = "c\nc a line; with = marks % and *\ns UNSATISFIABLE\nc 0  0.00  4\n";
  const proofs = [
    proofOf(["rup 1 x1 >= 1;", "pol 5 3 + 4 + 5 +;"], "UNSAT"),
    version2(["u 1 x1 >= 1 ;", "p 5 3 + 4 + 5 +"]),
  ];
  const chatty = (proof: string) => CHATTER + proof.replaceAll("\n", `\n${CHATTER}`);

  test.each(proofs)("are passed over, in chunks of any size: %#", async (proof) => {
    const long = `c ${"; ".repeat(40_000)}\n`;
    const bytes = Buffer.from(long + chatty(proof).replace("\nc\n", `\n${long}`));
    for (const longest of [1, 5, 70_000]) {
      const start = longest > 5 ? 0 : bytes.length - 1000;
      const rest = Array.from(inChunks(bytes.subarray(start), new Random(longest), longest), (chunk) => chunk.slice());
      expect(await outcome(SQUARE, [bytes.subarray(0, start), ...rest])).toBe("UNSAT");
    }
  });

  test("may fill the prefix where the formula is OPB", async () => {
    const proof = CHATTER.repeat(2000) + proofOf([], "UNSAT");
    expect(await outcome("1 x1 >= 2 ;\n", proof)).toBe("UNSAT");
  });

  test("derive nothing, and keep the lines counted", async () => {
    expect(await outcomeOf(SQUARE, ["c rup 1 x1 >= 1;", "s UNSATISFIABLE", "rup >= 1;"], "UNSAT")).toBe(
      "not-implied@4",
    );
  });

  test("are not the rule c of version 1", async () => {
    expect(await outcome(SQUARE, version2(["c 1", "u 1 x1 >= 1 ;", "u >= 1 ;"]))).toBe("syntax-error@2");
  });

  test("are not the operators c and s, nor variables of those names", async () => {
    expect(await validityOf(SQUARE, ["pol 1 2 +\ns 1\nc ;", "e 1 x1 >= 1 : -1;"])).toBe("valid");
    const order = ["def_order o vars left c; right s; end;", "def", "c ==> 1 s >= 1;", "end;"];
    const transitivity = "transitivity vars fresh_right t; end; proof proofgoal #1 qed; qed; end; end;";
    const gain = ["load_order o x1;", "c chatter again", "dom 1 ~x1 >= 1 : x1 0;"];
    expect(await validityOf("1 x1 1 ~x1 >= 1 ;\n", [...order, transitivity, ...gain])).toBe("valid");
  });
});

test("version 2.0 may name the premise first", async () => {
  const steps = (claim: string) => version2(["pol 1 2 + s", claim, "u >= 1 ;"]);
  expect(await outcome(SQUARE, steps("e 5 : 1 x1 >= 1 ;"))).toBe("UNSAT");
  expect(await outcome(SQUARE, steps("ia -1 : 1 x1 1 x2 >= 1 ;"))).toBe("UNSAT");
  expect(await outcome(SQUARE, steps("e 4 : 1 x1 >= 1 ;"))).toBe("not-equal@3");
  expect(await outcome(SQUARE, steps("ia 5 : >= 1 ;"))).toBe("not-implied@3");
  expect(await validityOf(SQUARE, ["e 1 : 1 x1 1 x2 >= 1;"])).toBe("syntax-error@2");
});

test.each([
  ["g → 1", "valid"],
  ["g→1", "valid"],
  ["g→ 1 a→b →a→b", "valid"],
  ["g → 0", "open-goal@2"],
  ["g→1 a→b→0", "valid"],
  ["g→1 a→b → 0", "open-goal@2"],
])("a witness may have the arrow: %s", async (witness, validity) => {
  expect(await validityOf("1 a→b >= 1 ;\n", [`red 1 g >= 1 : ${witness};`])).toBe(validity);
});

describe("bounds hold whatever the output line says", () => {
  const CHEAPEST = "min: 2 x1 3 x2 ;\n1 x1 1 x2 >= 1 ;\n1 x1 >= 0 ;\n1 y >= 1 ;\n";
  const steps = ["soli x1 ~x2 y;", "rup >= 1;"];

  test.each([
    ["EQUIOPTIMAL FILE", steps, `${CHEAPEST}2 x1 3 x2 <= 1 ;\n`],
    ["EQUIOPTIMAL FILE", steps],
    ["EQUIOPTIMAL IMPLICIT", ["sol x1 ~x2 y;", "del id 3;", ...steps]],
    ["EQUISATISFIABLE IMPLICIT", steps],
    ["DERIVABLE PERMUTATION 1", steps],
  ])("%s", async (output, proof, outputFormula?) => {
    const run = (conclusion, expected?) =>
      verdictOf(CHEAPEST, proofOf(proof, conclusion, output), { outputFormula, expect: expected });
    const verdict = await run("BOUNDS 2 2");
    expect([summarize(verdict), verdict.warnings.length > 0]).toEqual(["BOUNDS 2 2", true]);
    for (const refused of [run("BOUNDS 3 3"), run("BOUNDS 2 2", "transformation"), run("NONE")]) {
      expect((await refused).error.code).toMatch(/^(?:forfeited-claim|output-mismatch|no-output-formula)$/);
    }
  });
});

test("with no objective, a refutation holds beside EQUIOPTIMAL, which does not", async () => {
  const output = "EQUIOPTIMAL IMPLICIT";
  expect(await outcomeOf("1 x1 >= 2 ;\n", [], "UNSAT", { output })).toBe("UNSAT");
  expect(await outcomeOf("1 x1 >= 2 ;\n", [], "NONE", { output })).toBe("no-objective@2");
});

test("an objective's weights are kept on every page", () => {
  const weights = new Weights();
  const variables = [1, 2 ** 22 - 1, 2 ** 22, 2 ** 24 + 1, 2 ** 28 - 1];
  for (const variable of variables) weights.set(variable, -variable);
  weights.set(2 ** 22, 0);
  const kept = variables.filter((variable) => variable !== 2 ** 22);
  expect([weights.variables(), weights.size, weights.get(2 ** 23)]).toEqual([kept, 4, undefined]);
  expect(kept.map((variable) => weights.get(variable))).toEqual(kept.map((variable) => -variable));
});
