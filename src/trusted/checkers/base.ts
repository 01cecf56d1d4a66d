import type { ClausalAdvice } from "../clausal/advice.ts";
import { ClausalChecker } from "../clausal/checker.ts";
import { undecided } from "../failure.ts";
import { detectFormulaFormat } from "../input/formula-format.ts";
import type { Input } from "../input/input.ts";
import type { ClauseWords } from "../proved/clause-words.ts";
import type { Run } from "../run.ts";
import { within } from "../scope.ts";
import type { CubeAdvice } from "./clausal.ts";
import { attemptProved, readAlong } from "./formula.ts";

/** The formula that the cubes split, parsed. Plain data, so that it can go to other threads. */
export interface BaseFormula {
  variables: number;
  clauses: number;
  /** Its clauses, as batches of steps. */
  batches: Int32Array[];
  /** As the proved reader finds them, for the proved engine, which trusts no parser but its own. */
  words?: ClauseWords;
}

export async function readBase(run: Run, formula: Input, advice: ClausalAdvice): Promise<BaseFormula> {
  formula.takeWhole("formula");
  const format = detectFormulaFormat(formula);
  if (format !== "dimacs") {
    const message = `cubes split a DIMACS formula, and this is ${format.toUpperCase()}`;
    throw undecided("unsupported", message, { input: formula.name });
  }
  const attempt = await attemptProved(run);
  const finishReading = attempt && (await readAlong(attempt, formula));
  const batches: Int32Array[] = [];
  const header = await within(run, {}, async (scope) =>
    (await ClausalChecker.create(scope, advice)).readFormula(formula, (batch) => {
      run.reserve(batch.byteLength);
      batches.push(batch.slice());
    }),
  );
  const words = await attempt?.unlessGivenUp(async () => {
    const found = finishReading?.();
    attempt.commit();
    return found;
  });
  return { ...header, batches, words };
}

/** A check under `best` may have fallen back by the end of the formula. Its leaves and its cover then do too. */
export function adviceForBase({ words }: BaseFormula, advice: CubeAdvice): CubeAdvice {
  return words ? advice : { clausal: advice.clausal };
}
