// Clausal proofs and models of a CNF formula: their formats, their endings, and how to tell them apart.

import type { AdviseClausal } from "../../trusted/checkers/clausal.ts";
import { checkClausal } from "../../trusted/checkers/clausal.ts";
import type { Sample } from "../../trusted/clausal/advice.ts";
import type { Reading } from "../../trusted/clausal/reading.ts";
import {
  ENCODING_BINARY as BINARY,
  ENCODING_BINARY_PLAIN_IDS as BINARY_PLAIN_IDS,
  GRAMMAR_BARE_MODEL,
  GRAMMAR_DRAT,
  GRAMMAR_GRIT,
  GRAMMAR_LRAT,
  GRAMMAR_SOLVER_LOG,
  ENCODING_TEXT as TEXT,
} from "../../trusted/clausal/wasm-codes.ts";
import { rejected, UsageError, undecided } from "../../trusted/failure.ts";
import type { Input } from "../../trusted/input/input.ts";
import { likeliestReading } from "./clausal-ranking.ts";
import { skipSolverLog } from "./solver-log.ts";
import type { Certificate, FormatClues, ProofSystem } from "./system.ts";
import { MODEL } from "./system.ts";

/** Where several fit a file equally well, the earlier is taken. */
const FORMATS = [
  {
    name: "lrat",
    title: "LRAT",
    endings: ["lrat"],
    grammar: GRAMMAR_LRAT,
    encodings: [TEXT, BINARY, BINARY_PLAIN_IDS],
  },
  { name: "drat", title: "DRAT", endings: ["drat", "drup"], grammar: GRAMMAR_DRAT, encodings: [TEXT, BINARY] },
  { name: "grit", title: "GRIT", endings: ["grit"], grammar: GRAMMAR_GRIT, encodings: [TEXT] },
] as const;

const UNSUPPORTED_ENDINGS =
  "clrat blrat lrit lrup bdrat grat gratl gratp frat xfrat xlrup lpr dpr lsr dsr idrup lidrup qrat qrp cpog tracecheck";

const SOLVER_LOG: Reading = { format: MODEL.name, grammar: GRAMMAR_SOLVER_LOG, encoding: TEXT };
const BARE_MODEL: Reading = { format: MODEL.name, grammar: GRAMMAR_BARE_MODEL, encoding: TEXT };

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

const READINGS: Reading[] = FORMATS.flatMap(({ name, grammar, encodings }) =>
  encodings.map((encoding) => ({ format: name, grammar, encoding })),
).sort((a, b) => a.encoding - b.encoding);

/** The readings of proofs in text or in binary. A forced format that has no binary form is read as text. */
function proofReadings(isBinary: boolean, forced: string | undefined): Reading[] {
  const readings = READINGS.filter(
    ({ format, encoding }) => (!forced || format === forced) && (encoding !== TEXT) === isBinary,
  );
  return isBinary && readings.length === 0 ? proofReadings(false, forced) : readings;
}

/** How to read a model, a solver's log or a proof. */
export async function chooseReading(
  input: Input,
  clues: FormatClues,
  sample: (reading: Reading) => Sample,
): Promise<Reading> {
  const { named, forced } = clues;
  const start = await skipSolverLog(input);
  const isBinary = looksBinary(start);
  const isNumeric = /^\s*(?:[-+]?\d|d\s|$)/.test(start);
  if (!forced) refuseOtherFormats(start);
  if (forced ? forced === MODEL.name : !isBinary) {
    if (/^[ \t]*v\s/m.test(start)) return SOLVER_LOG;
    if (/^\s*SAT\s+[-\d]/.test(start)) return BARE_MODEL;
    if (forced || named === MODEL.name) return isNumeric ? BARE_MODEL : SOLVER_LOG;
    // Some solvers' logs have lines of any shape before the model.
    if (!isNumeric && !named) return SOLVER_LOG;
    if (!named && /^s\s+SATISFIABLE/m.test(input.prefixText)) return BARE_MODEL;
  }
  const readings = proofReadings(isBinary, forced);
  if (readings.length === 0)
    throw undecided("unsupported", `${forced} is no clausal format, and only those go with cubes`);
  return likeliestReading(readings, input.prefixText, named, sample);
}

/** Whether the file may be a model, which is worth keeping for a second reading. */
export function mayBeModel({ prefixText }: Input, { named, forced }: FormatClues): boolean {
  if (forced) return forced === MODEL.name;
  return named === MODEL.name || /^[ \t]*(?:v|SAT)\s/m.test(prefixText);
}

function isMistakenForFormula(_file: Input, content: string): boolean {
  if (/^[ad][^\0]*\0|^\s*(?:v\s|s\s+(?:UN)?SAT|s\s+OPT|SAT\s)/.test(content)) return true;
  // A deletion, or a step with both literals and hints.
  return /^(?:\d+ )?d [-\d]|^[1-9]\d* (?:-?[1-9]\d* )*0 (?:-?[1-9]\d* )+0\r?$/m.test(content);
}

export async function clausalAdviser(): Promise<AdviseClausal> {
  const { ClausalAdviser } = await import("../proved-clausal/adviser.ts");
  return (budget, checker) => new ClausalAdviser(budget, checker);
}

function inputOf({ input, outputFormula }: Certificate): Input {
  if (outputFormula) throw new UsageError("only a VeriPB proof has an output formula");
  return input;
}

export const CLAUSAL = {
  formats: FORMATS,
  unsupportedEndings: UNSUPPORTED_ENDINGS.split(" "),
  formulas: ["dimacs"],
  // Any list of numbers fits DRAT, so this system takes whatever the others leave.
  detect: () => true,
  isMistakenForFormula,
  fast: (_run, formula, certificate) => checkClausal(formula, inputOf(certificate)),
  proved: async (_run, formula, certificate) => checkClausal(formula, inputOf(certificate), await clausalAdviser()),
} as const satisfies ProofSystem;
