// Lemmas without hints, checked forward, in DRAT, DPR, DSR and FRAT: the tuned form of `holdsWithoutHints` and
// `deleteByLiterals` in ../rules.ts.

import { FAULT_NOT_IMPLIED, LEMMA_AS_GOAL, WARNING_DELETED_ABSENT, WARNING_LATER_PIVOT } from "../wasm-codes";
import { assumeFalse, trail } from "./assignment";
import { Step } from "./batch";
import { Clause } from "./clause";
import { addLemma } from "./database";
import { beginLemma, cancelLemma, isElaborating, takeId, writeChain, writeHint, writeWhyTrue } from "./elaboration";
import { collectGoals, goals } from "./goals";
import { fail, warn } from "./host";
import { lemma, lemmaIsTautology, loadLemma, pivot } from "./lemma";
import { clauseAtLink, findLemmaLink, indexByLiterals, leadsToFalseClause, literalSets } from "./literal-sets";
import { pauseIfDue } from "./pause";
import { backtrackPropagation, fitPropagation, propagate, setReason } from "./propagation";
import { scan } from "./scan-state";
import { loadStepLemma } from "./step-lemma";
import { activate, deactivateAndDelete, maySupportTopLevel, topLevel, topLevelConflict } from "./top-level";
import { image, loadPivotWitness, loadWitness, takeImage } from "./witness";
import { addWork } from "./work";

/** Assumes these literals false, and returns whether one of them is true already. */
function contradicts(literals: usize, end: usize): bool {
  const before = trail.size;
  const trueLiteral = assumeFalse(literals, end);
  if (!isElaborating) return trueLiteral !== 0;
  for (let at = trail.data + before; at < trail.end; at += 4) setReason(load<u32>(at), 0);
  if (trueLiteral) writeWhyTrue(trueLiteral, topLevel);
  return trueLiteral !== 0;
}

/** `conflict` is the address of a false clause, or 0. Returns whether it is one. */
function isConflict(conflict: usize): bool {
  if (isElaborating && conflict) writeChain(changetype<Clause>(conflict), 0, topLevel);
  return conflict !== 0;
}

/** Whether the image of these literals is true, or leads to a conflict on top of the current assignment. */
function goalHolds(literals: usize, end: usize): bool {
  addWork(10 + (end - literals));
  if (!takeImage(literals, end)) return true;
  const shared = trail.size;
  // Under a symmetry most images are live clauses, and looking one up is cheaper than propagating to it.
  const holds =
    contradicts(image.data, image.end) ||
    (!isElaborating && leadsToFalseClause(image.data, image.end)) ||
    isConflict(propagate());
  backtrackPropagation(shared);
  return holds;
}

/**
 * The id of a goal of the current witness that does not hold, or 0. `wantsOldest` makes a message independent of the
 * order of the goals, which varies with the number of threads.
 */
function findOpenGoal(wantsOldest: bool): i64 {
  collectGoals();
  let open: u64 = 0;
  for (let at = goals.data; at < goals.end && (wantsOldest || !open); at += 4) {
    const goal = load<Clause>(at);
    if (open && goal.id > open) continue;
    pauseIfDue();
    if (isElaborating) writeHint(-goal.id);
    if (!goalHolds(goal.literals, goal.end)) open = goal.id;
  }
  return open || goalHolds(lemma.data, lemma.end) ? open : LEMMA_AS_GOAL;
}

/** Whether the lemma is RAT on the literal at this address, which is first moved to the front. */
function isRatOn(at: usize): bool {
  const literal = load<u32>(at);
  store<u32>(at, pivot());
  store<u32>(lemma.data, literal);
  if (isElaborating) {
    cancelLemma();
    beginLemma();
  }
  loadPivotWitness(literal);
  return !findOpenGoal(false);
}

/** Call it where `isImplied` has said no. Sound for the reason given at `isRedundant` in ../rules.ts. */
export function checkRedundancy(step: Step, witness: usize): void {
  if (lemma.size === 0) fail(FAULT_NOT_IMPLIED, 0, 0);
  if (witness) loadWitness(witness, step.literalsEnd);
  else {
    const first = pivot();
    for (let at = lemma.data; at < lemma.end; at += 4) {
      if (!isRatOn(at)) continue;
      if (at > lemma.data) warn(WARNING_LATER_PIVOT, f64(step.place));
      return;
    }
    loadPivotWitness(first);
  }
  const open = findOpenGoal(true);
  if (open) fail(FAULT_NOT_IMPLIED, 0, f64(open));
}

/**
 * Assumes the current lemma false, and returns whether propagation reaches a conflict. `followHints` may assign what live
 * clauses imply, and return a false one, which saves searching. Sound for the reason given at `isRup` in ../rules.ts.
 */
export function isImplied(step: Step, followHints: (step: Step) => usize): bool {
  fitPropagation();
  if (isElaborating) beginLemma();
  return (
    scan.skipsChecks || contradicts(lemma.data, lemma.end) || isConflict(followHints(step)) || isConflict(propagate())
  );
}

/** Adds the current lemma, once it is known to hold. */
export function addUnhintedLemma(): Clause {
  backtrackPropagation(topLevel);
  const clause = addLemma(takeId());
  activate(clause);
  return clause;
}

export function checkDratLemma(step: Step): void {
  if (topLevelConflict) return;
  const witness = loadStepLemma(step);
  if (lemmaIsTautology()) return;
  if (!isImplied(step, (): usize => 0)) checkRedundancy(step, witness);
  indexByLiterals(addUnhintedLemma());
}

/** Deleting a unit or a possible reason is ignored, as drat-trim does: the clause stays live, and so can be a goal. */
export function deleteByLiterals(step: Step): void {
  if (topLevelConflict) return;
  loadLemma(step.literals, step.literalsEnd);
  const link = findLemmaLink();
  if (!link) {
    if (!lemmaIsTautology()) warn(WARNING_DELETED_ABSENT, 0);
    return;
  }
  const clause = clauseAtLink(link);
  if (maySupportTopLevel(clause)) return;
  literalSets.removeAt(link);
  deactivateAndDelete(clause);
}
