// Turns each hinted step of a batch into operations of the checker.
import { Step } from "../../../trusted/clausal/wasm/batch";
import { nextRepeat } from "../../../trusted/clausal/wasm/witness";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { STEP_CLAUSE, STEP_DELETION, STEP_LEMMA, STEP_ORIGINAL } from "../../../trusted/clausal/wasm-codes";
import { ENTRY_ADVISE } from "../wasm-codes";
import { placeLemma } from "./arena";
import { beginCall, CLOSE, DELETE, sendIfDue, writePair } from "./call";
import { deleteClause, noteEmptyClause, writeOpen } from "./database";
import { keepOutputHints } from "./demands";
import { collectGoals, forgetUnusual, writeGoals } from "./goals";
import { findOriginal, isGrit } from "./grit";
import { hasGroup, staysOpen, writeHints } from "./hints";
import { bindId } from "./ids";
import { isOutgrown, makeRoom } from "./layout";
import { lemma, loadDimacs, pivot } from "./lemma";
import { noteAddition } from "./occurrences";
import { mustFollowHints, noteScan } from "./scans";
import { makeTrue, readWitness, writeWitness } from "./witness";

let hasEnded = false;
let absentDeletions: u64 = 0;

export function resetSteps(): void {
  hasEnded = false;
  absentDeletions = 0;
}

export function absentDeletionCount(): f64 {
  return f64(absentDeletions);
}

/** Makes the step's clause the current lemma. Returns the address at which its witness starts, or 0 if it has none. */
function loadStep(step: Step, repeatIsWitness: bool): usize {
  const end = step.literalsEnd;
  loadDimacs(step.literals, end);
  const repeats = repeatIsWitness && lemma.size < end - step.literals;
  const witness = repeats ? nextRepeat(step.literals, end) : end;
  if (witness + 4 >= end) return 0;
  loadDimacs(step.literals, witness);
  return witness;
}

/** Returns whether the step has goals: it has none if it is RUP, or if its witness is malformed. */
function writeRedundant(step: Step, witness: usize, address: u32): bool {
  let hasGoals = staysOpen(step.hints, step.end);
  if (hasGoals && witness) hasGoals = readWitness(witness, step.literalsEnd);
  else if (hasGoals) makeTrue(pivot());
  const goals = hasGoals ? collectGoals(address) : 0;
  writeOpen(address, goals);
  const groups = writeHints(step.hints, step.end);
  if (hasGoals) {
    writeWitness();
    writeGoals(groups, step, address);
  }
  writePair(CLOSE, 0);
  return hasGoals;
}

/** The clause whose id a step reuses is deleted only now, since the step may cite it. */
function finishAddition(step: Step, address: u32): void {
  deleteClause(step.id);
  bindId(step.id, address);
  if (step.literalCount) return;
  noteEmptyClause(address);
  hasEnded = true;
}

function takeLemma(step: Step, repeatIsWitness: bool): void {
  const witness = loadStep(step, repeatIsWitness);
  const address = placeLemma();
  noteAddition(address);
  if (isOutgrown()) makeRoom();
  const hasPivot = lemma.size > 0 && !isGrit;
  const looksLikeRup = !witness && step.hintCount > 0 && !hasGroup(step.hints, step.end);
  if (hasPivot && (!looksLikeRup || mustFollowHints())) {
    if (writeRedundant(step, witness, address) && looksLikeRup) noteScan();
  } else {
    writeOpen(address, 0);
    writeHints(step.hints, step.end);
    writePair(CLOSE, hasPivot ? pivot() : 0);
  }
  finishAddition(step, address);
}

function takeOriginal(step: Step): void {
  loadDimacs(step.literals, step.literalsEnd);
  const address = isGrit ? findOriginal() : 0;
  if (address) finishAddition(step, address);
  // The checker has no clause at address 0, so it refuses this.
  else writePair(DELETE, 0);
}

function takeDeletion(step: Step): void {
  for (let hint = step.hints; hint < step.end; hint += 8) {
    if (!deleteClause(load<u64>(hint))) absentDeletions++;
    inline.always(sendIfDue());
  }
}

/** Up to the empty clause. */
export function takeSteps(at: usize, end: usize, repeatIsWitness: bool): void {
  forgetUnusual();
  beginCall(ENTRY_ADVISE);
  for (; at < end && !hasEnded; sendIfDue()) {
    const step = changetype<Step>(at);
    if (step.kind === STEP_LEMMA) takeLemma(step, repeatIsWitness && !isGrit);
    else if (step.kind === STEP_DELETION) takeDeletion(step);
    else if (step.kind === STEP_ORIGINAL) takeOriginal(step);
    else if (step.kind === STEP_CLAUSE) keepOutputHints(step);
    addWork(10);
    at = step.end;
  }
}
