// FRAT. Its lemmas are checked as in drat.ts, with hints as a short cut, and every deletion is obeyed.
//
// The whole formula is live from the start, and an `o` step only gives one of its clauses an id. Were it to add the
// clause, a RAT step before it would not have had that clause as a goal.
// Invariant: `literalSets` holds the formula's clauses that have no id yet, and no clause has two ids.
import { FAULT_FOREIGN_ORIGINAL, WARNING_DELETED_ABSENT } from "../wasm-codes";
import { isFalse, isTrue } from "./assignment";
import { Step } from "./batch";
import { Clause } from "./clause";
import { names, setName } from "./clause-names";
import { addLemma } from "./database";
import { addUnhintedLemma, contradicts, isConflict } from "./drat";
import { beginLemma, isElaborating, takeId } from "./elaboration";
import { fail, warn } from "./host";
import { lemma, lemmaIsTautology, loadLemma } from "./lemma";
import { findLemmaLink, literalSets } from "./literal-sets";
import { backtrackPropagation, fitPropagation, imply, propagate } from "./propagation";
import { activate, deactivateAndDelete, restoreTopLevel, topLevel, topLevelConflict } from "./top-level";
import { addWork } from "./work";

/** Propagates each of the first hints that is a unit in its turn. Returns the address of a false clause, or 0. */
function followHints(step: Step): usize {
  for (let hint = step.hints; hint < step.end && load<i64>(hint) > 0; hint += 8) {
    const address = names.get(load<u64>(hint));
    if (!address) continue;
    const clause = changetype<Clause>(address);
    let count = 0;
    let open: u32 = 0;
    for (let at = clause.literals; at < clause.end && count < 2; at += 4) {
      if (isFalse(load<u32>(at))) continue;
      open = load<u32>(at);
      count++;
    }
    addWork(10 + (clause.size >> 2));
    if (count === 0) return address;
    if (count === 1 && !isTrue(open)) imply(open, address);
  }
  return 0;
}

export function checkFratLemma(step: Step): void {
  restoreTopLevel();
  setName(step.id, addUnhintedLemma(step, followHints));
}

/** An original that comes a second time is added again, if the live clauses imply it by propagation. */
function addCopy(): usize {
  restoreTopLevel();
  fitPropagation();
  const id = takeId();
  if (isElaborating) beginLemma(id);
  if (!contradicts(lemma.data, lemma.end) && !isConflict(propagate())) fail(FAULT_FOREIGN_ORIGINAL, 0, 0);
  backtrackPropagation(topLevel);
  const clause = addLemma(id);
  activate(clause);
  return changetype<usize>(clause);
}

export function nameOriginal(step: Step): void {
  loadLemma(step.literals, step.literalsEnd);
  if (topLevelConflict || lemmaIsTautology()) return;
  const link = findLemmaLink();
  const clause = link ? literalSets.valueAt(link) : addCopy();
  if (link) literalSets.removeAt(link);
  setName(step.id, clause);
}

/** Sound because fewer clauses have no fewer models. */
export function deleteByName(step: Step): void {
  if (topLevelConflict) return;
  const address = names.take(step.id);
  if (address) deactivateAndDelete(changetype<Clause>(address));
  else {
    loadLemma(step.literals, step.literalsEnd);
    if (!lemmaIsTautology()) warn(WARNING_DELETED_ABSENT, f64(step.id));
  }
}
