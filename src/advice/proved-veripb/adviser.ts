// Advises the extracted cutting-planes checker, and names what it does not cover.

import type { CuttingPlanesAdvice, CuttingPlanesAdviser } from "../../trusted/checkers/veripb.ts";
import { runWithPauses } from "../../trusted/pausable.ts";
import { outsideProvedPart, type ProvedAttempt } from "../../trusted/proved/attempt.ts";
import type { ProvedPseudoBooleanChecker } from "../../trusted/proved/pseudo-boolean-checker.ts";
import { costClaimOf } from "../../trusted/proved/pseudo-boolean-checker.ts";
import type { Conclusion } from "../../trusted/verdict/types.ts";
import type { Formula } from "../../trusted/veripb/formula.ts";
import { Elaborator } from "./elaborator.ts";
import { guarded } from "./guarded-observer.ts";
import { StepWriter } from "./step-writer.ts";

/** The extracted reader recurses over a name's bytes. */
const LONGEST_NAME = 1000;

/**
 * The fast checker also accepts a solution of the formula as checked deletions have left it. The proved checker needs a
 * solution of the original formula, so it does not support that case.
 */
function assertOriginalSolution({ model, maximizes }: Formula, conclusion: Conclusion): void {
  const claim = costClaimOf(conclusion, maximizes);
  const reached = claim?.kind === "bounds" ? claim.upper : undefined;
  const isMissing = model
    ? reached !== undefined && model.cost > reached
    : reached !== undefined || claim?.kind === "sat";
  if (isMissing)
    throw outsideProvedPart("a solution that satisfies only what checked deletions have left of the formula");
}

function assertCovered({ format, variables, extension }: Formula): void {
  if (format === "wcnf") throw outsideProvedPart("WCNF formulas");
  if (extension) throw outsideProvedPart(`OPB with ${extension}`);
  for (let variable = 1; variable <= variables.count; variable++) {
    if (variables.bytesOf(variable).length > LONGEST_NAME)
      throw outsideProvedPart(`names of over ${LONGEST_NAME} bytes in a formula`);
  }
}

function explainUnreadText(error: unknown): unknown {
  // The extracted reader's tree of names is as deep as a name is long, times the ways in which each byte varies.
  return error instanceof RangeError ? outsideProvedPart("so many long names that are so much alike") : error;
}

async function advise(
  attempt: ProvedAttempt,
  formula: Formula,
  checker: ProvedPseudoBooleanChecker,
): Promise<CuttingPlanesAdviser> {
  const { format, variables, database } = formula;
  const writer = new StepWriter(attempt, checker, format === "opb" ? format : "dimacs", (each) =>
    variables.bytesOf(each),
  );
  await runWithPauses(attempt, writer.bindFormula());
  const elaborator = new Elaborator(attempt, writer, database.store);
  return {
    observer: guarded(attempt, elaborator),
    async prepareFor(conclusion) {
      assertOriginalSolution(formula, conclusion);
      if (formula.model) writer.solution(formula.model.literals);
      writer.citeForConclusion(elaborator.premise);
      await runWithPauses(attempt, writer.catchUp());
      return BigInt(elaborator.leastCost(formula.objective));
    },
  };
}

export const CUTTING_PLANES_ADVICE: CuttingPlanesAdvice = { assertCovered, explainUnreadText, advise };
