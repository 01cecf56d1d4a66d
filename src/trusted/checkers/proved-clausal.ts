// The proved engine's part in checking a clausal certificate. It is loaded only for that engine.

import type { CertificateUse, ClausalChecker, ClausalConclusion } from "../clausal/checker.ts";
import type { Input } from "../input/input.ts";
import type { ProvedAttempt } from "../proved/attempt.ts";
import type { ProvedClausalAdvice } from "../proved/clausal-advice.ts";
import type { ProvedClausalChecker } from "../proved/clausal-checker.ts";
import { readKept, wholeChecker } from "../proved/clausal-formula.ts";
import type { ClauseWords } from "../proved/clause-words.ts";
import type { Confirmation } from "../proved/confirmation.ts";
import { DispensableChecker } from "../proved/dispensable-clausal-checker.ts";
import type { Run } from "../run.ts";
import { type FormulaContents, textOf } from "./formula.ts";

/** One formula, loaded into the proved checker. */
export interface ProvedClauses {
  run: Run;
  /** Only a bare `ProvedClausalChecker` spares the fast checker any work. */
  checker: ProvedClausalChecker | DispensableChecker;
  advice: ProvedClausalAdvice;
  /** What the proved reader has found in the output formula, once that is read. */
  output?(): ClauseWords | undefined;
}

/**
 * `undefined` if the check goes on with the fast engine alone.
 *
 * @package
 */
export function checkerFor(
  attempt: ProvedAttempt,
  contents: FormulaContents,
  advice: ProvedClausalAdvice,
): Promise<ProvedClauses["checker"] | undefined> {
  return attempt.unlessGivenUp(async () => {
    const words = contents.finishReading?.() ?? (await readKept(attempt, textOf(contents)));
    const checker = wholeChecker(attempt, words, advice.createAdviser);
    if (attempt.isAtRisk) return new DispensableChecker(attempt, checker);
    attempt.commit();
    return checker;
  });
}

/**
 * The fast checker only supplies steps, explains faults, and says which conclusion to ask the proved checker for. Its
 * own conclusion is returned only if a dispensable checker has been given up, which has had no check skipped.
 *
 * @package
 */
export async function confirm(
  fast: ClausalChecker,
  { run, checker, advice, output }: ProvedClauses,
  certificate: Input,
  use: CertificateUse,
): Promise<Confirmation | ClausalConclusion> {
  const isDispensable = checker instanceof DispensableChecker;
  const follower = isDispensable
    ? checker.follower(run, advice)
    : advice.follow(run, checker, use.mayUseThreads ?? false);
  try {
    const kind = await fast.checkCertificate(certificate, { ...use, follower });
    const ask = (proved: ProvedClausalChecker): Promise<Confirmation> => {
      if (kind === "sat") return proved.confirmModel(fast.model());
      const derived = kind === "derivable" && output?.();
      return derived ? proved.confirmDerivation(derived) : proved.confirmRefutation();
    };
    return isDispensable ? ((await checker.use(ask)) ?? kind) : await ask(checker);
  } finally {
    checker.close();
    follower.close();
  }
}
