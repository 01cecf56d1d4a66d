// Reads the formula of a check. It is read before the certificate, since the two files may share one stream.

import type { ClausalAdvice } from "../clausal/advice.ts";
import { ClausalChecker } from "../clausal/checker.ts";
import { fileOf } from "../input/copies.ts";
import { detectFormulaFormat } from "../input/formula-format.ts";
import type { Input } from "../input/input.ts";
import type { FormulaFormat } from "../options.ts";
import type { ProvedAttempt } from "../proved/attempt.ts";
import type { ClauseWords } from "../proved/clause-words.ts";
import type { Run } from "../run.ts";
import type { InputRecord } from "../verdict/types.ts";
import type { Formula } from "../veripb/formula.ts";

/** A formula that has been read to its end. It is good for one certificate, and only this folder can look into it. */
export interface ParsedFormula {
  readonly format: FormulaFormat;
}

export interface FormulaContents {
  run: Run;
  record: InputRecord;
  /** The clauses of DIMACS, or else the constraints. */
  parsed: ClausalChecker | Formula;
  /** The proved engine's budget, where that is to be tried. The checker that takes the contents closes it. */
  attempt: ProvedAttempt | undefined;
  /** The proved engine trusts no parser but its own. It gets the text, or else what its DIMACS reader has found. */
  text?: Uint8Array[];
  finishReading?: () => ClauseWords;
}

const contents = new WeakMap<ParsedFormula, FormulaContents>();

async function parse(
  run: Run,
  input: Input,
  format: FormulaFormat,
  advice: ClausalAdvice,
  defersLoading: boolean,
): Promise<ClausalChecker | Formula> {
  if (format === "dimacs") {
    const checker = await ClausalChecker.create(run, advice);
    if (defersLoading) checker.deferLoading(new (await import("../clausal/packed-formula.ts")).PackedFormula(run));
    Object.assign(run.stats, await checker.readFormula(input));
    return checker;
  }
  const formula = await (await import("../veripb/index.ts")).readFormula(run, input, format);
  Object.assign(run.stats, { variables: formula.variables.count, constraints: formula.size });
  return formula;
}

/** @package */
export async function attemptProved(run: Run): Promise<ProvedAttempt | undefined> {
  return run.isProving ? new (await import("../proved/attempt.ts")).ProvedAttempt(run) : undefined;
}

/** @package */
export async function readAlong(attempt: ProvedAttempt, input: Input): Promise<() => ClauseWords> {
  return (await import("../proved/clausal-formula.ts")).readAlong(attempt, input);
}

/** With `isForClausal` the proved engine keeps no copy of a DIMACS text, and so can check no VeriPB proof of it. */
export async function parseFormula(
  run: Run,
  input: Input,
  advice: ClausalAdvice,
  isForClausal = false,
): Promise<ParsedFormula> {
  input.takeWhole("formula");
  const formula = Object.freeze({ format: detectFormulaFormat(input) });
  const attempt = await attemptProved(run);
  const finishReading =
    attempt && isForClausal && formula.format === "dimacs" ? await readAlong(attempt, input) : undefined;
  const text = finishReading ? undefined : attempt?.keepText(input);
  const parsed = await parse(run, input, formula.format, advice, Boolean(finishReading) && !attempt?.isAtRisk);
  contents.set(formula, { run, record: fileOf(input), parsed, attempt, text, finishReading });
  return formula;
}

/**
 * Hands out a parsed formula's contents, only once: a check adds lemmas and deletes clauses, so a second check must not
 * start from what it leaves.
 *
 * @package
 */
export function takeContents(formula: ParsedFormula): FormulaContents {
  const taken = contents.get(formula);
  if (!taken) throw new Error("this formula was not read here, or has been used");
  contents.delete(formula);
  return taken;
}

/** @package */
export function textOf({ text }: Pick<FormulaContents, "text">): Uint8Array[] {
  if (!text) throw new Error("the formula was not read for the proved engine");
  return text;
}
