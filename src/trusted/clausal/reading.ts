import {
  ENCODING_TEXT,
  GRAMMAR_BARE_MODEL,
  GRAMMAR_DIMACS,
  GRAMMAR_DRAT,
  GRAMMAR_FRAT,
  GRAMMAR_SOLVER_LOG,
  REPEAT_IS_LITERAL,
} from "./wasm-codes.ts";

/** How the scanner is to read a file. */
export interface Reading {
  /** The name that verdicts and `--format` use. */
  format: string;
  grammar: number;
  encoding: number;
  /** What it means when a lemma repeats its first literal. */
  repeat: number;
}

export const DIMACS: Reading = {
  format: "dimacs",
  grammar: GRAMMAR_DIMACS,
  encoding: ENCODING_TEXT,
  repeat: REPEAT_IS_LITERAL,
};

export function isBinary({ encoding }: Reading): boolean {
  return encoding !== ENCODING_TEXT;
}

export function isModel({ grammar }: Reading): boolean {
  return grammar === GRAMMAR_SOLVER_LOG || grammar === GRAMMAR_BARE_MODEL;
}

/** Whether the checker searches for the hints of its lemmas. */
export function isSearched({ grammar }: Reading): boolean {
  return grammar === GRAMMAR_DRAT || grammar === GRAMMAR_FRAT;
}

/** Every step is checked under any grammar but DIMACS, which would add a certificate's clauses to the formula. */
export function asCertificateReading({ format, grammar, encoding, repeat }: Reading): Reading {
  // WebAssembly cuts a number to 32 bits.
  if ((grammar | 0) === GRAMMAR_DIMACS) throw new Error("a certificate cannot be read as a formula");
  return { format, grammar: grammar | 0, encoding: encoding | 0, repeat: repeat | 0 };
}
