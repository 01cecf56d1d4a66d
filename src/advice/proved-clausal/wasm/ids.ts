// The address of each live clause, by its id.
import { HASH_TABLE_SIZE, HashTable } from "../../../trusted/clausal/wasm/hash-table";
import { allocate, free } from "../../../trusted/clausal/wasm/memory";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { copyOf, lengthOf } from "./arena";

/** By id less one, for as many ids as the formula has clauses. */
export const lowIds = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
const highIds = changetype<HashTable>(memory.data(HASH_TABLE_SIZE, 16));

// In front of both stands a cache, with one place for each id, so that a hint costs a single load. An entry is a tag
// and then the address, which is 0 if it is empty. The tag is the id with a quarter of the clause's length in its low
// byte: the place implies that byte. Larger ids and longer clauses are never cached.
const LEAST_ENTRIES: u32 = 1 << 8;
const MOST_ENTRIES: u32 = 1 << 19;
const ENTRIES_PER_CLAUSE: u32 = 8;
export let cache: usize = 0;
/** One less than the number of entries. */
export let cacheMask: u32 = 0;

function openCache(entries: u32): void {
  cache = allocate(entries << 3);
  cacheMask = entries - 1;
  memory.fill(cache, 0, entries << 3);
}

export function resetIds(): void {
  lowIds.reset();
  highIds.reset();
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
  return u32(load<u8>(entry)) << 2;
}

function remember(id: u64, address: u32): void {
  const quarter = lengthOf(copyOf(address)) >> 2;
  if (id >> 32 || quarter > 255) return;
  const entry = entryOf(cache, cacheMask, id);
  store<u32>(entry, (u32(id) & ~255) | quarter);
  store<u32>(entry, address, 4);
}

/** Where `lowIds` has this id, or 0. */
function lowPlace(id: u64): usize {
  return id - 1 < u64(lowIds.size >> 2) ? lowIds.data + (usize(id - 1) << 2) : 0;
}

export function findUncached(id: u64): u32 {
  const place = lowPlace(id);
  const address = place ? load<u32>(place) : u32(highIds.get(id));
  if (address) remember(id, address);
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
  const place = lowPlace(id);
  if (place) store<u32>(place, address);
  else highIds.add(id, address);
  const entries = cacheMask + 1;
  if (highIds.count > entries / ENTRIES_PER_CLAUSE && entries < MOST_ENTRIES) {
    free(cache, entries << 3);
    openCache(2 * entries);
  }
  remember(id, address);
}

/** Returns the address that the id had, or 0. */
export function unbindId(id: u64): u32 {
  const entry = entryOf(cache, cacheMask, id);
  if (cachedAddress(entry, id)) store<u32>(entry, 0, 4);
  const place = lowPlace(id);
  if (!place) return u32(highIds.take(id));
  const address = load<u32>(place);
  store<u32>(place, 0);
  return address;
}
