// Passes over the hints of a lemma that another thread checks. Invariant: where the full scan finds no error, a skim
// finds the same steps. So it jumps only to the plain 0 that ends the step within this block, and else stays put.
import { GRAMMAR_LRAT, STEP_LEMMA } from "../wasm-codes";
import { openStep } from "./batch";
import { isSpace } from "./decimal";
import { scan } from "./scan-state";

const SPACE: u8 = 0x20;
const ZERO: u8 = 0x30;

/** Only before the first hint, so that no byte is searched twice. */
export function skimsHints(): bool {
  return scan.skims && scan.grammar === GRAMMAR_LRAT && openStep().kind === STEP_LEMMA && openStep().hintCount === 0;
}

/** Passes digits and spaces, up to the first token after `start` that begins with 0. */
export function skipTextHints(start: usize, end: usize): usize {
  if (load<u8>(start) === ZERO) return start;
  for (let at = start; at < end; at += 16) {
    const bytes = v128.load(at);
    const spaces = i8x16.eq(bytes, i8x16.splat(SPACE));
    const plain = v128.or(spaces, i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(ZERO)), i8x16.splat(10)));
    const beforeZero = v128.and(spaces, i8x16.eq(v128.load(at, 1), i8x16.splat(ZERO)));
    const stops = i8x16.bitmask(v128.or(beforeZero, v128.not(plain)));
    if (!stops) continue;
    const zero = at + ctz(stops) + 1;
    return zero + 1 < end && load<u8>(zero - 1) === SPACE && isSpace(load<u8>(zero + 1)) ? zero : start;
  }
  return start;
}

/** The number 0 ends in a zero byte, which is all of it unless the byte before has its top bit set. */
export function skipBinaryHints(start: usize, end: usize): usize {
  for (let at = start; at < end; at += 16) {
    const zeros = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(0)));
    if (!zeros) continue;
    const zero = at + ctz(zeros);
    return zero > start && zero < end && load<u8>(zero - 1) < 0x80 ? zero : start;
  }
  return start;
}
