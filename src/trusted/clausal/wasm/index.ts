// The clausal kernel's exports; src/trusted/clausal/wasm-instance.ts gives their types to TypeScript.
import { resetAssignment } from "./assignment";
import { batch } from "./batch";
import { resetChecker } from "./checker";
import { resetContents } from "./contents";
import { resetDatabase } from "./database";
import { resetDrat } from "./drat";
import { resetElaboration } from "./elaboration";
import { resetLemma } from "./lemma";
import { resetMemory } from "./memory";
import { resetOccurrences } from "./occurrences";
import { resetPropagation } from "./propagation";
import { resetVariables } from "./variables";

export {
  beginProof,
  checkedSize,
  checkSteps,
  firstUnsatisfiedClause,
  formulaClauses,
  hasDerivedEmptyClause,
  hasSeenWitness,
  isRefuted,
  stepsChecked,
} from "./checker";
export * from "./inspection";
export * from "./scanner";

/** Starts from no clauses, in the memory that the instance already has. Call it first, and after any fault. */
export function reset(mostVariables: f64): void {
  resetMemory();
  batch.forget();
  resetAssignment();
  resetVariables(mostVariables);
  resetLemma();
  resetDatabase();
  resetOccurrences();
  resetContents();
  resetPropagation();
  resetElaboration();
  resetDrat();
  resetChecker();
}
