// Goes through the steps of a batch, applies the rule for each, and keeps the facts that a conclusion rests on.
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
import { addOriginal, beginGrit } from "./grit";
import { lemma, loadLemma } from "./lemma";
import { checkHintedLemma, deleteByIds } from "./lrat";
import { assignValues, firstUnsatisfied } from "./model";
import { reportedWork, reportWork } from "./work";

/** `checkSteps` returns after this much work, or this many bytes of LRAT, so that its caller can notice an abort. */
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

/** Call it once, after the formula's last clause. With `withHints`, a DRAT proof is also written out as LRAT. */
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
    loadLemma(step);
    addLemma(++clauseCount);
    if (step.literalCount === 0) formulaHoldsEmptyClause = true;
  } else if (kind === STEP_VALUES) assignValues(step);
  else if (kind === STEP_DELETION) {
    if (grammar === GRAMMAR_DRAT) deleteByLiterals(step);
    else deleteByIds(step);
  } else {
    if (kind === STEP_LEMMA) checkLemma(step);
    else if (kind === STEP_ORIGINAL) addOriginal(step);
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

/** Whether the formula is shown to be unsatisfiable. The conclusion `unsat` rests on this alone. */
export function isRefuted(): bool {
  return emptyClauseDerived || formulaHoldsEmptyClause || topLevelConflict;
}

/** The number of the first clause that the model does not satisfy, or 0. The conclusion `sat` rests on this alone. */
export function firstUnsatisfiedClause(): f64 {
  return f64(firstUnsatisfied(clauseCount));
}

/** Whether a step so far, or the one that failed, looks like LPR or SR. */
export function hasSeenWitness(): bool {
  return witnessSeen || (cursor < batch.size && carriesWitness(changetype<Step>(batch.data + cursor)));
}
