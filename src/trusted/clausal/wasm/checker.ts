// Takes the steps of a batch to their rules.
import {
  GRAMMAR_DRAT,
  GRAMMAR_GRIT,
  GRAMMAR_LRAT,
  STEP_CLAUSE,
  STEP_DELETION,
  STEP_LEMMA,
  STEP_ORIGINAL,
  STEP_VALUES,
} from "../wasm-codes";
import { batch, Step } from "./batch";
import { addLemma } from "./database";
import { beginDrat, checkUnhintedLemma, deleteByLiterals, topLevelConflict } from "./drat";
import { elaborated } from "./elaboration";
import { beginGrit, bringInOriginal } from "./grit";
import { gatherLemma, lemma } from "./lemma";
import { checkHintedLemma, deleteByIds } from "./lrat";
import { assignValues, firstUnsatisfied } from "./model";
import { reportedWork, reportWork } from "./work";

/** `checkSteps` returns after this much, so that the host can listen for an abort and take the hints found. */
const WORK_SLICE: u64 = 20_000_000;
const ELABORATED_SLICE: usize = 1 << 19;

let grammar = GRAMMAR_LRAT;
let clauseCount: u64 = 0;
let stepCount: u64 = 0;
let formulaHoldsEmptyClause = false;
let emptyClauseDerived = false;
let witnessSeen = false;
/** The offset in the batch of the next step, or of the one that failed. */
let cursor: usize = 0;

export function resetChecker(): void {
  clauseCount = 0;
  stepCount = 0;
  formulaHoldsEmptyClause = false;
  emptyClauseDerived = false;
  witnessSeen = false;
  cursor = 0;
}

/** Once, after the formula's last clause. */
export function beginProof(proofGrammar: i32, withHints: bool): void {
  grammar = proofGrammar;
  if (grammar === GRAMMAR_DRAT) beginDrat(clauseCount, withHints);
  if (grammar === GRAMMAR_GRIT) beginGrit(clauseCount);
}

/** LPR and SR write a witness after the clause, and start it by repeating the first literal. */
function carriesWitness(step: Step): bool {
  for (let index: u32 = 1; index + 1 < step.literalCount; index++) {
    if (load<i32>(step.literals + (index << 2)) === load<i32>(step.literals)) return true;
  }
  return false;
}

function checkLemma(step: Step): void {
  if (grammar === GRAMMAR_DRAT) checkUnhintedLemma(step);
  else checkHintedLemma(step, grammar === GRAMMAR_LRAT);
  if (lemma.size < step.literalCount << 2 && carriesWitness(step)) witnessSeen = true;
}

function checkStep(step: Step): void {
  const kind = step.kind;
  if (kind === STEP_CLAUSE) {
    gatherLemma(step);
    addLemma(++clauseCount);
    if (step.literalCount === 0) formulaHoldsEmptyClause = true;
  } else if (kind === STEP_VALUES) assignValues(step);
  else if (kind === STEP_DELETION) {
    if (grammar === GRAMMAR_DRAT) deleteByLiterals(step);
    else deleteByIds(step);
  } else {
    if (kind === STEP_LEMMA) checkLemma(step);
    else if (kind === STEP_ORIGINAL) bringInOriginal(step);
    else unreachable();
    stepCount++;
    if (step.literalCount === 0) emptyClauseDerived = true;
  }
}

export function rewindBatch(): void {
  cursor = 0;
}

/** Checks on from the cursor, up to the empty clause. Returns whether steps are left for another call. */
export function checkSteps(mostSteps: u32): bool {
  const sliceEnd = reportedWork + WORK_SLICE;
  for (let left = mostSteps; cursor < batch.size && !emptyClauseDerived; left--) {
    if (left === 0 || reportedWork > sliceEnd || elaborated.size > ELABORATED_SLICE) return true;
    const step = changetype<Step>(batch.data + cursor);
    checkStep(step);
    cursor = step.end - batch.data;
  }
  reportWork();
  return false;
}

export function checkedSize(): usize {
  return cursor;
}

export function stepsChecked(): f64 {
  return f64(stepCount);
}

export function formulaClauses(): f64 {
  return f64(clauseCount);
}

export function hasDerivedEmptyClause(): bool {
  return emptyClauseDerived;
}

/** The one answer that `unsat` rests on. */
export function isRefuted(): bool {
  return emptyClauseDerived || formulaHoldsEmptyClause || topLevelConflict;
}

/** The one answer that `sat` rests on: 0 if the model satisfies every clause. */
export function firstUnsatisfiedClause(): f64 {
  return f64(firstUnsatisfied(clauseCount));
}

/** Whether a step so far, or the one that failed, looks like LPR or SR. */
export function hasSeenWitness(): bool {
  return witnessSeen || (cursor < batch.size && carriesWitness(changetype<Step>(batch.data + cursor)));
}
