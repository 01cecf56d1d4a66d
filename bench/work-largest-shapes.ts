// Requests that make one statement, one operation or one pass about as long as the service's limits allow.
import type { PlainOptions } from "../src/trusted/options.ts";
import { cnf, drat, each, huge, lrat, opb, proof, refutation, row, sum, triples } from "./awkward-shapes.ts";

export interface LargestShape {
  /** By engine. An engine has none if its memory ends long before the shape matters. */
  sizes: { fast?: number; proved?: number };
  /** The formula, if there is no problem; the certificate; and any output formula. */
  files(n: number): string[];
  options?(n: number): PlainOptions & { problem?: string };
}

const scattered = (index: number): number => 1 + ((index * 2654435761) % 1_000_003);
const longNumbers = (n: number): string => sum(n, (i) => huge(9990, i));
const copies = (n: number, id: number): string => each(n, () => `pol ${id};`);
const manyClauses = (n: number): string => cnf(n / 4 + 3, triples(n, n / 4));
const solution = (n: number, isTrue: (variable: number) => boolean, prefix = ""): string =>
  `s SATISFIABLE\nv ${row(n, (i) => `${isTrue(i) ? "" : "-"}${prefix}${i}`)}${prefix ? "" : " 0"}\n`;
const WRONG_STEP = "1000000000 0 1 0\n";

const withLongNumbers = (operations: string, proved = 1200): LargestShape => ({
  sizes: { fast: 6000, proved },
  files: (n) => [opb(`${sum(n, scattered)} >= 5;`), refutation(`pol 5 ${operations};`)],
});

export const LARGEST_SHAPES: Record<string, LargestShape> = {
  "a constraint of long numbers": {
    sizes: { fast: 2500, proved: 30 },
    files: (n) => [opb(`${longNumbers(n)} >= 1;`), refutation("")],
  },
  "an objective of long numbers": {
    sizes: { fast: 2500 },
    files: (n) => [`min: ${longNumbers(n)};\n${opb()}`, proof("pol 1 2 + 2 d 3 4 + 2 d +;", "BOUNDS INF : -1 INF")],
  },
  "a product of long numbers": withLongNumbers(`${huge(3400, 1)} * ${huge(3400, 3)} * 0 *`, 6000),
  "a quotient of long numbers": withLongNumbers(`${huge(9980, 1)} * ${huge(4980, 3)} d`),
  "rounding long numbers": withLongNumbers(`${huge(9980, 1)} * ${huge(4980, 3)} n`),
  "a multiple of stored long numbers": withLongNumbers(`${huge(4980, 1)} *; pol 1 6 ${huge(4980, 3)} * + s`),
  "a constraint of many variables": {
    sizes: { fast: 200_000, proved: 20_000 },
    files: (n) => [opb(`${sum(n, scattered)} >= 5;`), refutation("rup 1 bb >= 1;", "pol 5 100000000000 * 3 n;")],
  },
  "a goal of many variables": {
    sizes: { fast: 200_000, proved: 20_000 },
    files: (n) => [opb(`${sum(n)} >= 5;`), refutation("red 1 qq >= 1 : qq -> 1 x2 -> x3 x3 -> x2;")],
  },
  "a constraint that repeats a term": {
    sizes: { fast: 4_000_000 },
    files: (n) => [opb(`${row(n, () => "1 x1")} >= 1;`), refutation("")],
  },
  "a long clause in DIMACS, for VeriPB": {
    sizes: { fast: 250_000 },
    files: (n) => [cnf(n + 2, `${row(n, (i) => i + 2)} 0`), refutation("")],
  },
  "a long clause in WCNF": {
    sizes: { fast: 250_000 },
    files: (n) => [`h ${row(n, (i) => i)} 0\n3 1 2 0\n`, `s SATISFIABLE\nv ${"1".repeat(n)}\n`],
  },
  "a long line of a log": { sizes: { fast: 900_000 }, files: (n) => ["1 x1 >= 1;\n", solution(n, () => true, "x")] },
  "a long solution in a proof": {
    sizes: { fast: 300_000 },
    files: (n) => ["1 x1 >= 1;\n", proof(`sol ${row(n, (i) => `x${i}`)};`, "SAT")],
  },
  "a long witness": {
    sizes: { fast: 300_000 },
    files: (n) => [opb(), refutation(`red 1 qq >= 1 : qq -> 1 ${row(n, (i) => `x${i} -> 0`)};`)],
  },
  "a long deletion": {
    sizes: { fast: 4_000_000 },
    files: (n) => [opb(), refutation("pol 1;", "del id 5;", `del id ${row(n, () => 5)};`)],
  },
  "a search among many copies": {
    sizes: { fast: 1_000_000 },
    files: (n) => [opb(), refutation(copies(n, 1), "e 1 aa 1 bb >= 1;")],
  },
  "the end of a long subproof": {
    sizes: { fast: 1_200_000 },
    files: (n) => [opb(), refutation("pbc 1 bb >= 1 : subproof", copies(n, 1), "pol 1 2 + 2 d 5 +;", "qed : -1;")],
  },
  "finding many goals": {
    sizes: { fast: 500_000 },
    files: (n) => [opb("1 ~pp 1 qq >= 1;"), refutation(copies(n, 5), "red 1 ~qq >= 0 : qq -> 0;")],
  },
  "a solution that leaves many constraints' variables open": {
    sizes: { fast: 400_000 },
    files: (n) => ["1 pp 1 qq >= 1;\n", proof(`${copies(n, 1)}\ncore range 2 ${n + 2};\nsol pp;`, "SAT")],
  },
  "the first RAT step among many clauses": {
    sizes: { fast: 600_000, proved: 300_000 },
    files: (n) => [manyClauses(n), lrat(`${n + 5} ${n / 4 + 3} 0 0`, n + 6)],
  },
  "an output formula after many clauses": {
    sizes: { fast: 400_000, proved: 200_000 },
    files: (n) => [manyClauses(n), `${n + 5} 2 0 1 2 0\n`, "p cnf 2 1\n2 0\n"],
    options: () => ({ expect: "transformation" }),
  },
  "many clauses, backward": {
    sizes: { fast: 240_000, proved: 180_000 },
    files: (n) => [manyClauses(n), drat("")],
    options: () => ({ backward: true }),
  },
  "Pythagorean triples": {
    sizes: { fast: 500_000, proved: 12_000 },
    files: () => [WRONG_STEP],
    options: (n) => ({ problem: `pythagorean:n=${n},simplify=true` }),
  },
  "a witness of many variables": {
    sizes: { fast: 450, proved: 150 },
    files: (n) => [solution(n * n, (i) => (i - 1) % (n + 1) === 0, "x")],
    options: (n) => ({ problem: `pigeonhole:pigeons=${n},holes=${n}` }),
  },
  "a witness with many cliques to try": {
    sizes: { proved: 15 },
    files: (n) => [solution((n * (n - 1)) / 2, (i) => i % 3 > 0)],
    options: (n) => ({ problem: `ramsey:s=8,t=8,n=${n}` }),
  },
  "a long rule of a problem": {
    sizes: { fast: 400_000, proved: 15_000 },
    files: () => [WRONG_STEP],
    options: (n) => ({ problem: `pigeonhole:pigeons=1,holes=${n}` }),
  },
  "the counters of a packing": {
    sizes: { proved: 200 },
    files: () => [proof("", "NONE")],
    options: (n) => ({ problem: `bin-packing:items=${each(n, () => 1, "+")},bins=${n},capacity=1` }),
  },
  "the counters of a coloring": {
    sizes: { proved: 200 },
    files: () => [proof("", "NONE")],
    options: (n) => ({ problem: `equitable-coloring:graph=multipartite-${n},colors=${n}` }),
  },
};
