// Tells LRAT, DRAT and GRIT apart by letting the scanner try each on the start of the file. A wrong choice can only
// refuse an honest proof: whichever grammar is chosen, every step is checked.

import { formatOf, type Reading } from "../../trusted/clausal/grammar.ts";
import { StepCursor, StepKind } from "../../trusted/clausal/steps.ts";
import * as code from "../../trusted/clausal/wasm-codes.ts";
import type { ClausalWasm } from "../../trusted/clausal/wasm-instance.ts";
import { type Input, PREFIX_LENGTH } from "../../trusted/input/input.ts";
import type { CertificateFormat } from "../../trusted/options.ts";
import { latin1 } from "../../trusted/text.ts";

const reading = (grammar: number, encoding: number): Reading => ({ grammar, encoding });
// In the order that breaks the last tie.
const TEXT = [code.GRAMMAR_LRAT, code.GRAMMAR_DRAT, code.GRAMMAR_GRIT].map((each) => reading(each, code.ENCODING_TEXT));
const BINARY = [
  reading(code.GRAMMAR_LRAT, code.ENCODING_BINARY),
  reading(code.GRAMMAR_DRAT, code.ENCODING_BINARY),
  reading(code.GRAMMAR_LRAT, code.ENCODING_BINARY_PLAIN_IDS),
];
/** Enough steps to tell, and few enough to cost nothing. */
const STEPS_WEIGHED = 200;

interface Trial {
  fits: boolean;
  /** Bytes read before the first error. */
  reach: number;
  /** Where the first steps begin. */
  places: number[];
  /** Whether each of the first lemmas takes an id past the formula's, as in any solver's LRAT. */
  freshIds: boolean;
  /** Whether the first step restates a clause without hints under one of the formula's ids, as GRIT does. */
  opensWithOriginal: boolean;
}

function attempt(kernel: ClausalWasm, prefix: Uint8Array, { grammar, encoding }: Reading): Trial {
  const { exports } = kernel;
  exports.beginScan(grammar, encoding, Infinity, 1, 0);
  kernel.bytes(exports.blockAddress(), prefix.length).set(prefix);
  exports.scanBlock(prefix.length, prefix.length < PREFIX_LENGTH, false);
  const fits = !exports.syntaxError();
  const reach = fits ? prefix.length : exports.syntaxErrorIndex();
  const trial: Trial = { fits, reach, places: [], freshIds: true, opensWithOriginal: false };
  for (const step = new StepCursor(kernel.batch); trial.places.length < STEPS_WEIGHED && step.advance(); ) {
    const isStale = step.kind === StepKind.lemma && step.id <= exports.formulaClauses();
    if (isStale) trial.freshIds = false;
    if (trial.places.length === 0) trial.opensWithOriginal = isStale && step.hintCount === 0;
    trial.places.push(step.place);
  }
  if (exports.openStepPlace() >= 0) trial.places.push(exports.openStepPlace());
  return trial;
}

/** The numbers of the first lines that are neither blank nor a solver's chatter. */
function contentLines(prefix: Uint8Array): number[] {
  const lines = latin1(prefix).split("\n");
  const numbers: number[] = [];
  for (let index = 0; index < lines.length && numbers.length < STEPS_WEIGHED; index++) {
    if (/^\s*[^cs\s]/.test(lines[index])) numbers.push(index + 1);
  }
  return numbers;
}

/** Reasons to believe in a reading, the strongest first. Solvers write a step a line, but the formats do not ask it. */
function weighText(trial: Trial, format: string, isNamed: boolean, lines: number[]): (boolean | number)[] {
  const { fits, places } = trial;
  const untidy = lines.findIndex((line, index) => places[index] !== line || places[index + 1] === line);
  const tidy = untidy < 0 ? lines.length : untidy;
  return [
    isNamed && fits && format === "lrat" && trial.freshIds,
    fits && untidy < 0,
    isNamed && (fits || tidy > 0),
    // Any list of numbers fits DRAT.
    fits && format !== "drat",
    tidy,
    fits,
    isNamed,
    format !== "lrat" || !trial.opensWithOriginal,
  ];
}

function weighBinary(trial: Trial, format: string, isNamed: boolean): (boolean | number)[] {
  const isPlausible = format === "drat" || trial.freshIds;
  return [
    trial.fits && isPlausible && isNamed,
    trial.fits && isPlausible,
    isNamed && isPlausible,
    trial.fits,
    trial.reach,
  ];
}

/** `named` is what the file's name suggests, and `forced` what the caller demands. The formula is already read. */
export function chooseGrammar(
  kernel: ClausalWasm,
  { prefix }: Input,
  clues: { isBinary: boolean; named?: CertificateFormat; forced?: CertificateFormat },
): Reading {
  const { isBinary, named, forced } = clues;
  const all = isBinary && forced !== "grit" ? BINARY : TEXT;
  const candidates = all.filter((candidate) => !forced || formatOf(candidate) === forced);
  if (candidates.length === 1) return candidates[0];
  const lines = isBinary ? [] : contentLines(prefix);
  const weighed = candidates.map((candidate) => {
    const [trial, format] = [attempt(kernel, prefix, candidate), formatOf(candidate)];
    const weights = (isBinary ? weighBinary : weighText)(trial, format, format === named, lines);
    return { candidate, weights: weights.map(Number) };
  });
  weighed.sort((a, b) => b.weights.map((weight, index) => weight - a.weights[index]).find(Boolean) ?? 0);
  return weighed[0].candidate;
}
