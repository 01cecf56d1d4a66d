import {
  ENCODING_TEXT,
  GRAMMAR_BARE_MODEL,
  GRAMMAR_DIMACS,
  GRAMMAR_DRAT,
  GRAMMAR_GRIT,
  GRAMMAR_LRAT,
  GRAMMAR_SOLVER_LOG,
} from "./wasm-codes.ts";

/** How the kernel's scanner is to read a file. */
export interface Reading {
  grammar: number;
  encoding: number;
}

export const DIMACS: Reading = { grammar: GRAMMAR_DIMACS, encoding: ENCODING_TEXT };

const FORMATS: Record<number, string> = {
  [GRAMMAR_DIMACS]: "dimacs",
  [GRAMMAR_LRAT]: "lrat",
  [GRAMMAR_DRAT]: "drat",
  [GRAMMAR_GRIT]: "grit",
  [GRAMMAR_SOLVER_LOG]: "model",
  [GRAMMAR_BARE_MODEL]: "model",
};

/** The name that verdicts and `--format` use. */
export function formatOf({ grammar }: Reading): string {
  return FORMATS[grammar];
}

export function isBinary({ encoding }: Reading): boolean {
  return encoding !== ENCODING_TEXT;
}

/** A step's place, as a verdict gives it. */
export function placeIn(reading: Reading, place: number): { line: number } | { byte: number } {
  return isBinary(reading) ? { byte: place } : { line: place };
}
