// Jumps over the hints of a lemma that another thread checks, since parsing them is most of the scanner's work.
// Invariant: where the full scan finds no error, this finds the same steps. So it jumps only to a plain 0 that ends the
// step within this block. In any other case it returns `start`, and the hints are scanned as usual.
import { GRAMMAR_LRAT, STEP_LEMMA } from "../wasm-codes";
import { openStep } from "./batch";
import { isSpace } from "./decimal";
import { scan } from "./scan-state";

const SPACE: u8 = 0x20;
const ZERO: u8 = 0x30;

/** Skipping is tried only at a lemma's first hint, so that after a failed try no byte is searched again. */
export function maySkipHints(): bool {
  return (
    scan.skipsChecks && scan.grammar === GRAMMAR_LRAT && openStep().kind === STEP_LEMMA && openStep().hintCount === 0
  );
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

/**
 * Finds the first zero byte. That is the number 0, unless the byte before has its top bit set and so continues into it.
 */
export function skipBinaryHints(start: usize, end: usize): usize {
  for (let at = start; at < end; at += 16) {
    const zeros = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(0)));
    if (!zeros) continue;
    const zero = at + ctz(zeros);
    return zero > start && zero < end && load<u8>(zero - 1) < 0x80 ? zero : start;
  }
  return start;
}
