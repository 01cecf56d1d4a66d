// Unit propagation that prefers the core: a spare clause is used only when no core clause propagates any more. That
// keeps the core, and so the number of lemmas to check, small.
//
// Each literal has two lists of watches, for core and for spare clauses. Going backward, a clause's state never comes
// back, so a watch whose clause has left the state of its list is simply dropped when it is next met.
import { backtrack, entries, falsify, isFalse, negate, trail } from "../../../trusted/clausal/wasm/assignment";
import { literalTableSize } from "../../../trusted/clausal/wasm/variables";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { Clause, CORE, HEADER_SIZE, SPARE, STATE_BITS } from "./clause";

/** For each literal, two vectors of watches: another literal of the clause (the blocker), then the clause's address. */
const lists = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** For each false literal, the clause that made it so, or 0, and its offset in the trail. */
const causes = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** How far the trail has been propagated over core and over spare clauses, and how far into the next spare list. */
let coreHead: usize = 0;
let spareHead: usize = 0;
let spareOffset: usize = 0;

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
  spareOffset = 0;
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

/** The address of a literal past the first two that is not false, or 0. It goes round from where it last found one. */
function findReplacement(address: usize, end: usize, table: usize): usize {
  const literals = address + HEADER_SIZE;
  const start = literals + changetype<Clause>(address).searchStart;
  let place = start;
  while (place < end && !load<u64>(table + load<u32>(place))) place += 4;
  if (place >= end) {
    place = literals + 8;
    while (place < start && !load<u64>(table + load<u32>(place))) place += 4;
    if (place === start) return 0;
  }
  changetype<Clause>(address).searchStart = place - literals;
  return place;
}

/**
 * Visits the watches of a false literal from `offset` on. Returns the address of a false clause, or 0. In a spare list
 * it stops at the first literal that it implies, and leaves in `spareOffset` where to go on; else that is set to 0.
 */
function visitWatches(falseLiteral: u32, state: u32, offset: usize): usize {
  const table = entries.data;
  const list = inline.always(watchesOf(falseLiteral, state));
  let end = list.end;
  let at = list.data + offset;
  let conflict: usize = 0;
  let resume: usize = 0;
  while (at < end) {
    if (!load<u64>(table + negate(load<u32>(at)))) {
      at += 8;
      continue;
    }
    const address = load<usize>(at, 4);
    const sizeAndState = changetype<Clause>(address).sizeAndState;
    if ((sizeAndState & STATE_BITS) === state) {
      const other = load<u32>(address, HEADER_SIZE) ^ load<u32>(address, HEADER_SIZE + 4) ^ falseLiteral;
      if (!load<u64>(table + negate(other))) {
        store<u32>(at, other);
        at += 8;
        continue;
      }
      const place = inline.always(findReplacement(address, address + HEADER_SIZE + sizeAndState - state, table));
      if (!place) {
        at += 8;
        if (!load<u64>(table + other)) {
          conflict = address;
          break;
        }
        inline.always(makeFalse(negate(other), address));
        if (state === CORE) continue;
        resume = at - list.data;
        break;
      }
      const replacement = load<u32>(place);
      if (!load<u64>(table + negate(replacement))) {
        store<u32>(at, replacement);
        at += 8;
        continue;
      }
      store<u32>(address, other, HEADER_SIZE);
      store<u32>(address, replacement, HEADER_SIZE + 4);
      store<u32>(place, falseLiteral);
      // This is another literal's list, so growing it does not move the list that is being walked.
      inline.always(watchesOf(replacement, state)).push<u64>((u64(address) << 32) | other);
    }
    end -= 8;
    store<u64>(at, load<u64>(end));
  }
  const work = 8 + (at - list.data - offset) + ((list.end - end) << 1);
  inline.always(addWork(work));
  list.size = end - list.data;
  if (state === SPARE) spareOffset = resume;
  return conflict;
}

function propagateCore(): usize {
  let conflict: usize = 0;
  for (; !conflict && coreHead < trail.size; coreHead += 4) {
    const literal = load<u32>(trail.data + coreHead);
    conflict = inline.always(visitWatches(literal, CORE, 0));
  }
  return conflict;
}

/** Up to the first literal that a spare clause implies. */
function propagateSpare(): usize {
  for (; spareHead < coreHead; spareHead += 4) {
    const literal = load<u32>(trail.data + spareHead);
    const conflict = inline.always(visitWatches(literal, SPARE, spareOffset));
    if (conflict || spareOffset) return conflict;
  }
  return 0;
}

/** Propagates to a fixed point. Returns the address of a false clause, or 0. */
export function propagate(): usize {
  let conflict: usize = 0;
  while (!conflict && spareHead < trail.size) conflict = propagateCore() || propagateSpare();
  return conflict;
}
