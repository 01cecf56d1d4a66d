// Cuts a step into its lemma and its witness, where the format allows one.
import {
  FAULT_UNKNOWN_REPEAT,
  REPEAT_IS_LITERAL,
  REPEAT_IS_UNKNOWN,
  WITNESS_ASSIGNMENT,
  WITNESS_NONE,
  WITNESS_SUBSTITUTION,
} from "../wasm-codes";
import { Step } from "./batch";
import { fail } from "./host";
import { lemma, loadLemma } from "./lemma";
import { nextRepeat } from "./witness";

let repeatMeaning = REPEAT_IS_LITERAL;
let strongest = WITNESS_NONE;

export function resetStepLemma(): void {
  repeatMeaning = REPEAT_IS_LITERAL;
  strongest = WITNESS_NONE;
}

/** Either meaning is sound, since the clause that is added is the one that was checked. */
export function setRepeatMeaning(meaning: i32): void {
  repeatMeaning = meaning;
}

export function currentRepeatMeaning(): i32 {
  return repeatMeaning;
}

/** Counts what looks like a witness, whatever a repeat is taken to mean. */
export function strongestWitness(): i32 {
  return strongest;
}

/**
 * Makes the step's clause the current lemma. Returns the address at which its witness starts, or 0 if it has none. A
 * first literal that comes back only as the last is none: that is RAT under either meaning.
 */
export function loadStepLemma(step: Step): usize {
  const end = step.literalsEnd;
  loadLemma(step.literals, end);
  if (lemma.size === end - step.literals) return 0;
  const witness = nextRepeat(step.literals, end);
  if (witness + 4 >= end) return 0;
  if (repeatMeaning === REPEAT_IS_UNKNOWN) fail(FAULT_UNKNOWN_REPEAT, 0, 0);
  strongest = max(strongest, nextRepeat(witness, end) < end ? WITNESS_SUBSTITUTION : WITNESS_ASSIGNMENT);
  if (repeatMeaning === REPEAT_IS_LITERAL) return 0;
  loadLemma(step.literals, witness);
  return witness;
}
