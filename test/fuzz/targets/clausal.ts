import assert from "node:assert/strict";
import { check } from "../../../src/library/check.ts";
import { BLOCK_SIZE } from "../../../src/trusted/clausal/wasm-codes.ts";
import { mutate, randomFormula, randomProof } from "../../clausal/generate.ts";
import { isSatisfiable } from "../../clausal/reference.ts";
import { binaryDrat, binaryLrat, dimacs, drat, grit, lrat } from "../../clausal/write.ts";
import { inChunks, type Random } from "../../support/random.ts";
import { assertSound, LIMITS, someEngine } from "../common.ts";
import { damage } from "../damage.ts";

function model(formula, _steps, random: Random) {
  const values = [...new Set(formula.flat().map(Math.abs))].map((variable) => variable * random.pick([1, -1]));
  return `${random.pick(["s SATISFIABLE\nv ", "SAT\n", ""])}${values.join(" ")} 0\n`;
}

const WRITERS = [
  ["lrat", (_formula, steps) => lrat(steps)],
  ["lrat", (_formula, steps) => binaryLrat(steps)],
  ["drat", drat],
  ["drat", binaryDrat],
  ["grit", grit],
  ["model", model],
];

function smallCase(random: Random, cheating: number) {
  const formula = randomFormula(random);
  const [format, write] = random.pick(WRITERS);
  const steps = randomProof(random, formula, { rat: format !== "grit", cheating });
  return { formula, format, certificate: write(formula, cheating > 0 ? mutate(random, steps) : steps, random) };
}

/** At times behind a comment so long that the scanner's first block ends within the file. */
function shifted(random: Random, bytes: Buffer): Buffer {
  const length = BLOCK_SIZE - 3 - random.below(Math.min(bytes.length, 2000));
  return random.chance(0.3) ? Buffer.concat([Buffer.from(`c ${"x".repeat(length)}\n`), bytes]) : bytes;
}

const agreesWith = (formula) => (conclusion) => conclusion.kind === (isSatisfiable(formula) ? "sat" : "unsat");

export async function certificates(random: Random) {
  const { formula, format, certificate } = smallCase(random, random.pick([0, 0.2]));
  const bytes = shifted(random, damage(random, certificate));
  const request = { formula: dimacs(formula), format: random.pick([format, undefined]), limits: LIMITS };
  const verdict = await check({ ...request, certificate: bytes, engine: someEngine(random) });
  if (random.chance(0.2)) {
    const chunked = await check({ ...request, certificate: inChunks(bytes, random, 2 + (bytes.length >> 4)) });
    assert.deepEqual([chunked.conclusion, chunked.error], [verdict.conclusion, verdict.error]);
  }
  return assertSound(verdict, agreesWith(formula));
}

/** The clauses of a file that the checker has taken for DIMACS. */
function clausesIn(bytes: Buffer): number[][] {
  const text = bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "");
  const [body] = text.replace(/(?<=^|\n)[ \t\v\f\r]*c[^\n]*|(?<=\s)c(?=\s)[^\n]*/g, "").split("%");
  const [, , , count, ...numbers] = body.trim().split(/\s+/).map(Number);
  const clauses = [[]];
  for (const number of numbers) number === 0 ? clauses.push([]) : clauses.at(-1).push(number);
  assert.deepEqual([clauses.pop(), clauses.length], [[], count]);
  return clauses;
}

export async function formulas(random: Random) {
  const { formula, certificate } = smallCase(random, 0);
  const bytes = shifted(random, damage(random, dimacs(formula), ["p", "cnf", "p cnf 9 1\n", "%\n0\n"]));
  const verdict = await check({ formula: bytes, certificate, engine: someEngine(random), limits: LIMITS });
  const isDimacs = verdict.inputs[0].format === "dimacs";
  return assertSound(verdict, (conclusion) => !isDimacs || agreesWith(clausesIn(bytes))(conclusion));
}
