// Says in words why the scanner stopped.
import type { Budget } from "../../trusted/budget.ts";
import { formatOf, isBinary, placeIn, type Reading } from "../../trusted/clausal/grammar.ts";
import * as code from "../../trusted/clausal/wasm-codes.ts";
import type { ClausalExports } from "../../trusted/clausal/wasm-instance.ts";
import { excerptOfLine } from "../../trusted/excerpt.ts";
import { type Failure, rejected, undecided } from "../../trusted/failure.ts";
import { formatCount, plural, quote } from "../../trusted/text.ts";
import type { Place } from "../../trusted/verdict/types.ts";

const HEADER = '"p cnf VARIABLES CLAUSES"';

function cut(kernel: ClausalExports, reading: Reading): Failure {
  const began = kernel.openStepPlace();
  const place = placeIn(reading, began >= 0 ? began : kernel.blockOffset() + kernel.syntaxErrorIndex());
  const message =
    reading.grammar === code.GRAMMAR_DIMACS
      ? "the file ends inside this clause: it is cut, or the clause lacks its closing 0"
      : "the file ends inside this step, so it is cut: let the solver finish, and copy the whole file";
  return rejected("cut-file", message, place);
}

function notANumber(reading: Reading, token: string): Failure {
  if (isBinary(reading)) return rejected("syntax-error", "these bytes are no number: the file is damaged");
  const format = formatOf(reading);
  const expected = `expected a number in this ${format === "model" ? format : `${format.toUpperCase()} file`}`;
  let cure = "";
  if (format === "dimacs" && /^(x-?\d*|[aek])$/.test(token))
    cure = ": XOR, quantifier and cardinality lines are not CNF";
  if (format !== "dimacs" && token === "v") cure = ": if this is a solver's log with a model, give --format model";
  return rejected("syntax-error", `${expected}, found ${quote(token)}${cure}`);
}

function describe(kernel: ClausalExports, reading: Reading, token: string, budget: Budget): Failure {
  const declared = `the header declares ${plural(kernel.declaredClauses(), "clause")}`;
  const number = isBinary(reading) ? "this number" : quote(token);
  switch (kernel.syntaxError()) {
    case code.SYNTAX_NO_HEADER: {
      const found = token ? quote(token) : "the end of the file";
      const cure = "add it or, if this is the certificate, give the formula first";
      return rejected("bad-header", `expected the header ${HEADER}, found ${found}: ${cure}`);
    }
    case code.SYNTAX_BAD_HEADER:
      return rejected("bad-header", `the header must be ${HEADER}, alone on its line`);
    case code.SYNTAX_SECOND_HEADER:
      return rejected("bad-header", "a second header: were two formulas joined?");
    case code.SYNTAX_VARIABLE_ABOVE_HEADER: {
      const most = plural(kernel.declaredVariables(), "variable");
      return rejected("variable-above-header", `literal ${number} is past the ${most} that the header declares`);
    }
    case code.SYNTAX_EXTRA_CLAUSE:
      return rejected("clause-count", `${declared}, but another starts here: remove it, or correct the header`);
    case code.SYNTAX_MISSING_CLAUSES: {
      const found = formatCount(kernel.clausesRead());
      return rejected("clause-count", `${declared}, but there are ${found}: the file is cut, or its header is wrong`);
    }
    case code.SYNTAX_AFTER_TRAILER:
      return rejected("syntax-error", `only "0" may follow the "%" that ends the formula, not ${quote(token)}`);
    case code.SYNTAX_BAD_ID:
      return rejected("syntax-error", "a clause's id must be above 0");
    case code.SYNTAX_HUGE_VARIABLE:
      return undecided("limit-number", `${number} is too large for a variable: they go up to 2^31 - 1`);
    case code.SYNTAX_HUGE_ID:
      return undecided("limit-number", `${number} is too large for a clause's id: they go up to 2^53`);
    case code.SYNTAX_HUGE_HINT:
      return rejected("unknown-hint", `${number} is no clause's id: they go up to 2^53`);
    case code.SYNTAX_LONG_STEP:
      return budget.exceeded("maxStepLength").at(placeIn(reading, kernel.openStepPlace()));
    case code.SYNTAX_BAD_STEP_BYTE:
      return rejected(
        "syntax-error",
        `expected "a" or "d" to start a step, found ${quote(token)}: the file is damaged`,
      );
    case code.SYNTAX_CUT:
      return cut(kernel, reading);
    default:
      return notANumber(reading, token);
  }
}

/** `block` is what the scanner stopped in. */
export function explainSyntaxError(
  kernel: ClausalExports,
  reading: Reading,
  block: Uint8Array,
  budget: Budget,
): Failure {
  const index = kernel.syntaxErrorIndex();
  if (isBinary(reading)) {
    const token = String.fromCharCode(block[index]);
    return describe(kernel, reading, token, budget).at({ byte: kernel.blockOffset() + index });
  }
  const isAtEnd = index >= block.length && kernel.syntaxError() !== code.SYNTAX_BAD_HEADER;
  const { token, excerpt } = excerptOfLine(block, index);
  const place: Place = isAtEnd
    ? { line: Math.max(1, kernel.currentLine() - 1) }
    : { line: kernel.currentLine(), excerpt };
  return describe(kernel, reading, token, budget).at(place);
}
