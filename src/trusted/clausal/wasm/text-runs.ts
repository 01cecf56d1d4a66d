// The fast path of the text scanner: runs of plain numbers, each followed by one space. Whatever else comes, a zero
// included, ends the run and is left to the general path, which accepts all that is accepted here.
// A run starts at a token, and cannot pass the block's end, since bytes that are no digits follow it.
import { openStep } from "./batch";
import { digitsIn, matchesIn, WINDOW_SIZE } from "./byte-masks";
import { loadNumbers, longValuesOf, signsOf, valuesOf } from "./simd-decimal";

/** Numbers are read four at a time, so this many bytes may be written past the step's end. */
export const OVERRUN: usize = 3 * 8;

/** Sets the bits at which eight digits in a row begin. Here and below, bit n stands for byte n of a window of 64. */
function eightDigitsAt(digits: u64): u64 {
  const twos = digits & (digits >> 1);
  const fours = twos & (twos >> 2);
  return fours & (fours >> 4);
}

/**
 * The bytes that end the fast path: any that is no digit, space or sign, and a first digit that is 0 or missing. A sign
 * inside a token is marked too.
 */
function irregularBytes(window: usize, spaces: u64, digits: u64, signs: u64): u64 {
  const starts = (spaces << 1) | 1;
  const firstDigits = (starts ^ signs) | (signs << 1);
  const zeros = inline.always(matchesIn(window, i8x16.splat(0x30)));
  return (firstDigits & (zeros | ~digits)) | ~(digits | spaces | signs);
}

/** Those of `bits` that are lower than every bit of `stops`. */
function before(bits: u64, stops: u64): u64 {
  return bits & ((stops & -stops) - 1);
}

/** Clears the two lowest bits that are set. */
function dropTwo(bits: u64): u64 {
  const rest = bits & (bits - 1);
  return rest & (rest - 1);
}

/** Appends literals of up to seven digits, whose variables are at most `largest`. Returns where it stopped. */
export function readLiteralRun(at: usize, largest: u64): usize {
  const step = openStep();
  const most = i32x4.splat(i32(min(largest, i32.MAX_VALUE)));
  let out = step.literals + (step.literalCount << 2);
  for (let stops: u64 = 0; !stops; ) {
    const spaces = inline.always(matchesIn(at, i8x16.splat(0x20)));
    const digits = inline.always(digitsIn(at));
    stops =
      inline.always(irregularBytes(at, spaces, digits, matchesIn(at, i8x16.splat(0x2d)))) |
      inline.always(eightDigitsAt(digits));
    const ends = inline.always(before(spaces, stops));
    let tooLarge: u64 = 0;
    for (let left = ends, index: usize = 0; left; index += 4) {
      const first = inline.always(loadNumbers(at, left));
      const second = inline.always(loadNumbers(at, dropTwo(left)));
      const variables = inline.always(valuesOf(first, second));
      const signs = inline.always(signsOf(first, second));
      v128.store(out + (index << 2), i32x4.sub(v128.xor(variables, signs), signs));
      tooLarge |= u64(i32x4.bitmask(i32x4.gt_s(variables, most))) << u64(index);
      left = inline.always(dropTwo(dropTwo(left)));
    }
    if (!ends || ctz(tooLarge) < popcnt(ends)) break;
    out += usize(popcnt(ends)) << 2;
    at += WINDOW_SIZE - usize(clz(ends));
  }
  step.literalCount = u32(out - step.literals) >> 2;
  return at;
}

function writeShortIds(window: usize, ends: u64, out: usize): void {
  for (; ends; out += 32) {
    const ids = inline.always(valuesOf(loadNumbers(window, ends), loadNumbers(window, dropTwo(ends))));
    v128.store(out, i64x2.extend_low_i32x4_u(ids));
    v128.store(out, i64x2.extend_high_i32x4_u(ids), 16);
    ends = inline.always(dropTwo(dropTwo(ends)));
  }
}

function writeLongIds(window: usize, ends: u64, out: usize): void {
  for (; ends; out += 16) {
    v128.store(out, inline.always(longValuesOf(window, ends)));
    ends = inline.always(dropTwo(ends));
  }
}

/** Appends positive ids of up to fifteen digits, which keeps them below 2^53. Returns where it stopped. */
export function readHintRun(at: usize): usize {
  const step = openStep();
  let out = step.end;
  for (let stops: u64 = 0; !stops; ) {
    const spaces = inline.always(matchesIn(at, i8x16.splat(0x20)));
    const digits = inline.always(digitsIn(at));
    const eights = inline.always(eightDigitsAt(digits));
    stops = inline.always(irregularBytes(at, spaces, digits, 0)) | (eights & (eights >> 8));
    const ends = inline.always(before(spaces, stops));
    if (!ends) break;
    if (eights & (eights >> 1)) writeLongIds(at, ends, out);
    else inline.always(writeShortIds(at, ends, out));
    out += usize(popcnt(ends)) << 3;
    at += WINDOW_SIZE - usize(clz(ends));
  }
  step.hintCount = u32(out - step.hints) >> 3;
  return at;
}
