// The witness of the current step, as `splitStep` in src/trusted/clausal/rules.ts reads it.
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { nextRepeat } from "../../../trusted/clausal/wasm/witness";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { append, charge, MAP, sendIfDue } from "./call";
import { fromDimacs, TRUE, variableLimit } from "./variables";

/** For each variable, the image of either literal xor that literal: 0 where the witness leaves it alone. */
const changes = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** The positive literal of each variable that has been given an image, once. The first is the pivot's. */
export const mapped = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

export function resetWitness(): void {
  changes.reset();
  mapped.reset();
}

function changeOf(literal: u32): usize {
  return changes.data + ((literal >> 1) << 2);
}

export function imageOf(literal: u32): u32 {
  return literal ^ load<u32>(changeOf(literal));
}

/** Returns false if the literal has another image already. */
function map(literal: u32, image: u32): bool {
  if (imageOf(literal) === image) return true;
  if (imageOf(literal) !== literal) return false;
  store<u32>(changeOf(literal), literal ^ image);
  const positive = literal & ~1;
  if (mapped.size === 0 || positive !== load<u32>(mapped.data)) mapped.push<u32>(positive);
  return true;
}

/** The witness of RAT. */
export function makeTrue(pivot: u32): void {
  for (let at = mapped.data; at < mapped.end; at += 4) store<u32>(changeOf(load<u32>(at)), 0);
  mapped.size = 0;
  changes.extendTo(variableLimit() << 2);
  map(pivot, TRUE);
}

function literalAt(at: usize): u32 {
  return fromDimacs(load<i32>(at));
}

/**
 * Reads `pivot literal* [pivot (from to)*]`, in DIMACS literals whose variables all have numbers. Returns false if that
 * is no witness.
 */
export function readWitness(start: usize, end: usize): bool {
  const pivot = literalAt(start);
  const separator = nextRepeat(start, end);
  addWork(end - start);
  makeTrue(pivot);
  let at = start + 4;
  while (at < separator && map(literalAt(at), TRUE)) at += 4;
  if (at < separator) return false;
  let isPivotMoved = false;
  for (at += 4; at + 4 < end; at += 8) {
    const from = literalAt(at);
    if (!isPivotMoved && from >> 1 === pivot >> 1) {
      store<u32>(changeOf(pivot), 0);
      isPivotMoved = true;
    }
    if (!map(from, literalAt(at + 4))) return false;
  }
  return at >= end;
}

export function writeWitness(): void {
  for (let at = mapped.data; at < mapped.end; at += 4) {
    const literal = load<u32>(at);
    if (imageOf(literal) === literal) continue;
    const out = inline.always(append(12));
    store<u32>(out, MAP);
    store<u32>(out, literal >> 1, 4);
    store<u32>(out, imageOf(literal), 8);
    charge(8);
    sendIfDue();
  }
}
