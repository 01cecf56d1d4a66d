// The witness of the current step: the tuned form of `splitStep` and `imageOf` in ../rules.ts.
import { FAULT_HALF_PAIR, FAULT_TWO_IMAGES } from "../wasm-codes";
import { negate, TRUE_LITERAL } from "./assignment";
import { fail } from "./host";
import { externalOf, intern, literalTableSize } from "./variables";
import { VECTOR_SIZE, Vector } from "./vector";
import { addWork } from "./work";

/** For each literal, its image xor itself: 0 where the witness leaves it alone. A false image is literal 0. */
export const changes = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** The literals that have been given an image, in both signs. */
export const mapped = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** What `takeImage` gave last. */
export const image = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

let isUsed = false;

/** Whether a lemma has needed a witness that the proof gives. */
export function hasUsedWitness(): bool {
  return isUsed;
}

export function resetWitness(): void {
  isUsed = false;
  changes.reset();
  mapped.reset();
  image.reset();
}

export function imageOf(literal: u32): u32 {
  return literal ^ load<u32>(changes.data + (literal >> 1));
}

function setImage(literal: u32, to: u32): void {
  store<u32>(changes.data + (literal >> 1), literal ^ to);
  store<u32>(changes.data + (negate(literal) >> 1), literal ^ to);
}

function map(literal: u32, to: u32): void {
  if (imageOf(literal) === to) return;
  if (imageOf(literal) !== literal) fail(FAULT_TWO_IMAGES, 0, externalOf(literal));
  setImage(literal, to);
  mapped.push<u32>(literal);
  mapped.push<u32>(negate(literal));
}

/** The witness of RAT: it makes the pivot true. */
export function loadPivotWitness(pivot: u32): void {
  for (let at = mapped.data; at < mapped.end; at += 4) store<u32>(changes.data + (load<u32>(at) >> 1), 0);
  mapped.size = 0;
  changes.extendTo(literalTableSize(4));
  map(pivot, TRUE_LITERAL);
}

/** The address of the next copy of the DIMACS literal at `first`, or `end`. */
export function nextRepeat(first: usize, end: usize): usize {
  let at = first + 4;
  while (at < end && load<i32>(at) !== load<i32>(first)) at += 4;
  return min(at, end);
}

/** Reads `pivot literal* [pivot (from to)*]`, in DIMACS literals whose variables have all been interned. */
export function loadWitness(start: usize, end: usize): void {
  const pivot = intern(load<i32>(start));
  const separator = nextRepeat(start, end);
  isUsed = true;
  loadPivotWitness(pivot);
  for (let at = start + 4; at < separator; at += 4) map(intern(load<i32>(at)), TRUE_LITERAL);
  let mayMovePivot = true;
  for (let at = separator + 4; at < end; at += 8) {
    if (at + 4 === end) fail(FAULT_HALF_PAIR, 0, load<i32>(at));
    const from = intern(load<i32>(at));
    const to = intern(load<i32>(at, 4));
    if (mayMovePivot && (from === pivot || from === negate(pivot))) {
      setImage(from, to);
      mayMovePivot = false;
    } else map(from, to);
  }
  addWork(4 * (end - start));
}

/** Puts the images of these literals into `image`. Returns false, and may stop early, if one of them is true. */
export function takeImage(at: usize, end: usize): bool {
  image.size = 0;
  image.reserve(end - at);
  const table = changes.data;
  let out = image.data;
  for (; at < end; at += 4, out += 4) {
    const literal = load<u32>(at) ^ load<u32>(table + (load<u32>(at) >> 1));
    if (literal === TRUE_LITERAL) return false;
    store<u32>(out, literal);
  }
  image.size = out - image.data;
  return true;
}
