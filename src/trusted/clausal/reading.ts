import { ENCODING_TEXT, GRAMMAR_BARE_MODEL, GRAMMAR_DIMACS, GRAMMAR_SOLVER_LOG } from "./wasm-codes.ts";

/** How the scanner is to read a file. */
export interface Reading {
  /** The name that verdicts and `--format` use. */
  format: string;
  grammar: number;
  encoding: number;
}

export const DIMACS: Reading = { format: "dimacs", grammar: GRAMMAR_DIMACS, encoding: ENCODING_TEXT };

export function isBinary({ encoding }: Reading): boolean {
  return encoding !== ENCODING_TEXT;
}

export function isModel({ grammar }: Reading): boolean {
  return grammar === GRAMMAR_SOLVER_LOG || grammar === GRAMMAR_BARE_MODEL;
}

/** Every step is checked under any grammar but DIMACS, which would add a certificate's clauses to the formula. */
export function asCertificateReading({ format, grammar, encoding }: Reading): Reading {
  // WebAssembly cuts a number to 32 bits.
  if ((grammar | 0) === GRAMMAR_DIMACS) throw new Error("a certificate cannot be read as a formula");
  return { format, grammar: grammar | 0, encoding: encoding | 0 };
}
