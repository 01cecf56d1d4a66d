// The proved engine for VeriPB proofs and OPB solutions. formal/Spec.v states what its acceptance means.
import type { Budget } from "../../trusted/budget.ts";
import { claimOf } from "../../trusted/proved/pseudo-boolean-checker.ts";
import { latin1 } from "../../trusted/text.ts";
import type { Conclusion } from "../../trusted/verdict/types.ts";
import type { Formula } from "../../trusted/veripb/formula.ts";
import type { Observer } from "../../trusted/veripb/proof/observer.ts";
import { Elaborator, outsideProvedPart } from "./elaborator.ts";
import { StepWriter } from "./step-writer.ts";

/** The fast reader forgives these, but the grammar in formal/Spec.v does not. */
const LOOSE_SPELLING = /~\s|(?:min|max|preserved)\s+:/;

/** The extracted reader recurses over a name's bytes. */
const LONGEST_NAME = 1000;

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

async function readText(budget: Budget, judge: StepWriter, chunks: Uint8Array[]): Promise<void> {
  for (const chunk of chunks) {
    try {
      judge.readFormula(chunk);
    } catch (error) {
      // Its tree of names is as deep as a name is long, times the number of ways in which each byte varies.
      throw error instanceof RangeError ? outsideProvedPart("so many long names that are so much alike") : error;
    }
    await budget.yieldIfDue();
  }
  if (judge.hasRefused && chunks.some((chunk) => LOOSE_SPELLING.test(latin1(chunk)))) {
    throw outsideProvedPart('OPB with a space after "~" or before ":"');
  }
  judge.endFormula();
  budget.release(chunks.reduce((bytes, chunk) => bytes + chunk.length, 0));
}

/** `text` is what `formula` was read from, and is used up: the extracted checker reads it for itself. */
export async function startProvedCheck(budget: Budget, formula: Formula, text: Uint8Array[]): Promise<ProvedCheck> {
  const { format, variables, database } = formula;
  if (format === "wcnf") throw outsideProvedPart("WCNF formulas");
  for (let variable = 1; variable <= variables.count; variable++) {
    if (variables.bytesOf(variable).length > LONGEST_NAME)
      throw outsideProvedPart(`names of over ${LONGEST_NAME} bytes in a formula`);
  }
  const judge = new StepWriter(budget, format, (variable) => variables.bytesOf(variable));
  await readText(budget, judge, text.splice(0));
  const observer = new Elaborator(budget, judge, database.store);
  return {
    observer,
    confirm: (conclusion) => {
      assertOriginalSolution(formula, conclusion);
      if (formula.model) judge.solution(formula.model.literals);
      judge.confirm(conclusion, observer.premise);
    },
  };
}
