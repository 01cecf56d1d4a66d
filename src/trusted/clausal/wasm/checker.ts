// Goes through the steps of a batch, applies the rule for each, and keeps the facts that a conclusion rests on.

import {
  GRAMMAR_DRAT,
  GRAMMAR_FRAT,
  GRAMMAR_GRIT,
  GRAMMAR_LRAT,
  STEP_CLAUSE,
  STEP_DELETION,
  STEP_LEMMA,
  STEP_ORIGINAL,
  STEP_REMARK,
  STEP_RENUMBERING,
  STEP_VALUES,
} from "../wasm-codes";
import { batch, Step } from "./batch";
import { renumber } from "./clause-names";
import { addLemma } from "./database";
import { checkOutputClause, forgetOutput, prepareForOutput } from "./derivation";
import { checkDratLemma, deleteByLiterals } from "./drat";
import { elaborated, setElaborating } from "./elaboration";
import { appendToFormula, formulaSize } from "./formula";
import { checkFratLemma, deleteByName, nameOriginal } from "./frat";
import { addOriginal, beginGrit } from "./grit";
import { loadLemma } from "./lemma";
import { checkHintedLemma, deleteByIds } from "./lrat";
import { assignValues } from "./model";
import { beginSlice, endSlice, isSliceOver, resetPause } from "./pause";
import { activateFormula, topLevelConflict } from "./top-level";
import { noteEmptyClause } from "./top-level-units";
import { reportWork } from "./work";

/** `checkSteps` returns once it has written this many bytes of steps. */
const ELABORATED_SLICE: usize = 1 << 19;

let grammar = GRAMMAR_LRAT;
let stepCount: u64 = 0;
let formulaHoldsEmptyClause = false;
let emptyClauseDerived = false;
/** Whether clauses are those of an output formula, which are checked and not added. */
let inOutput = false;
/** Whether the formula is still to be watched. That is left to `checkSteps`, which can pause. */
let mustActivate = false;
/** The same for the live clauses, before the first clause of an output formula. */
let mustPrepareOutput = false;
/** The offset in the batch of the next step, or of the one that failed. */
let cursor: usize = 0;

export function resetChecker(): void {
  stepCount = 0;
  formulaHoldsEmptyClause = false;
  emptyClauseDerived = false;
  inOutput = false;
  mustActivate = false;
  mustPrepareOutput = false;
  cursor = 0;
  resetPause();
}

/** Call it once, after the formula's last clause. With `withHints`, DRAT and FRAT are also written out as LSR. */
export function beginProof(proofGrammar: i32, withHints: bool): void {
  grammar = proofGrammar;
  setElaborating(withHints);
  mustActivate = grammar === GRAMMAR_DRAT || grammar === GRAMMAR_FRAT;
  if (grammar === GRAMMAR_GRIT) beginGrit();
}

/**
 * Call it once, after the last step of a proof that has no model. With `withHints`, the output's clauses are written out
 * with hints; DRAT and FRAT must then have been written out too.
 */
export function beginOutput(withHints: bool): void {
  setElaborating(withHints);
  inOutput = true;
  mustPrepareOutput = !isRefuted();
  forgetOutput();
}

function takeClause(step: Step): void {
  loadLemma(step.literals, step.literalsEnd);
  appendToFormula(changetype<usize>(addLemma(formulaSize() + 1)));
  if (step.literalCount > 0) return;
  formulaHoldsEmptyClause = true;
  noteEmptyClause(formulaSize());
}

function takeAddition(step: Step): void {
  if (step.kind === STEP_ORIGINAL) {
    if (grammar === GRAMMAR_FRAT) nameOriginal(step);
    else addOriginal(step);
  } else if (grammar === GRAMMAR_DRAT) checkDratLemma(step);
  else if (grammar === GRAMMAR_FRAT) checkFratLemma(step);
  else checkHintedLemma(step, grammar === GRAMMAR_LRAT);
  stepCount++;
  if (step.literalCount > 0) return;
  emptyClauseDerived = true;
  if (grammar === GRAMMAR_LRAT || grammar === GRAMMAR_GRIT) noteEmptyClause(step.id);
}

function takeDeletion(step: Step): void {
  if (grammar === GRAMMAR_DRAT) deleteByLiterals(step);
  else if (grammar === GRAMMAR_FRAT) deleteByName(step);
  else deleteByIds(step);
}

function checkStep(step: Step): void {
  const kind = step.kind;
  if (kind === STEP_LEMMA || kind === STEP_ORIGINAL) takeAddition(step);
  else if (kind === STEP_DELETION) takeDeletion(step);
  else if (kind === STEP_CLAUSE && inOutput) checkOutputClause(step, isRefuted());
  else if (kind === STEP_CLAUSE) takeClause(step);
  else if (kind === STEP_VALUES) assignValues(step);
  else if (kind === STEP_RENUMBERING) renumber(step);
  else if (kind !== STEP_REMARK) unreachable();
}

export function rewindBatch(): void {
  cursor = 0;
}

function checkSlice(mostSteps: u32): bool {
  if (mustActivate) activateFormula();
  mustActivate = false;
  if (mustPrepareOutput) prepareForOutput(grammar);
  mustPrepareOutput = false;
  for (let left = mostSteps; cursor < batch.size && (inOutput || !emptyClauseDerived); left--) {
    if (left === 0 || isSliceOver() || elaborated.size > ELABORATED_SLICE) return true;
    const step = changetype<Step>(batch.data + cursor);
    checkStep(step);
    cursor = step.end - batch.data;
  }
  reportWork();
  return false;
}

/** Checks on from the cursor, up to the empty clause. Returns whether steps, or a part of one, are left for another call. */
export function checkSteps(mostSteps: u32): bool {
  inline.always(beginSlice());
  const hasMore = checkSlice(mostSteps);
  return inline.always(endSlice()) || hasMore;
}

export function checkedSize(): usize {
  return cursor;
}

export function stepsChecked(): f64 {
  return f64(stepCount);
}

export function formulaClauses(): f64 {
  return f64(formulaSize());
}

export function hasDerivedEmptyClause(): bool {
  return emptyClauseDerived;
}

/** Whether the formula is shown to be unsatisfiable. The conclusion `unsat` rests on this alone. */
export function isRefuted(): bool {
  return emptyClauseDerived || formulaHoldsEmptyClause || topLevelConflict;
}
