// Says in words why the scanner stopped.

import type { Budget } from "../../trusted/budget.ts";
import type { Reading } from "../../trusted/clausal/reading.ts";
import { isBinary } from "../../trusted/clausal/reading.ts";
import {
  GRAMMAR_DIMACS,
  GRAMMAR_FRAT,
  SYNTAX_AFTER_TRAILER,
  SYNTAX_BAD_HEADER,
  SYNTAX_BAD_ID,
  SYNTAX_BAD_STEP_BYTE,
  SYNTAX_CUT,
  SYNTAX_EXTRA_CLAUSE,
  SYNTAX_HUGE_HINT,
  SYNTAX_HUGE_ID,
  SYNTAX_HUGE_VARIABLE,
  SYNTAX_LONG_STEP,
  SYNTAX_MISSING_CLAUSES,
  SYNTAX_NO_HEADER,
  SYNTAX_SECOND_HEADER,
  SYNTAX_VARIABLE_ABOVE_HEADER,
} from "../../trusted/clausal/wasm-codes.ts";
import type { ClausalExports } from "../../trusted/clausal/wasm-instance.ts";
import { excerptOfLine } from "../../trusted/excerpt.ts";
import { type Failure, rejected, undecided } from "../../trusted/failure.ts";
import { formatCount, plural, quote } from "../../trusted/text.ts";
import type { Place } from "../../trusted/verdict/types.ts";
import { placeIn } from "./step-text.ts";

const HEADER = '"p cnf VARIABLES CLAUSES"';

function cut(wasm: ClausalExports, reading: Reading): Failure {
  const began = wasm.openStepPlace();
  const place = placeIn(reading, began >= 0 ? began : wasm.blockOffset() + wasm.syntaxErrorIndex());
  const message =
    reading.grammar === GRAMMAR_DIMACS
      ? "the file ends inside this clause: it is cut, or the clause lacks its closing 0"
      : "the file ends inside this step, so it is cut: let the solver finish, and copy the whole file";
  return rejected("cut-file", message, place);
}

function notANumber(reading: Reading, token: string): Failure {
  if (isBinary(reading)) return rejected("syntax-error", "these bytes are no number: the file is damaged");
  const format = reading.format;
  const expected = `expected a number in this ${format === "model" ? format : `${format.toUpperCase()} file`}`;
  let cure = "";
  if (format === "dimacs" && /^[ae]$/.test(token)) {
    return undecided("unsupported", "this formula has quantifiers, and QBF with its QRAT proofs is not supported");
  }
  if (format === "dimacs" && /^(x-?\d*|k)$/.test(token)) cure = ": XOR and cardinality lines are not CNF";
  if (format !== "dimacs" && token === "v") cure = ": if this is a solver's log with a model, give --format model";
  return rejected("syntax-error", `${expected}, found ${quote(token)}${cure}`);
}

function describe(wasm: ClausalExports, reading: Reading, token: string, budget: Budget): Failure {
  const declared = `the header declares ${plural(wasm.declaredClauses(), "clause")}`;
  const number = isBinary(reading) ? "this number" : quote(token);
  switch (wasm.syntaxError()) {
    case SYNTAX_NO_HEADER: {
      const found = token ? quote(token) : "the end of the file";
      const cure = "add it or, if this is the certificate, give the formula first";
      return rejected("bad-header", `expected the header ${HEADER}, found ${found}: ${cure}`);
    }
    case SYNTAX_BAD_HEADER:
      return rejected("bad-header", `the header must be ${HEADER}, alone on its line`);
    case SYNTAX_SECOND_HEADER:
      return rejected("bad-header", "a second header: were two formulas joined?");
    case SYNTAX_VARIABLE_ABOVE_HEADER: {
      const most = plural(wasm.declaredVariables(), "variable");
      return rejected("variable-above-header", `literal ${number} is past the ${most} that the header declares`);
    }
    case SYNTAX_EXTRA_CLAUSE:
      return rejected("clause-count", `${declared}, but another starts here: remove it, or correct the header`);
    case SYNTAX_MISSING_CLAUSES: {
      const found = formatCount(wasm.clausesRead());
      return rejected("clause-count", `${declared}, but there are ${found}: the file is cut, or its header is wrong`);
    }
    case SYNTAX_AFTER_TRAILER:
      return rejected("syntax-error", `only "0" may follow the "%" that ends the formula, not ${quote(token)}`);
    case SYNTAX_BAD_ID:
      return rejected("syntax-error", "a clause's id must be above 0");
    case SYNTAX_HUGE_VARIABLE:
      return undecided("limit-number", `${number} is too large for a variable: they go up to 2^31 - 1`);
    case SYNTAX_HUGE_ID:
      return undecided("limit-number", `${number} is too large for a clause's id: they go up to 2^53`);
    case SYNTAX_HUGE_HINT:
      return rejected("unknown-hint", `${number} is no clause's id: they go up to 2^53`);
    case SYNTAX_LONG_STEP:
      return budget.exceeded("maxStepLength").at(placeIn(reading, wasm.openStepPlace()));
    case SYNTAX_BAD_STEP_BYTE: {
      const tags = reading.grammar === GRAMMAR_FRAT ? "one of o, a, d, f, r and t" : '"a" or "d"';
      return rejected("syntax-error", `expected ${tags} to start a step, found ${quote(token)}: the file is damaged`);
    }
    case SYNTAX_CUT:
      return cut(wasm, reading);
    default:
      return notANumber(reading, token);
  }
}

/** `block` is what the scanner stopped in. */
export function explainSyntaxError(wasm: ClausalExports, reading: Reading, block: Uint8Array, budget: Budget): Failure {
  const index = wasm.syntaxErrorIndex();
  if (isBinary(reading)) {
    const token = String.fromCharCode(block[index]);
    return describe(wasm, reading, token, budget).at({ byte: wasm.blockOffset() + index });
  }
  const isAtEnd = index >= block.length && wasm.syntaxError() !== SYNTAX_BAD_HEADER;
  const { token, excerpt } = excerptOfLine(block, index);
  const place: Place = isAtEnd ? { line: Math.max(1, wasm.currentLine() - 1) } : { line: wasm.currentLine(), excerpt };
  return describe(wasm, reading, token, budget).at(place);
}
