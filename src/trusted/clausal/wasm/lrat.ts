// Steps with hints, in LRAT, LPR, LSR and GRIT: the tuned form of `followHints`, `isHintedRup`, `isHintedRedundant` and
// `deleteByIds` in ../rules.ts.

import {
  FAULT_GROUP_MISSING,
  FAULT_GROUP_OPEN,
  FAULT_HINT_NOT_UNIT,
  FAULT_NO_CONFLICT,
  FAULT_UNKNOWN_HINT,
  LEMMA_AS_GOAL,
  WARNING_DELETED_ABSENT,
} from "../wasm-codes";
import { assumeFalse, backtrack, entries, isTrue, negate, trail } from "./assignment";
import { Step } from "./batch";
import { bucketAt } from "./buckets";
import { CLAUSE_HEADER_SIZE, Clause } from "./clause";
import { addLemma, deleteClause, findClause, idBuckets } from "./database";
import { collectGoals, goals } from "./goals";
import { fail, warn } from "./host";
import { lemma, pivot } from "./lemma";
import { isSliceOver, pauseIfDue } from "./pause";
import { scan } from "./scan-state";
import { loadStepLemma } from "./step-lemma";
import { image, loadPivotWitness, loadWitness, takeImage } from "./witness";
import { addWork } from "./work";

/** Returned in place of a hint's address when the hints reach a conflict. */
const CONFLICT: usize = 0;
/**
 * Marks a goal that has no group of hints. It is kept in the clause's `size`, a multiple of four, and only while nothing
 * else reads that.
 */
const UNHINTED: u32 = 1;

function holdsTrueLiteral(clause: Clause): bool {
  for (let at = clause.literals; at < clause.end; at += 4) {
    if (isTrue(load<u32>(at))) return true;
  }
  return false;
}

/** The sum of the clause's entries in the assignment's `table`, which tells if it is a unit: see assignment.ts. */
function sumOf(address: usize, table: usize): u64 {
  const stop = address + changetype<Clause>(address).size;
  let sum: u64 = 0;
  do {
    const first = load<u64>(table + load<u32>(address, CLAUSE_HEADER_SIZE));
    const second = load<u64>(table + load<u32>(address, CLAUSE_HEADER_SIZE + 4));
    const third = load<u64>(table + load<u32>(address, CLAUSE_HEADER_SIZE + 8));
    const fourth = load<u64>(table + load<u32>(address, CLAUSE_HEADER_SIZE + 12));
    sum += first + second + (third + fourth);
    address += 16;
  } while (address < stop);
  return sum;
}

/**
 * The hot loop, which calls nothing so that it stays in registers. It follows hints while they are units, and returns
 * `CONFLICT` or the address where it stopped: at `end`, at a hint that is no unit or names no clause (as a negative one
 * never does), or after so much work that it is time to report it.
 * Sound because a clause whose other literals are all false forces its last one.
 */
function followUnits(hint: usize, end: usize): usize {
  const table = entries.data;
  const heads = idBuckets.heads;
  const bits = idBuckets.bits;
  let trailEnd = trail.end;
  let work: u64 = 0;
  for (; hint < end && work < 1 << 24; hint += 8) {
    const id = load<u64>(hint);
    let address = load<usize>(inline.always(bucketAt(heads, bits, id)));
    for (; address && changetype<Clause>(address).id !== id; work += 32) address = changetype<Clause>(address).next;
    if (!address) break;
    const sum = inline.always(sumOf(address, table));
    work += changetype<Clause>(address).size + 32;
    if (sum >> 32 !== 1) {
      if (sum === 0) hint = CONFLICT;
      break;
    }
    // Makes the unit true. Its negation is written past the trail's end, and the end moves only if it was not false
    // yet.
    const negation = negate(usize(sum));
    store<u32>(trailEnd, negation);
    trailEnd += usize(load<u32>(table + negation, 4)) << 2;
    store<u64>(table + negation, 0);
  }
  trail.size = trailEnd - trail.data;
  inline.always(addWork(work >> 3));
  return hint;
}

/** Follows the positive hints from `hint` on. Returns `CONFLICT`, or the address of the first negative hint, or `end`. */
function followHints(hint: usize, end: usize): usize {
  hint = followUnits(hint, end);
  while (hint !== CONFLICT && hint < end && load<i64>(hint) > 0) {
    const id = load<u64>(hint);
    const address = findClause(id);
    if (!address) fail(FAULT_UNKNOWN_HINT, hint, f64(id));
    const isNotUnit = sumOf(address, entries.data) >> 32 > 1;
    if (isNotUnit && !holdsTrueLiteral(changetype<Clause>(address))) fail(FAULT_HINT_NOT_UNIT, hint, f64(id));
    pauseIfDue();
    hint = followUnits(isNotUnit ? hint + 8 : hint, end);
  }
  return hint;
}

/**
 * Whether the goal in `image` holds: with its literals false, the hints from `hint` on must reach a conflict. Each goal
 * starts from what the hints before the first group assigned, and from nothing that another group did.
 */
function imageHolds(hint: usize, end: usize): bool {
  const shared = trail.size;
  const holds = assumeFalse(image.data, image.end) !== 0 || followHints(hint, end) === CONFLICT;
  inline.always(backtrack(shared));
  return holds;
}

/** Whether `image`, which was taken of this clause, differs from it. */
function isChanged(clause: Clause): bool {
  for (let offset: usize = 0; offset < clause.size; offset += 4) {
    if (load<u32>(clause.literals + offset) !== load<u32>(image.data + offset)) return true;
  }
  return false;
}

/** Whether the id names a live clause that the witness changes and does not satisfy. Its image is then in `image`. */
function takeGoal(id: i64): bool {
  const goal = changetype<Clause>(inline.always(findClause(id)));
  if (!changetype<usize>(goal)) return false;
  addWork(10 + goal.size);
  return takeImage(goal.literals, goal.end) && isChanged(goal);
}

/**
 * Checks groups while `followUnits` is all that they need, and returns the first that needs more, or `end`. It stands
 * apart because a loop that can pause is slower.
 */
function checkPlainGroups(hint: usize, end: usize): usize {
  const shared = trail.size;
  for (; hint < end; hint += 8) {
    if (load<i64>(hint) >= 0) continue;
    if (isSliceOver()) break;
    const id = -load<i64>(hint);
    if (!inline.always(takeGoal(id))) continue;
    const holds = assumeFalse(image.data, image.end) !== 0 || followUnits(hint + 8, end) === CONFLICT;
    inline.always(backtrack(shared));
    if (!holds) break;
  }
  return hint;
}

/** Checks each group that names a goal among the live clauses. Any other is passed over. */
function checkGroups(hint: usize, end: usize): void {
  for (hint = checkPlainGroups(hint, end); hint < end; hint = checkPlainGroups(hint + 8, end)) {
    const id = -load<i64>(hint);
    if (takeGoal(id) && !imageHolds(hint + 8, end)) fail(FAULT_GROUP_OPEN, hint, f64(id));
    pauseIfDue();
  }
}

/** Leaves in `goals` those that no group names. */
function dropHintedGoals(hint: usize, end: usize): void {
  for (let at = goals.data; at < goals.end; at += 4) load<Clause>(at).size |= UNHINTED;
  for (; hint < end; hint += 8) {
    const address = load<i64>(hint) < 0 ? inline.always(findClause(-load<i64>(hint))) : 0;
    if (address) changetype<Clause>(address).size &= ~UNHINTED;
  }
  let kept = goals.data;
  for (let at = goals.data; at < goals.end; at += 4) {
    const goal = load<Clause>(at);
    if (!(goal.size & UNHINTED)) continue;
    goal.size &= ~UNHINTED;
    store<Clause>(kept, goal);
    kept += 4;
  }
  goals.size = kept - goals.data;
}

/** A goal without a group must hold with no hints. The oldest that does not is reported. */
function checkUnhintedGoals(groups: usize, end: usize): void {
  collectGoals();
  dropHintedGoals(groups, end);
  let missing: u64 = 0;
  for (let at = goals.data; at < goals.end; at += 4) {
    const goal = load<Clause>(at);
    pauseIfDue();
    if (!takeImage(goal.literals, goal.end) || imageHolds(end, end)) continue;
    if (!missing || goal.id < missing) missing = goal.id;
  }
  if (missing) fail(groups < end ? FAULT_GROUP_MISSING : FAULT_NO_CONFLICT, 0, f64(missing));
}

/** The lemma's own group stands under the step's id. */
function checkLemmaAsGoal(hint: usize, step: Step): void {
  if (!takeImage(lemma.data, lemma.end)) return;
  let hasGroup = false;
  for (; hint < step.end; hint += 8) {
    if (load<i64>(hint) !== -i64(step.id)) continue;
    if (!imageHolds(hint + 8, step.end)) fail(FAULT_GROUP_OPEN, hint, LEMMA_AS_GOAL);
    hasGroup = true;
    addWork(10 + lemma.size);
    pauseIfDue();
  }
  if (!hasGroup && !imageHolds(step.end, step.end)) fail(FAULT_GROUP_MISSING, 0, LEMMA_AS_GOAL);
}

/** Sound for the reasons given at `isHintedRup` and `isHintedRedundant` in ../rules.ts. */
function checkHints(step: Step, witness: usize, allowsWitness: bool): void {
  const isTautology = assumeFalse(lemma.data, lemma.end) !== 0;
  const groups = isTautology ? CONFLICT : followHints(step.hints, step.end);
  if (groups !== CONFLICT) {
    if (!allowsWitness || lemma.size === 0) fail(FAULT_NO_CONFLICT, 0, 0);
    if (witness) loadWitness(witness, step.literalsEnd);
    else loadPivotWitness(pivot());
    checkGroups(groups, step.end);
    checkUnhintedGoals(groups, step.end);
    checkLemmaAsGoal(groups, step);
  }
  inline.always(backtrack(0));
}

export function checkHintedLemma(step: Step, allowsWitness: bool): void {
  const witness = inline.always(loadStepLemma(step));
  if (!scan.skipsChecks) checkHints(step, witness, allowsWitness);
  // The lemma is stored after its check, so that a step cannot cite itself, and may cite the clause whose id it reuses.
  const id = step.id;
  if (inline.always(findClause(id))) deleteClause(id);
  addLemma(id);
}

/** Sound because fewer clauses have no fewer models. */
export function deleteByIds(step: Step): void {
  for (let hint = step.hints; hint < step.end; hint += 8) {
    if (!inline.always(deleteClause(load<u64>(hint)))) warn(WARNING_DELETED_ABSENT, f64(load<u64>(hint)));
  }
  addWork(u64(step.hintCount) * 10);
}
