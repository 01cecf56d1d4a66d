// An allocator with one free list for each class of sizes. A freed block serves the next request of its class, and
// large free blocks are cut up for small requests, so the memory follows the peak of what is live.
import { FAULT_ADDRESS_SPACE } from "../wasm-codes";
import { fail, growTo } from "./host";

const PAGE_BITS = 16;
/** A page short of 4 GiB, so that no end address wraps. */
const MOST_PAGES: u64 = 65535;
const LEAST_GROWTH_PAGES: u64 = 16;
const LARGEST_BLOCK: u64 = 1 << 31;
/** Sizes up to here are classed in steps of 16 bytes, larger ones in four steps to each doubling. */
const FINE_LIMIT: usize = 128;
const FINE_CLASSES: usize = 8;
const CLASS_COUNT = 112;
const SMALL_LIMIT: usize = 1024;
const SLAB_SIZE: usize = 1 << 14;

const freeLists = memory.data(CLASS_COUNT * 4, 16);
/** Those that may be used. A memory that has served another check may have more. */
let pages: u32 = 0;
let top: usize = 0;
let slab: usize = 0;
let slabEnd: usize = 0;

/** Forgets every block. Blocks are aligned to 16 bytes and never cleared. */
export function resetMemory(): void {
  memory.fill(freeLists, 0, CLASS_COUNT * 4);
  top = (__heap_base + 63) & ~63;
  slab = 0;
  slabEnd = 0;
}

function classOf(size: usize): usize {
  if (size <= FINE_LIMIT) return (size - 1) >> 4;
  const shift = 29 - clz(size - 1);
  return FINE_CLASSES + ((shift - 5) << 2) + (((size - 1) >> shift) & 3);
}

function sizeOfClass(sizeClass: usize): usize {
  if (sizeClass < FINE_CLASSES) return (sizeClass + 1) << 4;
  const coarse = sizeClass - FINE_CLASSES;
  return (5 + (coarse & 3)) << (5 + (coarse >> 2));
}

function takeFresh(size: usize): usize {
  const block = top;
  const needed = (u64(block) + u64(size) + 0xffff) >> PAGE_BITS;
  const present = u64(pages);
  if (needed > present) {
    if (needed > MOST_PAGES) fail(FAULT_ADDRESS_SPACE, 0, 0);
    const wanted = min(max(needed, present + max(LEAST_GROWTH_PAGES, present >> 4)), MOST_PAGES);
    if (!growTo(f64(wanted << PAGE_BITS))) fail(FAULT_ADDRESS_SPACE, 0, 0);
    pages = u32(wanted);
  }
  top += size;
  return block;
}

function takeFreed(sizeClass: usize): usize {
  const list = freeLists + (sizeClass << 2);
  const block = load<usize>(list);
  if (block) store<usize>(list, load<usize>(block));
  return block;
}

/** Starts a new slab, the large block that small ones are cut from. A freed block is used if there is one. */
function openSlab(): void {
  for (let sizeClass = classOf(SLAB_SIZE); sizeClass < usize(CLASS_COUNT); sizeClass++) {
    slab = takeFreed(sizeClass);
    if (slab) {
      slabEnd = slab + sizeOfClass(sizeClass);
      return;
    }
  }
  slab = takeFresh(SLAB_SIZE);
  slabEnd = slab + SLAB_SIZE;
}

/** `size` must be above 0. It has 64 bits, so that a caller's multiplication cannot overflow unnoticed. */
export function allocate(size: u64): usize {
  if (size > LARGEST_BLOCK) fail(FAULT_ADDRESS_SPACE, 0, 0);
  const sizeClass = classOf(usize(size));
  const freed = takeFreed(sizeClass);
  if (freed) return freed;
  const rounded = sizeOfClass(sizeClass);
  if (rounded > SMALL_LIMIT) return takeFresh(rounded);
  if (slabEnd - slab < rounded) openSlab();
  slab += rounded;
  return slab - rounded;
}

/** `size` is what `allocate` was asked for. */
export function free(block: usize, size: usize): void {
  const list = freeLists + (classOf(size) << 2);
  store<usize>(block, load<usize>(list));
  store<usize>(list, block);
}
