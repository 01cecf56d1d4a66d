import assert from "node:assert/strict";
import { check } from "../../../src/library/check.ts";
import { trim } from "../../../src/library/trim.ts";
import { BLOCK_SIZE } from "../../../src/trusted/clausal/wasm-codes.ts";
import { mutate, randomFormula, randomProof, symmetricFormula } from "../../clausal/generate.ts";
import { isSatisfiable } from "../../clausal/reference.ts";
import { framed, modelLog } from "../../clausal/solver-output.ts";
import {
  binaryDrat,
  binaryDsr,
  binaryFrat,
  binaryLrat,
  binaryLsr,
  dimacs,
  drat,
  frat,
  grit,
  lrat,
} from "../../clausal/write.ts";
import { checkTwice, underBothEngines } from "../../support/engines.ts";
import { inChunks, type Random } from "../../support/random.ts";
import { assertSound, LIMITS } from "../common.ts";
import { damage } from "../damage.ts";

function someModel(formula, random: Random) {
  const length = Math.max(...formula.flat().map(Math.abs));
  return Array.from({ length }, (_, index) => (index + 1) * random.pick([1, -1]));
}

function models(formula, steps, random: Random) {
  const before = random.pick(["", "", binaryLrat(steps), binaryDrat(formula, steps)]);
  return modelLog(
    random,
    Array.from({ length: random.pick([1, 1, 2]) }, () => someModel(formula, random)),
    before,
  );
}

const WRITERS = [
  ["lrat", (_formula, steps) => lrat(steps)],
  ["lrat", (_formula, steps) => binaryLrat(steps)],
  ["drat", drat],
  ["drat", binaryDrat],
  ["drat", (formula, steps, random) => framed(random, random.pick([drat, binaryDrat])(formula, steps))],
  ["grit", grit],
  ["model", (formula, _steps, random) => `${someModel(formula, random).join(" ")} 0\n`],
  [undefined, models],
  ["lsr", (_formula, steps) => lrat(steps)],
  ["lsr", (_formula, steps) => binaryLsr(steps)],
  ["dsr", drat],
  ["dsr", binaryDsr],
  ["frat", frat],
  ["frat", binaryFrat],
];

function smallCase(random: Random, cheating: number) {
  const [format, write] = random.pick(WRITERS);
  const witnesses = ["lsr", "dsr", "frat"].includes(format);
  const formula = witnesses ? symmetricFormula(random) : randomFormula(random);
  const steps = randomProof(random, formula, { rat: format !== "grit", witnesses, cheating });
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
  const verdict = await checkTwice({ ...request, certificate: bytes });
  // A stream cannot be read again to explain a hint.
  if (random.chance(0.2) && verdict.error?.code !== "unknown-hint") {
    const chunks = () => inChunks(bytes, random, 2 + (bytes.length >> 4));
    const chunked = await underBothEngines((engine) => check({ ...request, certificate: chunks(), engine }));
    assert.deepEqual([chunked.conclusion, chunked.error], [verdict.conclusion, verdict.error]);
  }
  return assertSound(verdict, agreesWith(formula));
}

export async function backward(random: Random) {
  const { formula, format, certificate } = smallCase(random, random.pick([0, 0.2]));
  const bytes = shifted(random, damage(random, certificate));
  const request = {
    formula: dimacs(formula),
    certificate: bytes,
    format: random.pick([format, undefined]),
    limits: LIMITS,
  };
  const verdict = random.chance(0.5) ? await checkTwice({ ...request, backward: true }) : (await trim(request)).verdict;
  return assertSound(verdict, agreesWith(formula));
}

export async function derivations(random: Random) {
  const [format, write] = random.pick(WRITERS.filter(([name]) => name && name !== "model"));
  const formula = symmetricFormula(random);
  const proof = randomProof(random, formula, { rat: format !== "grit", witnesses: /sr/.test(format), cheating: 0.05 });
  const steps = proof.filter(({ clause }) => clause?.length !== 0);
  const output = [...formula, ...steps.flatMap(({ clause }) => (clause ? [clause] : []))].filter(() =>
    random.chance(0.8),
  );
  const request = { formula: dimacs(formula), outputFormula: dimacs(output), format, expect: "transformation" };
  const certificate = damage(random, write(formula, steps, random));
  const verdict = await checkTwice({ ...request, certificate, backward: random.chance(0.3), limits: LIMITS });
  return assertSound(verdict, () => isSatisfiable(output) || !isSatisfiable(formula));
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
  const verdict = await checkTwice({ formula: bytes, certificate, limits: LIMITS });
  const isDimacs = verdict.inputs[0].format === "dimacs";
  return assertSound(verdict, (conclusion) => !isDimacs || agreesWith(clausesIn(bytes))(conclusion));
}
