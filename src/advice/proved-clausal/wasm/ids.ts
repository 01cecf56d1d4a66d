// The address of each live clause, by its id.
import { HASH_TABLE_SIZE, HashTable } from "../../../trusted/clausal/wasm/hash-table";
import { allocate, free } from "../../../trusted/clausal/wasm/memory";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { copyOf, IS_GOAL, lengthOf } from "./arena";

/** By id less one, for as many ids as the formula has clauses. */
export const lowIds = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
const highIds = changetype<HashTable>(memory.data(HASH_TABLE_SIZE, 16));

// In front of both stands a cache, with one place for each id, so that a hint costs a single load. An entry is a tag
// and then the address, which is 0 if it is empty. The place implies the id's low byte, so the tag has half the clause's
// length there, and the flag ONLY_HERE. Larger ids and longer clauses are never cached.
/** The id is not yet in `highIds`. Most lemmas are deleted before another id takes their place, and never get there. */
const ONLY_HERE: u32 = 1;
const LONGEST_CACHED: u32 = 508;
const LEAST_ENTRIES: u32 = 1 << 8;
const MOST_ENTRIES: u32 = 1 << 19;
const ENTRIES_PER_CLAUSE: u32 = 8;
export let cache: usize = 0;
/** One less than the number of entries. */
export let cacheMask: u32 = 0;
/** How many more ids are live than the formula has clauses. */
let boundCount: i32 = 0;
/** Of those that were ever bound. A new id is nearly always higher, and so need not be looked for. */
let highestId: u64 = 0;
/** The padded length of the clause whose id was last unbound. */
export let unboundLength: u32 = 0;

function openCache(entries: u32): void {
  cache = allocate(entries << 3);
  cacheMask = entries - 1;
  memory.fill(cache, 0, entries << 3);
}

export function resetIds(): void {
  lowIds.reset();
  highIds.reset();
  boundCount = 0;
  highestId = 0;
  openCache(LEAST_ENTRIES);
}

/** The cache is given as arguments, so that the caller's loop keeps it in registers. */
export function entryOf(entries: usize, mask: u32, id: u64): usize {
  return entries + ((u32(id) & mask) << 3);
}

/** The address in the entry if that is for this id, and else 0. */
export function cachedAddress(entry: usize, id: u64): u32 {
  return (u64(load<u32>(entry)) ^ id) < 256 ? load<u32>(entry, 4) : 0;
}

export function cachedLength(entry: usize): u32 {
  return (u32(load<u8>(entry)) & ~ONLY_HERE) << 1;
}

export function liveClauseCount(): u32 {
  return u32(lowIds.size >> 2) + boundCount;
}

/** Call it before the entry is overwritten. */
function save(entry: usize): void {
  const tag = load<u32>(entry);
  if (tag & ONLY_HERE) highIds.add((tag & ~255) | (u32((entry - cache) >> 3) & 255), load<u32>(entry, 4));
}

/** Returns whether the id can be cached. */
function remember(id: u64, address: u32, flag: u32): bool {
  const copy = inline.always(copyOf(address));
  const length = lengthOf(copy);
  // A goal's header may hold its index in place of its length.
  if (id >> 32 || length > LONGEST_CACHED || load<u32>(copy) & IS_GOAL) return false;
  const entry = entryOf(cache, cacheMask, id);
  inline.always(save(entry));
  store<u32>(entry, (u32(id) & ~255) | (length >> 1) | flag);
  store<u32>(entry, address, 4);
  return true;
}

function enlargeCache(): void {
  const entries = cacheMask + 1;
  for (let entry = cache; entry < cache + (entries << 3); entry += 8) save(entry);
  free(cache, entries << 3);
  openCache(2 * entries);
  addWork(entries);
}

/** Where `lowIds` has this id, or 0. */
function lowPlace(id: u64): usize {
  return id - 1 < u64(lowIds.size >> 2) ? lowIds.data + (usize(id - 1) << 2) : 0;
}

export function findUncached(id: u64): u32 {
  const place = lowPlace(id);
  const address = place ? load<u32>(place) : u32(highIds.get(id));
  if (address) remember(id, address, 0);
  addWork(10);
  return address;
}

/** 0 if no live clause has this id. */
export function findAddress(id: u64): u32 {
  const address = inline.always(cachedAddress(entryOf(cache, cacheMask, id), id));
  return address ? address : findUncached(id);
}

/** No live clause has this id. */
export function bindId(id: u64, address: u32): void {
  boundCount++;
  if (liveClauseCount() > cacheMask / ENTRIES_PER_CLAUSE && cacheMask < MOST_ENTRIES - 1) enlargeCache();
  const place = inline.always(lowPlace(id));
  const isCached = inline.always(remember(id, address, place ? 0 : ONLY_HERE));
  if (place) store<u32>(place, address);
  else if (!isCached) highIds.add(id, address);
  highestId = max(highestId, id);
}

function takeUncached(id: u64): u32 {
  const place = lowPlace(id);
  if (!place) return u32(highIds.take(id));
  const address = load<u32>(place);
  store<u32>(place, 0);
  return address;
}

/** Returns the address that the id had, or 0. */
export function unbindId(id: u64): u32 {
  if (id > max(highestId, u64(lowIds.size >> 2))) return 0;
  const entry = entryOf(cache, cacheMask, id);
  let address = inline.always(cachedAddress(entry, id));
  if (address) {
    if (!(load<u32>(entry) & ONLY_HERE)) takeUncached(id);
    unboundLength = cachedLength(entry);
    store<u64>(entry, 0);
  } else {
    address = takeUncached(id);
    if (!address) return 0;
    unboundLength = lengthOf(copyOf(address));
  }
  boundCount--;
  return address;
}
