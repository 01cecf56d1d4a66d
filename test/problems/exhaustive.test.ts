// Every candidate object is tried against the direct check, and both encodings are searched to the end.
import { describe, expect, test } from "vitest";
import { packingOf } from "../../src/trusted/problems/witness.ts";
import { graphOf, problemOf, range, readBack, solve, textOf, witnessOf } from "./support.ts";

function* words(length, letters, start = []) {
  if (start.length === length) yield start;
  else for (let letter = 1; letter <= letters; letter++) yield* words(length, letters, [...start, letter]);
}

function* arrangements(pool) {
  if (pool.length === 0) yield [];
  for (const first of new Set(pool)) {
    for (const rest of arrangements(pool.toSpliced(pool.indexOf(first), 1))) yield [first, ...rest];
  }
}

const pairs = (n) => range(1, n).flatMap((u) => range(u + 1, n).map((v) => [u, v]));
const picked = (things, word) => things.filter((_, index) => word[index] === 1);
const colorings = (count, colors) => [words(count, colors), (coloring) => ({ coloring })];
const packings = (count, bins) => [words(count, bins), (binOf) => packingOf(binOf, bins, [], 0)];

/** For each problem: all the candidates, and how each is written as a witness. */
const CANDIDATES = {
  schur: ({ n, colors }) => colorings(n, colors),
  vdw: ({ n, colors }) => colorings(n, colors),
  pythagorean: ({ n }) => colorings(n, 2),
  ramsey: ({ n }) => [words(pairs(n).length, 2), (word) => ({ red: picked(pairs(n), word) })],
  langford: ({ n }) => [arrangements([...range(1, n), ...range(1, n)]), (sequence) => ({ sequence })],
  pigeonhole: ({ pigeons, holes }) => packings(pigeons, holes),
  "bin-packing": ({ items, bins }) => packings(items.length, bins),
  "independent-set": ({ graph: { vertices } }) => [
    words(vertices, 2),
    (word) => ({ members: picked(range(1, vertices), word) }),
  ],
  "equitable-coloring": ({ graph, colors }) => colorings(graph.vertices, colors),
};

function hasWitness({ spec: { definition }, values }) {
  const instance = definition.instance(values);
  const [candidates, asWitness] = CANDIDATES[definition.name](values);
  for (const candidate of candidates) if (instance.faultOf(asWitness(candidate)) === undefined) return true;
  return false;
}

/** Returns whether the object exists. */
function agree(text, graph?) {
  const problem = problemOf(text, graph);
  const exists = hasWitness(problem);
  for (const format of ["cnf", "opb"]) {
    const { variables, declared, lines, constraints } = readBack(textOf(problem, format));
    const used = constraints.flatMap(({ terms }) => terms.map(([, literal]) => Math.abs(literal)));
    expect(lines.length, `${text} ${format}`).toBe(declared);
    expect(used.filter((variable) => !(variable >= 1 && variable <= variables))).toEqual([]);
    const model = solve(constraints);
    expect(model !== undefined, `${text} ${format}`).toBe(exists);
    if (model) witnessOf(problem, (variable) => model[variable]);
  }
  return exists;
}

/** The settings from 1 to `last` at which the object exists. */
const existing = (start, last, graph?) => range(1, last).filter((setting) => agree(`${start}=${setting}`, graph));

describe("both encodings are satisfiable exactly when the direct check has a witness", () => {
  test.each([
    ["schur:colors=1,n", 5, range(1, 1)],
    ["schur:colors=2,n", 10, range(1, 4)],
    ["schur:colors=3,n", 10, range(1, 10)],
    ["ramsey:s=2,t=2,n", 4, range(1, 1)],
    ["ramsey:s=2,t=4,n", 5, range(1, 3)],
    ["ramsey:s=5,t=2,n", 5, range(1, 4)],
    ["ramsey:s=3,t=3,n", 6, range(1, 5)],
    ["ramsey:s=4,t=3,n", 6, range(1, 6)],
    ["vdw:colors=1,length=3,n", 5, range(1, 2)],
    ["vdw:colors=2,length=2,n", 5, range(1, 2)],
    ["vdw:colors=2,length=3,n", 11, range(1, 8)],
    ["vdw:colors=2,length=4,n", 12, range(1, 12)],
    ["vdw:colors=3,length=2,n", 6, range(1, 3)],
    ["vdw:colors=3,length=3,n", 9, range(1, 9)],
    ["langford:n", 5, [3, 4]],
    ["pythagorean:n", 17, range(1, 17)],
    ["pythagorean:simplify=true,n", 17, range(1, 17)],
    ["independent-set:graph=paley-5,size", 7, range(1, 2)],
    ["independent-set:graph=paley-13,size", 5, range(1, 3)],
    ["independent-set:graph=multipartite-2-4-1,size", 8, range(1, 4)],
    ["equitable-coloring:graph=multipartite-3-3,colors", 6, [2, 4, 5, 6]],
    ["equitable-coloring:graph=multipartite-3-3-1,colors", 5, [5]],
    ["equitable-coloring:graph=paley-5,colors", 6, range(3, 6)],
    ["bin-packing:items=10+9+8+4+4,capacity=14,bins", 4, [3, 4]],
  ])("%s", (start, last, expected) => {
    expect(existing(start, last)).toEqual(expected);
  });

  test("pigeonhole", () => {
    for (const holes of range(1, 4)) expect(existing(`pigeonhole:holes=${holes},pigeons`, 5)).toEqual(range(1, holes));
  });

  test("up to three items of sizes up to 3, in up to two bins", () => {
    for (const items of range(1, 3).flatMap((count) => [...words(count, 3)])) {
      const total = items.reduce((a, b) => a + b);
      const start = `bin-packing:items=${items.join("+")}`;
      expect(existing(`${start},bins=1,capacity`, total + 1)).toEqual([total, total + 1]);
      existing(`${start},bins=2,capacity`, 4);
    }
  });

  test("every graph of up to four vertices", async () => {
    for (const n of range(1, 4)) {
      for (const word of words(pairs(n).length, 2)) {
        const edges = picked(pairs(n), word).map(([u, v]) => `e ${u} ${v}\n`);
        const graph = await graphOf(`p edge ${n} ${edges.length}\n${edges.join("")}`);
        expect(existing("independent-set:graph=g.col,size", n + 1, graph)).toContain(1);
        expect(existing("equitable-coloring:graph=g.col,colors", n + 1, graph)).toContain(n);
      }
    }
  });
});

describe("Pythagorean triples, where no small case is unsatisfiable", () => {
  const triplesUpTo = (n) =>
    pairs(n).flatMap(([a, b]) => {
      const c = Math.sqrt(a * a + b * b);
      return Number.isInteger(c) && c <= n ? [[a, b, c]] : [];
    });
  const clauses = (triples) => triples.flatMap((triple) => [`${triple.join(" ")} 0`, `-${triple.join(" -")} 0`]);
  const linesOf = (text) => readBack(textOf(problemOf(text), "cnf")).lines;

  test.each([4, 5, 64, 65, 300])("the encodings for %i hold the triples of the definition", (n) => {
    let triples = triplesUpTo(n);
    expect(linesOf(`pythagorean:n=${n}`)).toEqual(clauses(triples));
    const occurrences = (number) => triples.filter((triple) => triple.includes(number)).length;
    for (let before = -1; before !== triples.length; ) {
      before = triples.length;
      triples = triples.filter((triple) => triple.every((number) => occurrences(number) > 1));
    }
    const counts = range(0, n).map(occurrences);
    const unit = triples.length > 0 ? [`${counts.indexOf(Math.max(...counts))} 0`] : [];
    expect(linesOf(`pythagorean:n=${n},simplify=true`)).toEqual([...unit, ...clauses(triples)]);
  });

  test("a model of the simplified formula extends to all numbers", () => {
    const problem = problemOf("pythagorean:n=400,simplify=true");
    const model = solve(readBack(textOf(problem, "cnf")).constraints);
    const { coloring } = witnessOf(problem, (variable) => model[variable]);
    expect(coloring).toHaveLength(400);
    for (const triple of triplesUpTo(400)) expect(new Set(triple.map((number) => coloring[number - 1])).size).toBe(2);
  });

  test("the direct check finds each triple that has one color", () => {
    const problem = problemOf("pythagorean:n=100");
    const { constraints } = readBack(textOf(problem, "cnf"));
    for (const [index, triple] of triplesUpTo(100).entries()) {
      const given = range(0, 100).map((number) => (triple.includes(number) ? true : undefined));
      const model = solve(constraints.toSpliced(2 * index, 2), given);
      expect(() => witnessOf(problem, (variable) => model[variable])).toThrow("is all in color 1");
    }
  });
});
