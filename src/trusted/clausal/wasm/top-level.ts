// The top level of a proof without hints: all that the live clauses propagate by themselves. Between steps the trail
// holds it, and each of its literals has a live clause as its reason.

import { assumeFalse, isFalse, isTrue, negate, trail } from "./assignment";
import { Clause, freeClause } from "./clause";
import { findClause, unlinkClause } from "./database";
import { isElaborating, writeDeletion } from "./elaboration";
import { formulaClause, formulaSize } from "./formula";
import { indexByLiterals } from "./literal-sets";
import { pauseIfDue } from "./pause";
import { backtrackPropagation, fitPropagation, imply, propagate, reasonOf, setReason } from "./propagation";
import { forgetUnits, writeEmptyClause, writeUnits } from "./top-level-units";
import { VECTOR_SIZE, Vector } from "./vector";
import { attach, detachAndFree } from "./watches";
import { addWork } from "./work";

/** Mostly cache misses, in the lists of watches. */
const WORK_PER_ACTIVATION = 100;

/** Whether the live clauses propagate to a conflict. Every later lemma then holds. */
export let topLevelConflict = false;
/** The size of the trail. */
export let topLevel: usize = 0;
/** The ids of the unit clauses, some of them deleted. */
const units = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

export function resetTopLevel(): void {
  topLevelConflict = false;
  topLevel = 0;
  units.reset();
}

/** Moves up to two literals that are not false to the front, where they will be watched. Returns how many it moved. */
function frontOpenLiterals(clause: Clause): u32 {
  let found: u32 = 0;
  for (let at = clause.literals; at < clause.end && found < 2; at += 4) {
    const literal = load<u32>(at);
    if (isFalse(literal)) continue;
    const front = clause.literals + (found++ << 2);
    store<u32>(at, load<u32>(front));
    store<u32>(front, literal);
  }
  return found;
}

function hasUnitReason(trueLiteral: u32): bool {
  return changetype<Clause>(reasonOf(negate(trueLiteral))).size === 4;
}

/** `open` of the clause's literals are not false, and stand first. */
function extendTopLevel(clause: Clause, open: u32): void {
  const first = load<u32>(clause.literals);
  if (open === 1 && !isTrue(first)) imply(first, changetype<usize>(clause));
  // A unit takes over as the reason, so that the proof may then delete the longer clause.
  else if (open === 1 && clause.size === 4 && !hasUnitReason(first))
    setReason(negate(first), changetype<usize>(clause));
  const conflict = open === 0 ? changetype<usize>(clause) : propagate();
  if (isElaborating) writeUnits(topLevel);
  topLevel = trail.size;
  if (!conflict) return;
  topLevelConflict = true;
  if (isElaborating) writeEmptyClause(changetype<Clause>(conflict));
}

/** Lets a stored clause take part in propagation, and extends the top level by what it implies. */
export function activate(clause: Clause): void {
  if (topLevelConflict) return;
  addWork(WORK_PER_ACTIVATION);
  const open = frontOpenLiterals(clause);
  if (clause.size >= 8) attach(clause);
  else units.push<u64>(clause.id);
  extendTopLevel(clause, open);
}

/** Tautologies are dropped. They constrain nothing, and other checkers disagree on whether they are RAT candidates. */
export function activateFormula(): void {
  fitPropagation();
  for (let number: u32 = 1; number <= formulaSize(); number++) {
    const clause = changetype<Clause>(formulaClause(number));
    const isTautology = assumeFalse(clause.literals, clause.end) !== 0;
    backtrackPropagation(0);
    if (!isTautology) indexByLiterals(clause);
    else if (isElaborating) writeDeletion(number);
    if (isTautology) unlinkClause(number);
    pauseIfDue();
  }
  for (let number: u32 = 1; number <= formulaSize(); number++) {
    if (findClause(number)) activate(changetype<Clause>(formulaClause(number)));
    pauseIfDue();
  }
}

/** The clause's only literal that is not false, which is true; 0 if it has more. */
function forcedLiteral(clause: Clause): u32 {
  let forced: u32 = 0;
  for (let at = clause.literals; at < clause.end; at += 4) {
    if (isFalse(load<u32>(at))) continue;
    if (forced) return 0;
    forced = load<u32>(at);
  }
  return forced;
}

/**
 * Whether the top level may rest on the clause. Which clause is in fact the reason for a literal differs between
 * threads, and this answer does not.
 */
export function maySupportTopLevel(clause: Clause): bool {
  const forced = forcedLiteral(clause);
  return forced !== 0 && (clause.size === 4 || !hasUnitReason(forced));
}

/** Deletes an active clause that is no reason. */
export function deactivateAndDelete(clause: Clause): void {
  if (isElaborating) writeDeletion(clause.id);
  unlinkClause(clause.id);
  if (clause.size >= 8) detachAndFree(clause);
  else freeClause(clause);
}

/** Deletes these active clauses, reasons or not, and builds the top level anew. */
export function deleteAndRebuild(clauses: Vector): void {
  if (isElaborating) forgetUnits(topLevel);
  backtrackPropagation(0);
  topLevel = 0;
  for (let at = clauses.data; at < clauses.end; at += 4) deactivateAndDelete(load<Clause>(at));
  // With nothing assigned, any two literals of a clause are good watches, so the units alone bring the top level back.
  let kept = units.data;
  for (let at = units.data; at < units.end; at += 8) {
    const unit = changetype<Clause>(findClause(load<u64>(at)));
    if (!changetype<usize>(unit)) continue;
    store<u64>(kept, unit.id);
    kept += 8;
    extendTopLevel(unit, frontOpenLiterals(unit));
  }
  addWork(units.size);
  units.size = kept - units.data;
}
