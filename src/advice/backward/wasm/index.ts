// The exports of the WebAssembly module that goes through a proof backward; ../wasm-instance.ts gives their types.
//
// It holds the whole proof (load.ts), undoes it from the refutation on (timeline.ts), finds hints for each lemma that is
// needed (derive.ts), and writes those lemmas out (writer.ts). None of it is trusted: the checker reads what it writes.
import { resetAssignment } from "../../../trusted/clausal/wasm/assignment";
import { resetNames } from "../../../trusted/clausal/wasm/clause-names";
import { literalSets } from "../../../trusted/clausal/wasm/literal-sets";
import { resetMemory } from "../../../trusted/clausal/wasm/memory";
import { externalOf, resetVariables } from "../../../trusted/clausal/wasm/variables";
import { clauseAt, stepOf } from "./clause";

export { setRepeatMeaning, strongestWitness } from "../../../trusted/clausal/wasm/step-lemma";
export { clauseCount, formulaSize } from "./clause";
export {
  adoptDerivations,
  adoptUses,
  clearFound,
  foundAddress,
  foundSize,
  neededLemmas,
  newUsesAddress,
  supplyDerivations,
  supplyUses,
  takeNewUses,
  usesWitness,
} from "./derivation";
export { derive, openGoalNumber } from "./derive";
export * from "./load";
export { rewindToNeeded } from "./timeline";
export * from "./writer";

/** Call it first. An instance serves one proof. */
export function begin(mostVariables: f64): void {
  resetMemory();
  resetAssignment();
  resetVariables(mostVariables);
  resetNames();
  literalSets.reset();
}

export function isNeeded(number: u32): bool {
  return clauseAt(number).lastUse !== 0;
}

export function clauseLength(number: u32): u32 {
  return clauseAt(number).size >> 2;
}

export function clauseLiteral(number: u32, index: u32): i32 {
  return externalOf(load<u32>(clauseAt(number).literals + (index << 2)));
}

export function lemmaPlace(number: u32): f64 {
  return f64(stepOf(clauseAt(number)).place);
}

/** 0 if it has none. */
export function lemmaPivot(number: u32): i32 {
  return externalOf(stepOf(clauseAt(number)).pivot);
}

export function witnessAddress(number: u32): usize {
  return stepOf(clauseAt(number)).witness;
}

export function witnessSize(number: u32): usize {
  return stepOf(clauseAt(number)).hints - stepOf(clauseAt(number)).witness;
}
