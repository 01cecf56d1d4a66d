// Chooses where each clause lies in the checker's arena, and keeps a copy of that arena. An address counts words.
//
// A clause is a header and then its literals, padded to one of a few lengths. Its place is only ever reused for a clause
// of the same length, so an address that has held a header always does. The copy is kept in pages, and never moves.
import { fail } from "../../../trusted/clausal/wasm/host";
import { allocate } from "../../../trusted/clausal/wasm/memory";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { FAULT_ADDRESS_SPACE } from "../../../trusted/clausal/wasm-codes";
import { lemma } from "./lemma";
import { FALSE } from "./variables";

// A header is the padded length, shifted past these flags.
export const FLAG_BITS = 3;
/** It is deleted, or only fills the rest of a page. */
export const DEAD: u32 = 1;
/** See occurrences.ts. */
export const LISTED: u32 = 2;
/** See goals.ts. */
export const IS_GOAL: u32 = 4;

/** Address 0 stands for no clause. */
export const FIRST_ADDRESS: u32 = 1;
/** The checker's memory has fewer words than this. */
export const ADDRESS_LIMIT: u32 = 1 << 30;
const PAGE_BITS = 12;
/** Lengths up to here are multiples of four; longer ones take eight steps to each doubling. */
const FINE_LIMIT: u32 = 64;
const CLASS_COUNT = 208;

/** For each page, where address 0 would be if all the copy were laid out as that page is. */
const pages = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** For each length, a vector of the free addresses. A list linked through the copy would miss the processor's cache. */
const freeLists = memory.data(CLASS_COUNT * VECTOR_SIZE, 16);
/** The address past the last clause. */
export let arenaEnd: u32 = 0;

export function resetArena(): void {
  pages.reset();
  memory.fill(freeLists, 0, CLASS_COUNT * VECTOR_SIZE);
  arenaEnd = 0;
  addPages(FIRST_ADDRESS);
  arenaEnd = FIRST_ADDRESS;
}

/** Where the copy of this address is. A clause's words follow its header's. */
export function copyOf(address: u32): usize {
  return load<usize>(pages.data + ((address >> PAGE_BITS) << 2)) + (address << 2);
}

/** With the padding. */
export function lengthOf(copy: usize): u32 {
  return load<u32>(copy) >> FLAG_BITS;
}

export function literalsOf(copy: usize): usize {
  return copy + 4;
}

/** Past the last literal that is not padding. */
export function literalsEndOf(copy: usize): usize {
  let end = literalsOf(copy) + (lengthOf(copy) << 2);
  while (end > literalsOf(copy) && load<u32>(end - 4) === FALSE) end -= 4;
  return end;
}

/** The address of the next header, or `arenaEnd`. */
export function addressAfter(address: u32): u32 {
  return address + 1 + lengthOf(copyOf(address));
}

export function isLive(address: u32): bool {
  return !(load<u32>(copyOf(address)) & DEAD);
}

function paddedLength(count: u32): u32 {
  const step: u32 = count <= FINE_LIMIT ? 4 : 1 << (28 - clz(count - 1));
  return (max(count, 1) + step - 1) & ~(step - 1);
}

function freeListOf(length: u32): Vector {
  if (length <= FINE_LIMIT) return changetype<Vector>(freeLists + (length >> 2) * VECTOR_SIZE);
  const shift = 28 - clz(length - 1);
  return changetype<Vector>(freeLists + (((shift - 2) << 3) + (length >> shift)) * VECTOR_SIZE);
}

function pagesEnd(): u32 {
  return u32(pages.size >> 2) << PAGE_BITS;
}

/** Passes over the rest of the last page, and adds pages enough that what is passed over next is a small share. */
function addPages(words: u32): void {
  const start = pagesEnd();
  if (u64(start) + u64(words) >= ADDRESS_LIMIT) fail(FAULT_ADDRESS_SPACE, 0, 0);
  if (arenaEnd < start) store<u32>(copyOf(arenaEnd), ((start - arenaEnd - 1) << FLAG_BITS) | DEAD);
  const count: u32 = (((words < 4 << PAGE_BITS ? 8 * words : words) - 1) >> PAGE_BITS) + 1;
  const block = allocate(u64(count) << (PAGE_BITS + 2));
  for (let page: u32 = 0; page < count; page++) pages.push<usize>(block - (start << 2));
  arenaEnd = start;
}

function takeAddress(length: u32): u32 {
  const list = inline.always(freeListOf(length));
  if (list.size) {
    list.size -= 4;
    return load<u32>(list.end);
  }
  if (pagesEnd() - arenaEnd <= length) addPages(length + 1);
  arenaEnd += length + 1;
  return arenaEnd - length - 1;
}

/** Copies the current lemma to a free place, and returns its address. */
export function placeLemma(): u32 {
  const size = lemma.size;
  const length = inline.always(paddedLength(u32(size >> 2)));
  const address = inline.always(takeAddress(length));
  const copy = copyOf(address);
  store<u32>(copy, length << FLAG_BITS);
  const source = lemma.data;
  let offset: usize = 0;
  for (; offset < size; offset += 16) v128.store(copy + offset, v128.load(source + offset), 4);
  for (; offset < length << 2; offset += 16) v128.store(copy + offset, i32x4.splat(FALSE), 4);
  return address;
}

/** It does not read the clause's copy, which has seldom stayed in the processor's cache. */
export function freeAddress(address: u32, length: u32): void {
  store<u32>(inline.always(copyOf(address)), (length << FLAG_BITS) | DEAD);
  inline.always(freeListOf(length)).push<u32>(address);
}
