// Steps with hints, in LRAT and GRIT: the tuned form of `followHints`, `isHintedRup`, `isHintedRat` and `deleteByIds`
// in ../rules.ts.
import {
  FAULT_CANDIDATE_MISSING,
  FAULT_CANDIDATE_OPEN,
  FAULT_HINT_NOT_UNIT,
  FAULT_NO_CONFLICT,
  FAULT_UNKNOWN_HINT,
} from "../wasm-codes";
import { assumeFalse, backtrack, entries, isTrue, negate, trail } from "./assignment";
import { Step } from "./batch";
import { bucketAt } from "./buckets";
import { CLAUSE_HEADER_SIZE, Clause } from "./clause";
import { addLemma, deleteClause, findClause, idBuckets } from "./database";
import { deletedAbsent, fail } from "./host";
import { lemma, loadLemma, pivot } from "./lemma";
import { clausesHolding } from "./occurrences";
import { scan } from "./scan-state";
import { addWork } from "./work";

/** Returned in place of a hint's address when the hints reach a conflict. */
const CONFLICT: usize = 0;
/**
 * Marks a RAT candidate that has a group of hints. It is kept in the clause's `size`, a multiple of four, and only
 * while nothing else reads that.
 */
const COVERED: u32 = 1;

function holdsTrueLiteral(clause: Clause, except: u32): bool {
  for (let at = clause.literals; at < clause.end; at += 4) {
    if (load<u32>(at) !== except && isTrue(load<u32>(at))) return true;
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
    if (isNotUnit && !holdsTrueLiteral(changetype<Clause>(address), 0)) fail(FAULT_HINT_NOT_UNIT, hint, f64(id));
    hint = followUnits(isNotUnit ? hint + 8 : hint, end);
  }
  return hint;
}

/**
 * Checks each RAT group: with the candidate's other literals false, its hints must reach a conflict. Each starts from
 * what the hints before the first group assigned, and from nothing that another group did.
 */
function checkGroups(hint: usize, end: usize): void {
  const negatedPivot = negate(pivot());
  const shared = trail.size;
  for (; hint < end; hint += 8) {
    const id = -load<i64>(hint);
    const address = id > 0 ? findClause(id) : 0;
    if (!address) continue;
    const candidate = changetype<Clause>(address);
    addWork(10 + candidate.size);
    if (!candidate.holds(negatedPivot)) continue;
    if (!assumeFalse(candidate.literals, candidate.end, negatedPivot) && followHints(hint + 8, end) !== CONFLICT) {
      fail(FAULT_CANDIDATE_OPEN, hint, f64(id));
    }
    backtrack(shared);
  }
}

/** Sets the bit `COVERED` of each candidate that has a group to `mark`. */
function markGroups(hint: usize, end: usize, mark: u32): void {
  for (; hint < end; hint += 8) {
    const address = load<i64>(hint) < 0 ? findClause(-load<i64>(hint)) : 0;
    if (address) changetype<Clause>(address).size = (changetype<Clause>(address).size & ~COVERED) | mark;
  }
}

/** Every live clause with the negated pivot needs a group, unless it has another true literal or the pivot itself. */
function checkCoverage(groups: usize, end: usize): void {
  const negatedPivot = negate(pivot());
  const candidates = clausesHolding(negatedPivot);
  let missing: u64 = 0;
  markGroups(groups, end, COVERED);
  for (let at = candidates.data; at < candidates.end; at += 8) {
    const candidate = changetype<Clause>(findClause(load<u64>(at)));
    if (candidate.size & COVERED || holdsTrueLiteral(candidate, negatedPivot) || candidate.holds(pivot())) continue;
    if (!missing || candidate.id < missing) missing = candidate.id;
  }
  markGroups(groups, end, 0);
  if (missing) fail(groups < end ? FAULT_CANDIDATE_MISSING : FAULT_NO_CONFLICT, 0, f64(missing));
}

/**
 * RUP is sound because a model that falsified the lemma would falsify the last hint. RAT keeps satisfiability because
 * such a model, with the pivot flipped, satisfies the lemma and still every candidate.
 */
function checkHints(step: Step, allowRat: bool): void {
  const isTautology = assumeFalse(lemma.data, lemma.end, 0) !== 0;
  const groups = isTautology ? CONFLICT : followHints(step.hints, step.end);
  if (groups !== CONFLICT) {
    if (!allowRat || lemma.size === 0) fail(FAULT_NO_CONFLICT, 0, 0);
    checkGroups(groups, step.end);
    checkCoverage(groups, step.end);
  }
  backtrack(0);
}

export function checkHintedLemma(step: Step, allowRat: bool): void {
  loadLemma(step);
  if (!scan.skipsChecks) checkHints(step, allowRat);
  // The lemma is stored after its check, so that a step cannot cite itself, and may cite the clause whose id it reuses.
  deleteClause(step.id);
  addLemma(step.id);
}

/** Sound because fewer clauses have no fewer models. */
export function deleteByIds(step: Step): void {
  for (let hint = step.hints; hint < step.end; hint += 8) {
    if (!deleteClause(load<u64>(hint))) deletedAbsent(f64(load<u64>(hint)));
  }
  addWork(u64(step.hintCount) * 10);
}
