// FRAT. Its lemmas are checked as in drat.ts, with hints as a short cut.
//
// The whole formula is live from the start, and an `o` step only gives one of its clauses an id. Were it to add the
// clause, a RAT step before it would not have had that clause as a goal.
// Invariant: `literalSets` holds the formula's clauses that have no id yet, and no clause has two ids.
//
// Deleting a reason means building the top level anew, so that is put off until a lemma needs a witness: only there can
// a clause too many do harm.

import { FAULT_FOREIGN_ORIGINAL, WARNING_DELETED_ABSENT } from "../wasm-codes";
import { isFalse, isTrue } from "./assignment";
import { Step } from "./batch";
import { Clause } from "./clause";
import { names, setName } from "./clause-names";
import { addUnhintedLemma, checkRedundancy, isImplied } from "./drat";
import { fail, warn } from "./host";
import { lemmaIsTautology, loadLemma } from "./lemma";
import { findLemmaLink, literalSets } from "./literal-sets";
import { pauseIfDue } from "./pause";
import { imply } from "./propagation";
import { loadStepLemma } from "./step-lemma";
import { deactivateAndDelete, deleteAndRebuild, maySupportTopLevel, topLevelConflict } from "./top-level";
import { VECTOR_SIZE, Vector } from "./vector";
import { addWork } from "./work";

/** The addresses of the clauses whose deletion is put off. They have no id. */
const putOff = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let hasPutOff = false;

export function resetFrat(): void {
  putOff.reset();
  hasPutOff = false;
}

/** From then on the live clauses depend on which lemmas this thread has checked, so it must check them all. */
export function hasPutOffDeletion(): bool {
  return hasPutOff;
}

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
    pauseIfDue();
    if (count === 0) return address;
    if (count === 1 && !isTrue(open)) imply(open, address);
  }
  return 0;
}

function obeyDeletions(): void {
  deleteAndRebuild(putOff);
  putOff.size = 0;
}

export function checkFratLemma(step: Step): void {
  if (topLevelConflict) return;
  const witness = loadStepLemma(step);
  if (lemmaIsTautology()) {
    setName(step.id, 0);
    return;
  }
  let holds = isImplied(step, followHints);
  if (!holds && putOff.size) {
    obeyDeletions();
    holds = isImplied(step, followHints);
  }
  if (!holds) checkRedundancy(step, witness);
  setName(step.id, changetype<usize>(addUnhintedLemma(step, holds ? 0 : witness)));
}

/** An original that comes a second time is added again, if the live clauses imply it by propagation. */
function addCopy(step: Step): usize {
  if (!isImplied(step, followHints)) fail(FAULT_FOREIGN_ORIGINAL, 0, 0);
  return changetype<usize>(addUnhintedLemma(step, 0));
}

export function nameOriginal(step: Step): void {
  loadLemma(step.literals, step.literalsEnd);
  if (topLevelConflict || lemmaIsTautology()) return;
  const link = findLemmaLink();
  const clause = link ? literalSets.valueAt(link) : addCopy(step);
  if (link) literalSets.removeAt(link);
  setName(step.id, clause);
}

/** Sound because fewer clauses have no fewer models. */
export function deleteByName(step: Step): void {
  if (topLevelConflict) return;
  const address = names.take(step.id);
  if (address && maySupportTopLevel(changetype<Clause>(address))) {
    putOff.push<usize>(address);
    hasPutOff = true;
  } else if (address) deactivateAndDelete(changetype<Clause>(address));
  else {
    loadLemma(step.literals, step.literalsEnd);
    if (!lemmaIsTautology()) warn(WARNING_DELETED_ABSENT, f64(step.id));
  }
}
