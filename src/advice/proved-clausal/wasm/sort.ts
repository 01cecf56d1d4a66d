// Sorts unsigned words in linear time.
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { sendIfDue } from "./call";

/** In bytes. Up to here, sorting by insertion is faster. */
const SHORT_SIZE: usize = 32 * 4;
const MOST_DIGIT_BITS: u32 = 11;

const offsets = memory.data(4 << MOST_DIGIT_BITS, 16);
/** After a sort it has room for as many words as were sorted, and the caller may use that. */
export const scratch = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

function sortByInsertion(start: usize, end: usize): void {
  for (let next = start + 4; next < end; next += 4) {
    const word = load<u32>(next);
    let at = next;
    for (; at > start && load<u32>(at - 4) > word; at -= 4) store<u32>(at, load<u32>(at - 4));
    store<u32>(at, word);
  }
}

/** The bits in which the words differ, or 0 if they are sorted. */
function unsortedBits(start: usize, end: usize): u32 {
  let bits: u32 = 0;
  let falls: u32 = 0;
  for (let at = start + 4; at < end; at += 4) {
    bits |= load<u32>(at - 4) ^ load<u32>(at);
    falls |= u32(load<u32>(at - 4) > load<u32>(at));
  }
  return falls ? bits : 0;
}

/** Copies the words to `target` in the order of one digit, and keeps the order of those that share it. */
function sortByDigit(start: usize, end: usize, target: usize, shift: u32, bits: u32): void {
  const mask: u32 = (1 << bits) - 1;
  memory.fill(offsets, 0, 4 << bits);
  for (let at = start; at < end; at += 4) {
    const counter = offsets + (((load<u32>(at) >> shift) & mask) << 2);
    store<usize>(counter, load<usize>(counter) + 4);
  }
  for (let counter = offsets; counter < offsets + (4 << bits); counter += 4) {
    const size = load<usize>(counter);
    store<usize>(counter, target);
    target += size;
  }
  for (let at = start; at < end; at += 4) {
    const word = load<u32>(at);
    const counter = offsets + (((word >> shift) & mask) << 2);
    const out = load<usize>(counter);
    store<u32>(out, word);
    store<usize>(counter, out + 4);
  }
}

export function sortWords(words: Vector): void {
  const size = words.size;
  scratch.reserve(size);
  addWork(size);
  if (size <= SHORT_SIZE) {
    sortByInsertion(words.data, words.end);
    return;
  }
  const keyBits: u32 = 32 - clz(unsortedBits(words.data, words.end));
  // A digit has about as many values as there are words.
  const mostBits = min<u32>(MOST_DIGIT_BITS, 31 - u32(clz(size)));
  const passes = (keyBits + mostBits - 1) / mostBits;
  let source = words.data;
  let target = scratch.data;
  for (let pass: u32 = 0; pass < passes; pass++) {
    const bits = (keyBits + passes - 1) / passes;
    sortByDigit(source, source + size, target, pass * bits, bits);
    const sorted = target;
    target = source;
    source = sorted;
    addWork(size >> 1);
    sendIfDue();
  }
  if (source !== words.data) memory.copy(words.data, source, size);
}
