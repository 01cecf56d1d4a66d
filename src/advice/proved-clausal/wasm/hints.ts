// Turns the ids in a step's hints into addresses. A run of hints ends at a negative one, which starts a group.
import { addWork } from "../../../trusted/clausal/wasm/work";
import { copyOf, lengthOf, literalsEndOf, literalsOf } from "./arena";
import { advice, charge, FULL_WORK, HINTS, sendIfDue } from "./call";
import { cache, cachedAddress, cachedLength, cacheMask, entryOf, findAddress, findUncached } from "./ids";
import { falsify, isFalse, isTautology } from "./lemma";

/** In one operation. With the longest clauses that are cached, they are a call's worth of work. */
const MOST_HINTS: usize = 1 << 11;

export function isInRun(hint: usize, end: usize): bool {
  return hint < end && load<i64>(hint) >= 0;
}

/** What the checker spends on this many hints, whose clauses have this many literals together. */
export function workOfHints(count: usize, literals: u64): u64 {
  return 2 + 3 * u64(count) + (literals >> 1);
}

/** Writes one operation with the first hints of the run, and returns the first that is left. */
export function writeSomeHints(hint: usize, end: usize): usize {
  end = hint + min(end - hint, MOST_HINTS << 3);
  advice.reserve(8 + ((end - hint) >> 1));
  const entries = cache;
  const mask = cacheMask;
  const first = advice.end + 8;
  let out = first;
  let literals: u32 = 0;
  for (; hint < end; hint += 8, out += 4) {
    const id = load<u64>(hint);
    const entry = inline.always(entryOf(entries, mask, id));
    let address = inline.always(cachedAddress(entry, id));
    if (address) literals += inline.always(cachedLength(entry));
    else {
      if (i64(id) < 0 || literals > FULL_WORK) break;
      address = findUncached(id);
      if (address) literals += lengthOf(copyOf(address));
    }
    store<u32>(out, address);
  }
  const count = (out - first) >> 2;
  store<u32>(first - 8, HINTS);
  store<u32>(first - 4, count);
  advice.size = out - advice.data;
  charge(workOfHints(count, literals));
  inline.always(addWork(4 + count));
  return hint;
}

/** Writes the run that starts at `hint`, and returns its end. */
export function writeHints(hint: usize, end: usize): usize {
  for (; isInRun(hint, end); sendIfDue()) hint = writeSomeHints(hint, end);
  return hint;
}

export function hasGroup(hint: usize, end: usize): bool {
  let signs = i64x2.splat(0);
  for (; hint + 16 <= end; hint += 16) signs = v128.or(signs, v128.load(hint));
  return i64x2.bitmask(signs) !== 0 || (hint < end && load<i64>(hint) < 0);
}

/** Makes the clause's unit true, as the checker would. Returns false at a conflict, and at a hint that it refuses. */
function followHint(address: u32): bool {
  if (!address) return false;
  const copy = copyOf(address);
  const end = literalsEndOf(copy);
  let unfalsified = 0;
  let unit: u32 = 0;
  addWork(4 + ((end - copy) >> 1));
  for (let at = literalsOf(copy); at < end; at += 4) {
    const literal = load<u32>(at);
    if (isFalse(literal)) continue;
    if (isFalse(literal ^ 1)) return true;
    unfalsified++;
    unit = literal;
  }
  if (unfalsified === 1) falsify(unit ^ 1);
  return unfalsified === 1;
}

/** Whether the current lemma is neither shown nor refused after the run that starts at `hint`. */
export function staysOpen(hint: usize, end: usize): bool {
  if (isTautology()) return false;
  for (; isInRun(hint, end); hint += 8) {
    if (!followHint(findAddress(load<u64>(hint)))) return false;
    sendIfDue();
  }
  return true;
}
