// The watches that propagation has to visit: those whose blocker is not true. Picking them out for many literals at
// once, and without a branch, saves most of the processor's wrong guesses.
import { entries, isFalse, negate } from "./assignment";
import { VECTOR_SIZE, Vector } from "./vector";
import { addWork } from "./work";

/**
 * For each, its address and then the false literal in whose list it stands. Visit them from last to first: a list's last
 * watch can then fill the gap that one leaves, since it has been visited or is blocked.
 */
export const unblocked = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

/** Of the first `size` bytes of a list. A watch is its blocker, and then its clause's address. */
export function addUnblocked(falseLiteral: u32, watches: Vector, size: usize): void {
  unblocked.reserve(size);
  const table = entries.data;
  const end = watches.data + size;
  let out = unblocked.end;
  for (let at = watches.data; at < end; at += 8) {
    store<u64>(out, (u64(falseLiteral) << 32) | u64(at));
    out += usize(load<u32>(table + negate(load<u32>(at)), 4)) << 3;
  }
  unblocked.size = out - unblocked.data;
}

export function removeWatch(watches: Vector, watch: usize): void {
  watches.size -= 8;
  store<u64>(watch, load<u64>(watches.end));
}

/** Bit n tells whether the nth of the four literals from `place` on is not false. */
export function openLiteralsAt(place: usize, table: usize): u32 {
  const first = load<u32>(table + load<u32>(place), 4) | (load<u32>(table + load<u32>(place, 4), 4) << 1);
  return first | (load<u32>(table + load<u32>(place, 8), 4) << 2) | (load<u32>(table + load<u32>(place, 12), 4) << 3);
}

/** The address of a literal from `first` to `end` that is not false, or 0. The search goes round from `start`. */
export function findOpenLiteral(first: usize, start: usize, end: usize): usize {
  let place = start;
  while (isFalse(load<u32>(place))) {
    place = place + 4 < end ? place + 4 : first;
    addWork(1);
    if (place === start) return 0;
  }
  return place;
}
