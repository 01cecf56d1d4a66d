import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { UsageError } from "../../src/trusted/failure.ts";
import { runAtOnce } from "../../src/trusted/pausable.ts";
import { CATALOG } from "../../src/trusted/problems/catalog/index.ts";
import { PROBLEM_EXAMPLES } from "../../src/trusted/problems/examples.ts";
import { parseProblem } from "../../src/trusted/problems/spec.ts";
import { parseValueClaim } from "../../src/trusted/problems/value-claim.ts";
import { budget, problemOf } from "./support.ts";

test("the lists that npm run bundle writes have each file of the catalog, under a name of its own", () => {
  const files = readdirSync("src/trusted/problems/catalog").filter(
    (file) => file.endsWith(".ts") && file !== "index.ts",
  );
  expect(new Set(CATALOG.map(({ name }) => name)).size).toBe(files.length);
  expect(PROBLEM_EXAMPLES).toEqual(CATALOG.map(({ example }) => example));
});

describe("problem strings", () => {
  test.each(CATALOG)("the example of $name is canonical", ({ example }) => {
    expect(parseProblem(example).text).toBe(example);
  });

  test.each([
    [" schur: n=014, colors=3 ", "schur:colors=3,n=14"],
    ["pythagorean:simplify=false,n=5", "pythagorean:n=5"],
    ["bin-packing:bins=2,capacity=9,items=3 04 5", "bin-packing:items=3+4+5,bins=2,capacity=9"],
    ["independent-set:size=2,graph=paley-013", "independent-set:graph=paley-13,size=2"],
  ])("%s is spelled %s", (text, canonical) => {
    expect(parseProblem(text).text).toBe(canonical);
  });

  test("a path may hold commas and colons", () => {
    expect(parseProblem("independent-set:graph=C:\\a,b.col,size=2").graphFile).toBe("C:\\a,b.col");
    expect(() => problemOf("independent-set:graph=a.col,size=2")).toThrow(/"a.col", which was not given/);
  });

  test.each([
    ["", "ramsey, schur"],
    ["sudoku:n=9", 'no problem "sudoku"'],
    ["schur", "colors is missing (for example, schur:colors=3,n=14)"],
    ["schur:3", 'expected NAME=VALUE, found "3"'],
    ["schur:colours=3,n=4", 'no parameter "colours", only colors, n'],
    ["schur:constructor=3", 'no parameter "constructor"'],
    ["schur:colors=3,n=4,n=5", "n is given twice"],
    ["schur:colors=0,n=4", "colors must be a whole number of at least 1"],
    ["schur:colors=3,n=1e3", 'not "1e3"'],
    ["schur:colors=3,n=-4", 'not "-4"'],
    ["schur:colors=3,n=", 'not ""'],
    ["schur:colors=3,n=9007199254740993", "n must be at most"],
    ["ramsey:s=1,t=3,n=4", "s must be a whole number of at least 2"],
    ["pythagorean:n=5,simplify=yes", "true or false"],
    ["bin-packing:items=3++4,bins=1,capacity=9", "items must be whole numbers"],
    ["bin-packing:items=9007199254740991+1,bins=1,capacity=9", "less than 2^53"],
    ["independent-set:graph=paley-7,size=2", "needs a prime"],
    ["independent-set:graph=paley-21,size=2", "needs a prime"],
    ["independent-set:graph=paley-1,size=2", "needs a prime"],
    ["independent-set:graph=multipartite-3-0,size=2", "a vertex in each part"],
    ["independent-set:graph=petersen,size=2", "the path of a .col file"],
  ])("%s is refused", (text, message) => {
    expect(() => parseProblem(text)).toThrow(UsageError);
    expect(() => parseProblem(text)).toThrow(message);
  });
});

describe("sizes", () => {
  test.each([
    ["schur:colors=5,n=1000000", {}, "limit-memory", "5,000,000 variables and 1,250,001,000,000 clauses"],
    ["ramsey:s=500,t=3,n=10000", {}, "limit-memory", "over 1e+308 clauses"],
    ["vdw:colors=2,length=3,n=1000000000000", {}, "limit-variables", "1,000,000,000,000 variables"],
    ["langford:n=1000000000", {}, "limit-variables", "1.50e+18 variables"],
    ["pythagorean:n=50000000", {}, "limit-memory", "50,000,000 variables and more than"],
    ["independent-set:graph=paley-1000033,size=2", {}, "limit-memory", "3,000,101 variables"],
    ["bin-packing:items=1+2,bins=1,capacity=999999999", {}, "limit-variables", "3,000,000,002 variables"],
    ["pigeonhole:pigeons=4,holes=3", { maxVariables: 11 }, "limit-variables", "12 variables and 22 clauses"],
    ["pigeonhole:pigeons=4,holes=3", { maxStepLength: 2 }, "limit-step-length", "--max-step-length"],
    ["pigeonhole:pigeons=4,holes=3", { maxBytes: 50 }, "limit-size", "--max-bytes"],
    ["pigeonhole:pigeons=4,holes=3", { maxWork: 50 }, "limit-work", "--max-work"],
    ["schur:colors=2,n=3000000000", { maxVariables: Infinity, maxMemory: Infinity }, "unsupported", "be numbered"],
  ])("%s is refused before any of it is written, under %j", (text, limits, code, size) => {
    const detail = { code, message: expect.stringContaining(size) };
    expect(() => problemOf(text).encode("cnf", budget(limits))).toThrow(
      expect.objectContaining({ status: "undecided", detail }),
    );
  });

  test("a sum too large for clauses still has its OPB form", () => {
    const size = problemOf("bin-packing:items=1+2,bins=1,capacity=999999999").size("opb", budget());
    expect(size).toMatchObject({ variables: 2, constraints: 3 });
  });

  test("an encoding is made only as it is read", () => {
    const spent = budget();
    const [first] = problemOf("schur:colors=4,n=5000").encode("cnf", spent);
    expect(Buffer.from(first).toString()).toMatch(/^p cnf 20000 25005000\n1 2 3 4 0\n/);
    expect(spent.work).toBeLessThan(25_005_000);
  });
});

describe("witnesses", () => {
  const witnessOf = (text, trues) =>
    runAtOnce(problemOf(text).witness((v) => trues.includes(v) || undefined, budget()));

  test.each([
    ["schur:colors=2,n=4", [1, 4, 6, 7], { kind: "number-coloring", colors: 2, coloring: [1, 2, 2, 1] }],
    ["ramsey:s=3,t=3,n=3", [2], { kind: "edge-coloring", vertices: 3, red: [[1, 3]] }],
    ["langford:n=3", [2, 7, 8], { kind: "sequence", sequence: [3, 1, 2, 1, 3, 2] }],
    ["pigeonhole:pigeons=1,holes=2", [1, 2], { kind: "packing", capacity: 1, sizes: [1], bins: [[1], []] }],
    [
      "independent-set:graph=multipartite-1-1,size=1",
      [2],
      { kind: "vertex-set", vertices: 2, members: [2], edges: [[1, 2]] },
    ],
    [
      "equitable-coloring:graph=multipartite-2,colors=2",
      [2, 3],
      { kind: "vertex-coloring", colors: 2, coloring: [2, 1], edges: [] },
    ],
  ])("a partial model of %s is decoded", (text, trues, witness) => {
    expect(witnessOf(text, trues)).toEqual(witness);
  });

  test("the direct check reads no progression that runs past n", () => {
    const { definition, values } = parseProblem("vdw:colors=2,length=100,n=100");
    let reads = 0;
    const get = (target, key) => {
      if (key !== "length") reads++;
      return target[key];
    };
    const coloring = new Proxy([...Array(99).fill(1), 2], { get });
    expect(definition.instance(values).faultOf({ kind: "number-coloring", colors: 2, coloring })).toBeUndefined();
    expect(reads).toBeLessThan(500);
  });

  test.each([
    ["schur:colors=2,n=2", [1], "the number 2 has no color"],
    ["schur:colors=2,n=2", [1, 3], "1 + 1 = 2 is all in color 1"],
    ["ramsey:s=3,t=3,n=4", [1], "every edge between the vertices 1, 3, 4 is blue"],
    ["vdw:colors=2,length=3,n=5", [1, 3, 5], "the 3 terms from 1 in steps of 2 all have color 1"],
    ["langford:n=3", [2, 8], "2 does not stand twice"],
    ["pigeonhole:pigeons=2,holes=2", [1], "pigeon 2 is in no hole"],
    ["bin-packing:items=3+4,bins=2,capacity=6", [2, 4], "bin 2 holds 7, and has room for 6"],
    ["independent-set:graph=paley-5,size=2", [1], "only 1 vertex"],
    ["independent-set:graph=paley-5,size=2", [1, 5], "the adjacent vertices 1 and 5"],
    ["equitable-coloring:graph=multipartite-2,colors=2", [1, 3], "color 1 has 2 vertices, and color 2 has 0"],
  ])("a wrong model of %s is rejected", (text, trues, fault) => {
    const detail = { code: "wrong-witness", message: expect.stringContaining(fault) };
    expect(() => witnessOf(text, trues)).toThrow(expect.objectContaining({ status: "rejected", detail }));
  });
});

describe("exact values", () => {
  test.each([
    ["schur:colors=3", 13, 13, [14, 14], "the Schur number S(3) is 13"],
    ["ramsey:s=3,t=4", 9, 8, [9, 9], "the Ramsey number R(3,4) is 9"],
    ["vdw:colors=2,length=4", 35, 34, [35, 35], "the van der Waerden number W(2,4) is 35"],
    ["pythagorean", 7825, 7824, [7825, 7825], "is 7825"],
    ["pythagorean:simplify=true", 7825, 7824, [7825, 7825], "is 7825"],
    ["independent-set:graph=paley-13", 3, 3, [4, 4], "the independence number of the Paley graph of order 13 is 3"],
    ["equitable-coloring:graph=multipartite-3-3-1", 5, 5, [1, 4], "K(3,3,1) is 5"],
    ["bin-packing:items=10+9+8,capacity=14", 3, 3, [2, 2], "sizes 10, 9, 8 is 3"],
    ["bin-packing:items=1+2,capacity=3", 1, 1, [1, 0], "is 1"],
  ])("%s = %i", (text, value, witnessAt, [first, last], sentence) => {
    const claim = parseValueClaim(text, value);
    expect(claim).toMatchObject({ text, witnessAt, refutedAt: { first, last } });
    expect(claim.at(7).values[claim.parameter]).toBe(7);
    expect(claim.statement()).toContain(sentence);
  });

  test.each([
    ["langford", 3, "has no exact value"],
    ["schur:colors=3,n=13", 13, "leave out n"],
    ["schur:colors=3", 1.5, "whole number"],
    ["ramsey:s=3,t=3", 1, "at least 2"],
  ])("%s = %d is refused", (text, value, message) => {
    expect(() => parseValueClaim(text, value)).toThrow(message);
  });
});
