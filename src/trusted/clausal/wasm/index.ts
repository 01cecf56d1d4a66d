// The exports of the clausal checker's WebAssembly module; ../wasm-instance.ts gives their types to TypeScript.
//
// This folder is AssemblyScript, tuned for speed. The rules that it implements are stated plainly in ../rules.ts. Bytes
// go through scanner.ts into a batch of steps, and checker.ts takes each step to lrat.ts, drat.ts, grit.ts or model.ts.
import { resetAssignment } from "./assignment";
import { batch } from "./batch";
import { resetChecker } from "./checker";
import { resetDatabase } from "./database";
import { resetDrat } from "./drat";
import { resetElaboration } from "./elaboration";
import { resetLemma } from "./lemma";
import { resetLiteralSets } from "./literal-sets";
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
  batch.reset();
  resetAssignment();
  resetVariables(mostVariables);
  resetLemma();
  resetDatabase();
  resetOccurrences();
  resetLiteralSets();
  resetPropagation();
  resetElaboration();
  resetDrat();
  resetChecker();
}
