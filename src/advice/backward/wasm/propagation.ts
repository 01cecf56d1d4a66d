// Unit propagation that prefers the core: a spare clause is used only when no core clause propagates any more. That
// keeps the core, and so the number of lemmas to check, small.
//
// Each literal has two lists of watches, for core and for spare clauses. Going backward, a clause's state never comes
// back, so a watch whose clause has left the state of its list is simply dropped when it is next met.
import { backtrack, entries, falsify, isFalse, negate, trail } from "../../../trusted/clausal/wasm/assignment";
import { LONG_CLAUSE_SIZE } from "../../../trusted/clausal/wasm/clause";
import {
  addUnblocked,
  findOpenLiteral,
  openLiteralsAt,
  removeWatch,
  unblocked,
} from "../../../trusted/clausal/wasm/unblocked";
import { literalTableSize } from "../../../trusted/clausal/wasm/variables";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { Clause, CORE, clauseAt, HEADER_SIZE, INACTIVE, SPARE, STATE_BITS } from "./clause";

/** How many bytes of the trail are propagated at once. */
const CORE_BATCH_SIZE: usize = 256;
const SPARE_BATCH_SIZE: usize = 16;
const LEAST_SWEPT_SIZE: usize = 512;
const RECENT_LEMMAS: u32 = 12;

/** For each literal, two vectors of watches: another literal of the clause (the blocker), then the clause's address. */
const lists = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** For each false literal, the clause that made it so, or 0, and its offset in the trail. */
const causes = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** How far the trail has been propagated over core and over spare clauses. */
let coreHead: usize = 0;
let spareHead: usize = 0;

/** Call after new variables may have appeared. */
export function fitPropagation(): void {
  lists.extendTo(literalTableSize(2 * VECTOR_SIZE));
  causes.extendTo(literalTableSize(8));
}

function watchesOf(literal: u32, state: u32): Vector {
  return changetype<Vector>(lists.data + (literal << 2) + (state === CORE ? 0 : VECTOR_SIZE));
}

export function clearWatches(): void {
  for (let at = lists.data; at < lists.end; at += VECTOR_SIZE) changetype<Vector>(at).size = 0;
}

export function reasonOf(falseLiteral: u32): usize {
  return load<usize>(causes.data + falseLiteral);
}

export function setReason(falseLiteral: u32, clause: usize): void {
  store<usize>(causes.data + falseLiteral, clause);
}

export function offsetOf(falseLiteral: u32): usize {
  return load<usize>(causes.data + falseLiteral, 4);
}

/** `reason` is 0 for an assumption. */
export function makeFalse(literal: u32, reason: usize): void {
  store<u64>(causes.data + literal, (u64(trail.size) << 32) | u64(reason));
  inline.always(falsify(literal));
}

/** Undoes the trail down to `size` bytes. Propagation must have been complete when the trail had that size. */
export function backtrackTo(size: usize): void {
  backtrack(size);
  coreHead = size;
  spareHead = size;
}

/** Watches the clause's first two literals, in the lists for its state. */
export function watch(clause: Clause): void {
  if (clause.size < 8) return;
  const first = load<u32>(clause.literals);
  const second = load<u32>(clause.literals, 4);
  const address = u64(changetype<usize>(clause)) << 32;
  watchesOf(first, clause.state).push<u64>(address | second);
  watchesOf(second, clause.state).push<u64>(address | first);
}

/** Drops the stale watches of a list once they are half of it, since those with a true blocker are never met. */
function noteStale(list: Vector, state: u32): void {
  list.deadSize += 8;
  if (list.deadSize < LEAST_SWEPT_SIZE || list.deadSize < list.size >> 1) return;
  addWork(list.size);
  for (let end = list.end; end > list.data; end -= 8) {
    if (load<Clause>(end - 4).state !== state) removeWatch(list, end - 8);
  }
  list.deadSize = 0;
}

/** For a clause that is watched. Its watches become stale. */
export function leaveState(clause: Clause, next: u32): void {
  const state = clause.state;
  clause.state = next;
  if (state === INACTIVE || clause.size < 8) return;
  noteStale(watchesOf(load<u32>(clause.literals), state), state);
  noteStale(watchesOf(load<u32>(clause.literals, 4), state), state);
}

/**
 * Moves two literals to the front that are not false or, failing that, were made false last. They stay good watches
 * however much of the trail is undone.
 */
export function chooseWatches(clause: Clause): void {
  for (let front = clause.literals; front < min(clause.literals + 8, clause.end); front += 4) {
    let best = front;
    for (let at = front + 4; at < clause.end && isFalse(load<u32>(best)); at += 4) {
      if (!isFalse(load<u32>(at)) || offsetOf(load<u32>(at)) > offsetOf(load<u32>(best))) best = at;
    }
    const literal = load<u32>(best);
    store<u32>(best, load<u32>(front));
    store<u32>(front, literal);
  }
}

/** The search goes round from where the last one ended, since starting at the front would be quadratic. */
function searchLongClause(clause: Clause): usize {
  const place = findOpenLiteral(clause.literals + 8, clause.literals + clause.searchStart, clause.end);
  if (place) clause.searchStart = u32(place - clause.literals);
  return place;
}

/** The address of a literal past the first two that is not false, or 0. */
function findReplacement(address: usize, size: usize, table: usize): usize {
  if (size > LONG_CLAUSE_SIZE) return searchLongClause(changetype<Clause>(address));
  for (let place = address + HEADER_SIZE + 8; place < address + HEADER_SIZE + size; place += 16) {
    const open = inline.always(openLiteralsAt(place, table));
    if (open) return place + (usize(ctz(open)) << 2);
  }
  return 0;
}

/** Of the literals on the trail from `from` to `to`. */
function collectUnblocked(from: usize, to: usize, state: u32): void {
  unblocked.size = 0;
  let seen: usize = 0;
  for (let head = trail.data + from; head < trail.data + to; head += 4) {
    const literal = load<u32>(head);
    const list = inline.always(watchesOf(literal, state));
    const size = list.size;
    inline.always(addUnblocked(literal, list, size));
    seen += size;
  }
  addWork(to - from + (seen >> 3) + unblocked.size);
}

/**
 * Returns the address of a false clause, or 0.
 * Among spare clauses it stops at the first literal that it implies.
 */
function visitUnblocked(state: u32): usize {
  const table = entries.data;
  const first = unblocked.data;
  for (let next = unblocked.end; next > first; ) {
    next -= 8;
    const at = load<usize>(next);
    const falseLiteral = load<u32>(next, 4);
    const address = load<usize>(at, 4);
    const sizeAndState = changetype<Clause>(address).sizeAndState;
    if ((sizeAndState & STATE_BITS) === state) {
      const other = load<u32>(address, HEADER_SIZE) ^ load<u32>(address, HEADER_SIZE + 4) ^ falseLiteral;
      if (!load<u64>(table + negate(other))) {
        store<u32>(at, other);
        continue;
      }
      const place = inline.always(findReplacement(address, sizeAndState - state, table));
      if (!place) {
        if (!load<u64>(table + other)) return address;
        inline.always(makeFalse(negate(other), address));
        if (state === CORE) continue;
        return 0;
      }
      const replacement = load<u32>(place);
      store<u32>(address, other, HEADER_SIZE);
      store<u32>(address, replacement, HEADER_SIZE + 4);
      store<u32>(place, falseLiteral);
      // That literal is not false, so growing its list moves none of the collected watches.
      inline.always(watchesOf(replacement, state)).push<u64>((u64(address) << 32) | other);
    }
    inline.always(removeWatch(watchesOf(falseLiteral, state), at));
  }
  return 0;
}

function propagateCore(): usize {
  let conflict: usize = 0;
  while (!conflict && coreHead < trail.size) {
    const from = coreHead;
    const to = min(trail.size, from + CORE_BATCH_SIZE);
    inline.always(collectUnblocked(from, to, CORE));
    coreHead = to;
    conflict = inline.always(visitUnblocked(CORE));
  }
  return conflict;
}

/** Up to the first literal that a spare clause implies. The batch that gave it is visited again the next time. */
function propagateSpare(): usize {
  for (const end = trail.size; spareHead < end; ) {
    const from = spareHead;
    const to = min(end, from + SPARE_BATCH_SIZE);
    inline.always(collectUnblocked(from, to, SPARE));
    const conflict = inline.always(visitUnblocked(SPARE));
    if (conflict || trail.size > end) return conflict;
    spareHead = to;
  }
  return 0;
}

/** Makes the clause's only open literal true, if it has just one. Returns whether all of its literals are false. */
export function isFalseElsePropagate(clause: Clause): bool {
  let sum: u64 = 0;
  let at = clause.literals;
  for (; at < clause.end && sum >> 32 < 2; at += 4) sum += load<u64>(entries.data + load<u32>(at));
  addWork(4 + ((at - clause.literals) >> 2));
  const negation = negate(usize(sum));
  if (sum >> 32 === 1 && !isFalse(negation)) makeFalse(negation, changetype<usize>(clause));
  return sum === 0;
}

/** Up to the first literal that one of the lemmas just before this one implies. A solver has mostly used those. */
function propagateRecent(lemma: u32): usize {
  const size = trail.size;
  for (let number = lemma - 1; number > 0 && number + RECENT_LEMMAS >= lemma && trail.size === size; number--) {
    const clause = clauseAt(number);
    if (clause.state === SPARE && isFalseElsePropagate(clause)) return changetype<usize>(clause);
  }
  return 0;
}

/** Propagates to a fixed point, to derive the lemma with this number. Returns the address of a false clause, or 0. */
export function propagate(lemma: u32): usize {
  let conflict: usize = 0;
  while (!conflict && spareHead < trail.size) {
    conflict = propagateCore() || propagateRecent(lemma);
    if (!conflict && coreHead === trail.size) conflict = propagateSpare();
  }
  return conflict;
}
