// Says in words why a step does not hold, from the state that the wasm stopped in.

import type { Budget } from "../../trusted/budget.ts";
import type { Reading } from "../../trusted/clausal/reading.ts";
import { StepCursor } from "../../trusted/clausal/steps.ts";
import {
  FAULT_ADDRESS_SPACE,
  FAULT_BOTH_SIGNS,
  FAULT_CANDIDATE_MISSING,
  FAULT_CANDIDATE_OPEN,
  FAULT_FOREIGN_ORIGINAL,
  FAULT_HINT_NOT_UNIT,
  FAULT_NO_CONFLICT,
  FAULT_NOT_IMPLIED,
  FAULT_UNKNOWN_HINT,
  FAULT_VARIABLES,
} from "../../trusted/clausal/wasm-codes.ts";
import type { ClausalWasm, WasmFault } from "../../trusted/clausal/wasm-instance.ts";
import { type Failure, rejected, undecided } from "../../trusted/failure.ts";
import { formatCount } from "../../trusted/text.ts";
import { excerptOfStep, placeIn } from "./step-text.ts";

const LITERALS_SHOWN = 12;

export function showClause(literals: Int32Array): string {
  if (literals.length === 0) return "the empty clause";
  const shown = literals.subarray(0, LITERALS_SHOWN).join(" ");
  const more = literals.length - LITERALS_SHOWN;
  return `clause ${shown}${more > 0 ? ` and ${formatCount(more)} more literals` : ""}`;
}

/** The failure for a fault that only means that a limit was reached, or `undefined` for any other fault. */
export function explainExhaustion({ fault }: WasmFault, budget: Budget): Failure | undefined {
  if (fault === FAULT_VARIABLES) return budget.exceeded("maxVariables");
  if (fault !== FAULT_ADDRESS_SPACE) return undefined;
  const cure = "split the proof into cubes, or have the solver log its deletions";
  return undecided("limit-memory", `the live clauses need more memory than WebAssembly gives (4 GiB at most): ${cure}`);
}

function describe(wasm: ClausalWasm, { fault, subject }: WasmFault, step: StepCursor): Failure {
  const lemma = showClause(step.literals);
  const cited = `${subject} (${showClause(wasm.clause(Math.abs(subject)))})`;
  const pivot = step.literal(0);
  switch (fault) {
    case FAULT_UNKNOWN_HINT: {
      const cause = subject === step.id ? "a step cannot cite itself" : "it is deleted, or not yet derived";
      return rejected("unknown-hint", `hint ${subject} names no live clause: ${cause}`);
    }
    case FAULT_HINT_NOT_UNIT: {
      const [first, second] = wasm.clause(subject).filter((literal) => wasm.valueOf(literal) === 0);
      return rejected("hint-not-unit", `hint ${cited} is not unit: ${first} and ${second} are both open`);
    }
    case FAULT_NO_CONFLICT: {
      const cause = step.hintCount === 0 ? "the step has no hints" : "its hints end without a conflict";
      const notRat = subject ? `, and RAT on ${pivot} would need hints for ${cited}` : "";
      return rejected("no-conflict", `${lemma} is not derived: ${cause}${notRat}`);
    }
    case FAULT_CANDIDATE_OPEN:
      return rejected(
        "rat-failed",
        `${lemma} is not RAT on ${pivot}: the hints for candidate ${cited} give no conflict`,
      );
    case FAULT_CANDIDATE_MISSING:
      return rejected(
        "rat-failed",
        `${lemma} is not RAT on ${pivot}: candidate ${cited} holds ${-pivot} and has no hints`,
      );
    case FAULT_NOT_IMPLIED: {
      // Sorted, so that the message is the same in every run: propagation reorders a clause's literals, in a way that
      // depends on which steps other threads have checked.
      const candidate = wasm.clause(subject).toSorted((a, b) => Math.abs(a) - Math.abs(b));
      const notRat = subject ? `, and it is not RAT on ${pivot} against ${showClause(candidate)}` : "";
      return rejected("not-implied", `${lemma} is not derived: unit propagation finds no conflict${notRat}`);
    }
    case FAULT_FOREIGN_ORIGINAL:
      return rejected("foreign-original", `${lemma} is brought in as an original, but the formula does not hold it`);
    case FAULT_BOTH_SIGNS:
      return rejected("inconsistent-model", `the model gives variable ${Math.abs(subject)} both values`);
    default:
      throw new Error(`the wasm reported the unknown fault ${fault}`);
  }
}

export function explainFault(wasm: ClausalWasm, fault: WasmFault, reading: Reading): Failure {
  const { batchAddress, checkedSize, hasSeenWitness } = wasm.exports;
  const step = new StepCursor(wasm.batch.subarray(checkedSize() >>> 2));
  step.advance();
  const isModel = fault.fault === FAULT_BOTH_SIGNS;
  const stepAddress = (batchAddress() + checkedSize()) >>> 0;
  const excerpt = excerptOfStep(step, reading.grammar, {
    hint: fault.hintAddress ? step.hintIndexAt((fault.hintAddress - stepAddress) / 4) : undefined,
    literal: isModel ? step.literals.indexOf(fault.subject) : undefined,
  });
  const place = { ...placeIn(reading, step.place), excerpt };
  if (isModel || !hasSeenWitness()) return describe(wasm, fault, step).at(place);
  const message = "a step repeats its first literal to start a witness, as in PR, LPR and SR, which are not supported";
  return undecided("unsupported", `${message}: convert the proof to DRAT (with pr2drat, for one) or VeriPB`, place);
}
