// A look at a certificate before its turn. The proved checker of VeriPB needs the formula's text, and the clausal one
// does not, so a large text is kept only where the certificate may be VeriPB.
import { Failure, Interruption } from "../../trusted/failure.ts";
import { detectFormulaFormat } from "../../trusted/input/formula-format.ts";
import { Input } from "../../trusted/input/input.ts";
import type { Source } from "../../trusted/input/source.ts";
import type { Run } from "../../trusted/run.ts";
import { within } from "../../trusted/scope.ts";
import { likelyLength } from "../likely-length.ts";
import { CLAUSAL } from "./clausal.ts";
import { cluesOf, systemFor } from "./index.ts";
import { skipSolverLog } from "./solver-log.ts";

/** Keeping a shorter text costs less than opening the certificate twice. */
const LEAST_BYTES = 1_000_000;

/** Whether the formula is large, and the certificate is known to be clausal. A stream cannot be looked at. */
export async function isLargeAndClausal(run: Run, formula: Input, certificate: Source): Promise<boolean> {
  const file = certificate.again();
  if (!file || likelyLength(formula) < LEAST_BYTES || detectFormulaFormat(formula) !== "dimacs") return false;
  return within(run, {}, async (scope) => {
    const input = await Input.open(scope.add("certificate", file));
    await skipSolverLog(input);
    return systemFor("dimacs", input, cluesOf(run, input)) === CLAUSAL;
  }).catch((error: unknown) => {
    // It is reported when the certificate's turn comes.
    if (error instanceof Failure || error instanceof Interruption) return false;
    throw error;
  });
}
