// The proved engine for VeriPB proofs and OPB solutions. formal/Spec.v states what its acceptance means.
import type { Budget } from "../budget.ts";
import type { Formula } from "../pseudo-boolean/formula.ts";
import type { Observer } from "../pseudo-boolean/proof/observer.ts";
import type { Conclusion } from "../verdict/types.ts";
import { Elaborator, outsideProvedPart } from "./pseudo-boolean-elaborator.ts";
import { PseudoBooleanJudge } from "./pseudo-boolean-judge.ts";
import { claimOf } from "./pseudo-boolean-session.ts";

export interface ProvedCheck {
  /** For the fast checker to report to. */
  readonly observer: Observer;
  /** Returns only if the extracted checker establishes what the fast one has concluded. */
  confirm(conclusion: Conclusion): void;
}

/** The fast checker also takes a solution of what checked deletions have left, which it need not map back. */
function assertOriginalSolution({ model, maximizes }: Formula, conclusion: Conclusion): void {
  const claim = claimOf(conclusion, maximizes);
  const reached = claim?.kind === "bounds" ? claim.upper : undefined;
  const isMissing = model
    ? reached !== undefined && model.cost > reached
    : reached !== undefined || claim?.kind === "sat";
  if (isMissing)
    throw outsideProvedPart("a solution that satisfies only what checked deletions have left of the formula");
}

/** `text` is what `formula` was read from, and is used up: the extracted checker reads it for itself. */
export async function startProvedCheck(budget: Budget, formula: Formula, text: Uint8Array[]): Promise<ProvedCheck> {
  const { format, variables, database } = formula;
  if (format === "wcnf") throw outsideProvedPart("WCNF formulas");
  const judge = new PseudoBooleanJudge(budget, format, (variable) =>
    new TextEncoder().encode(variables.textOf(variable)),
  );
  for (const chunk of text.splice(0)) {
    judge.readFormula(chunk);
    budget.release(chunk.length);
    await budget.breathe();
  }
  judge.endFormula();
  const observer = new Elaborator(judge, database.store);
  return {
    observer,
    confirm: (conclusion) => {
      assertOriginalSolution(formula, conclusion);
      if (formula.model) judge.solution(formula.model.literals);
      judge.confirm(conclusion, observer.premise);
    },
  };
}
