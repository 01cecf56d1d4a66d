// What kind of certificate for a CNF formula a file is, from how it starts.

import type { Reading } from "../../trusted/clausal/grammar.ts";
import { ENCODING_TEXT, GRAMMAR_BARE_MODEL, GRAMMAR_SOLVER_LOG } from "../../trusted/clausal/wasm-codes.ts";
import type { ClausalWasm } from "../../trusted/clausal/wasm-instance.ts";
import { rejected, undecided } from "../../trusted/failure.ts";
import { certificateFormatNamed } from "../../trusted/input/file-names.ts";
import { type Input, PREFIX_LENGTH } from "../../trusted/input/input.ts";
import type { CertificateFormat } from "../../trusted/options.ts";
import { latin1 } from "../../trusted/text.ts";
import { chooseGrammar } from "../clausal/rank-grammars.ts";

const SOLVER_LOG: Reading = { grammar: GRAMMAR_SOLVER_LOG, encoding: ENCODING_TEXT };
const BARE_MODEL: Reading = { grammar: GRAMMAR_BARE_MODEL, encoding: ENCODING_TEXT };

/** The length of the whole `c`, `s` and blank lines that `text` starts with. */
function chatterLength(text: string): number {
  const line = /[ \t\r]*(?:c[^\n]*|s[ \t][^\n]*)?\n/y;
  let length = 0;
  while (line.test(text)) length = line.lastIndex;
  return length;
}

/** Drops chatter until there is enough else to see. Returns the prefix from its first other line on. */
export async function pastChatter(input: Input): Promise<string> {
  for (let inComment = false; ; ) {
    const text = latin1(input.prefix);
    const length: number = inComment ? text.indexOf("\n") + 1 : chatterLength(text);
    const isFull = text.length === PREFIX_LENGTH;
    const fillsPrefix: boolean = length === 0 && (inComment ? text !== "" : isFull && /^c[^\n]*$/.test(text));
    if (!inComment && !fillsPrefix && (!isFull || length === 0)) return text.slice(length);
    await input.skip(fillsPrefix ? text.length : length);
    inComment = fillsPrefix;
  }
}

function looksBinary(start: string): boolean {
  if (!/^[ad]/.test(start)) return false;
  return start.includes("\0") || /^(?:a(?![a-z ])|d[^\n]*[^\t-~])/.test(start);
}

function refuseOtherFormats(start: string): void {
  if (/^\s*p\s+w?cnf\s/.test(start)) {
    throw rejected("swapped-arguments", "this is a formula, not a certificate: give the formula first, then its proof");
  }
  if (/^o(?:\s+\d+\s[-\d \t]*\s0\s|[^\0]*\0)/.test(start)) {
    const cure = 'turn it into LRAT with "frat-rs elab", or have the solver write LRAT or DRAT';
    throw undecided("unsupported", `this is a FRAT proof, which is not supported: ${cure}`);
  }
  if (/^p\s+l?idrup\s/.test(start)) {
    throw undecided("unsupported", "this is an incremental proof, which is not supported: write LRAT or DRAT");
  }
}

/** Whether a file that is read as a model says that there is one, be it with no values. Any text fits a solver's log. */
export function answersSatisfiable({ prefix }: Input, reading: Reading): boolean {
  return reading !== SOLVER_LOG || /^[ \t]*(?:v\b|(?:s\s+)?SAT)/m.test(latin1(prefix));
}

/** How to read a model, a solver's log, or an LRAT, DRAT or GRIT proof. */
export async function detectReading(kernel: ClausalWasm, input: Input, forced?: CertificateFormat): Promise<Reading> {
  const start = await pastChatter(input);
  const named = certificateFormatNamed(input.name);
  const isBinary = looksBinary(start);
  const isNumeric = /^\s*(?:[-+]?\d|d\s|$)/.test(start);
  if (!forced) refuseOtherFormats(start);
  if (forced ? forced === "model" : !isBinary) {
    if (/^[ \t]*v\s/m.test(start)) return SOLVER_LOG;
    if (/^\s*SAT\s+[-\d]/.test(start)) return BARE_MODEL;
    if (forced || named === "model") return isNumeric ? BARE_MODEL : SOLVER_LOG;
    // Some solvers' logs have lines of any shape before the model.
    if (!isNumeric && !named) return SOLVER_LOG;
    if (!named && /^s\s+SATISFIABLE/m.test(latin1(input.prefix))) return BARE_MODEL;
  }
  return chooseGrammar(kernel, input, { isBinary, named, forced });
}
