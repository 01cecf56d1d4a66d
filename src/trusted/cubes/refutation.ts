import type { ClausalChecker } from "../clausal/checker.ts";
import { Failure, undecided } from "../failure.ts";
import { isVeripb } from "../input/formula-format.ts";
import type { Input } from "../input/input.ts";
import type { StepJudge } from "../proved/clausal-formula.ts";

/**
 * Whether a certificate that holds refutes the clauses in the checker, or is a model of them. Throws a `Failure` if it
 * does not hold. A refutation needs the judge's word too, where there is one.
 */
export async function refutes(checker: ClausalChecker, certificate: Input, judge?: StepJudge): Promise<boolean> {
  try {
    if (isVeripb(certificate)) {
      throw undecided("unsupported", "VeriPB proofs are not supported with cubes: have the solver write LRAT or DRAT");
    }
    const kind = await checker.checkCertificate(certificate, judge && ((batch) => judge.takeSteps(batch)));
    if (kind === "unsat") judge?.confirm(kind);
    return kind === "unsat";
  } catch (error) {
    throw error instanceof Failure ? error.at({ input: certificate.name }) : error;
  } finally {
    judge?.close();
  }
}
