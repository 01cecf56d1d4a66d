// DRAT, checked forward: the tuned form of `isRup`, `isRat` and `deleteByLiterals` in ../rules.ts.
//
// Between steps the trail holds the top level: all that the live clauses propagate by themselves. It never has to be
// undone, because a clause that it rests on is never deleted.
import { FAULT_NOT_IMPLIED } from "../wasm-codes";
import { assumeFalse, isFalse, isTrue, negate, trail } from "./assignment";
import { Step } from "./batch";
import { Clause } from "./clause";
import { addLemma, deleteClause, findClause } from "./database";
import {
  beginLemma,
  writeChain,
  writeDeletion,
  writeHint,
  writeTopLevelChain,
  writeUnits,
  writeWhyTrue,
} from "./elaboration";
import { deletedAbsent, fail } from "./host";
import { lemma, lemmaIsTautology, loadLemma, pivot } from "./lemma";
import { clauseAtLink, findLemmaLink, indexByLiterals, removeAtLink } from "./literal-sets";
import { clausesHolding } from "./occurrences";
import {
  attach,
  backtrackPropagation,
  detach,
  fitPropagation,
  imply,
  propagate,
  reasonOf,
  setReason,
} from "./propagation";
import { scan } from "./scan-state";

/** Whether the live clauses propagate to a conflict. Every later lemma then holds. */
export let topLevelConflict = false;
let elaborating = false;
let lastId: u64 = 0;
let topLevel: usize = 0;

export function resetDrat(): void {
  topLevelConflict = false;
  topLevel = 0;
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

/** Lets a stored clause take part in propagation, and extends the top level by what it implies. */
function activate(clause: Clause, place: u64): void {
  indexByLiterals(clause);
  const open = frontOpenLiterals(clause);
  if (clause.size >= 8) attach(clause);
  const first = load<u32>(clause.literals);
  if (open === 1 && !isTrue(first)) imply(first, changetype<usize>(clause));
  const conflict = open === 0 ? changetype<usize>(clause) : propagate();
  if (elaborating) lastId = writeUnits(place, lastId, topLevel);
  topLevel = trail.size;
  if (!conflict) return;
  topLevelConflict = true;
  if (!elaborating) return;
  beginLemma(place, ++lastId, 0, 0);
  writeTopLevelChain(changetype<Clause>(conflict), 0);
}

export function beginDrat(clauseCount: u64, withHints: bool): void {
  elaborating = withHints;
  lastId = clauseCount;
  fitPropagation();
  // Drop the formula's tautologies. They constrain nothing, and other checkers disagree on whether they are RAT
  // candidates.
  for (let id: u64 = 1; id <= clauseCount; id++) {
    const clause = changetype<Clause>(findClause(id));
    const isTautology = assumeFalse(clause.literals, clause.end, 0) !== 0;
    backtrackPropagation(0);
    if (isTautology) removeClause(id, 0);
  }
  for (let id: u64 = 1; id <= clauseCount && !topLevelConflict; id++) {
    const address = findClause(id);
    if (address) activate(changetype<Clause>(address), 0);
  }
}

function removeClause(id: u64, place: u64): void {
  deleteClause(id);
  if (elaborating) writeDeletion(place, lastId, id);
}

/** Assumes these literals false, other than `except`, and returns whether unit propagation then reaches a conflict. */
function refutes(literals: usize, end: usize, except: u32): bool {
  const before = trail.size;
  const trueLiteral = assumeFalse(literals, end, except);
  for (let at = trail.data + before; at < trail.end; at += 4) setReason(load<u32>(at), 0);
  const conflict = trueLiteral ? 0 : propagate();
  if (elaborating && trueLiteral) writeWhyTrue(trueLiteral, topLevel);
  if (elaborating && conflict) writeChain(changetype<Clause>(conflict), 0, topLevel);
  return trueLiteral !== 0 || conflict !== 0;
}

/**
 * Tests the resolvent with each RAT candidate, after the lemma's negation has been propagated without a conflict. Of
 * the candidates that fail it reports the oldest, so that the message does not depend on their order, which varies with
 * the number of threads.
 */
function checkRat(): void {
  if (lemma.size === 0) fail(FAULT_NOT_IMPLIED, 0, 0);
  const negatedPivot = negate(pivot());
  const candidates = clausesHolding(negatedPivot);
  const shared = trail.size;
  let open: u64 = 0;
  for (let at = candidates.data; at < candidates.end; at += 8) {
    const candidate = changetype<Clause>(findClause(load<u64>(at)));
    if (open && candidate.id > open) continue;
    if (elaborating) writeHint(-candidate.id);
    if (!refutes(candidate.literals, candidate.end, negatedPivot)) open = candidate.id;
    backtrackPropagation(shared);
  }
  if (open) fail(FAULT_NOT_IMPLIED, 0, f64(open));
}

/** Checks a lemma and adds it. Sound for the reasons given in ../rules.ts; here propagation finds the hints. */
export function checkUnhintedLemma(step: Step): void {
  if (topLevelConflict) return;
  loadLemma(step);
  if (lemmaIsTautology()) return;
  fitPropagation();
  if (elaborating) beginLemma(step.place, lastId + 1, lemma.data, lemma.end);
  if (!scan.skipsChecks && !refutes(lemma.data, lemma.end, 0)) checkRat();
  backtrackPropagation(topLevel);
  activate(addLemma(++lastId), step.place);
}

/** Whether the clause has fewer than two literals, or is the reason for a literal of the top level. */
function supportsTopLevel(clause: Clause): bool {
  if (clause.size < 8) return true;
  for (let at = clause.literals; at < clause.end; at += 4) {
    const literal = load<u32>(at);
    if (isTrue(literal) && reasonOf(negate(literal)) === changetype<usize>(clause)) return true;
  }
  return false;
}

/**
 * Deleting a unit or a reason is ignored, as drat-trim does: the clause stays live, and so a RAT candidate. Which
 * clause is the reason for a literal may differ between threads. That changes no outcome, because each possible reason
 * is satisfied at the top level.
 */
export function deleteByLiterals(step: Step): void {
  if (topLevelConflict) return;
  loadLemma(step);
  const link = findLemmaLink();
  if (!link) {
    if (!lemmaIsTautology()) deletedAbsent(0);
    return;
  }
  const clause = clauseAtLink(link);
  if (supportsTopLevel(clause)) return;
  removeAtLink(link);
  detach(clause);
  removeClause(clause.id, step.place);
}
