// Turns decimal numbers into values side by side. A number gets a 64-bit lane, which is loaded with the eight bytes
// before its end. Invariant: it is all digits, and the byte before it is below "0".

/** Marks in each lane the last byte that is below "0", and all before it. */
function markStrangers(lanes: v128): v128 {
  const below = i8x16.lt_s(lanes, i8x16.splat(0x30));
  const near = v128.or(below, i64x2.shr_u(below, 8));
  const far = v128.or(near, i64x2.shr_u(near, 16));
  return v128.or(far, i64x2.shr_u(far, 32));
}

function joinFours(lanes: v128, strangers: v128): v128 {
  const digits = v128.andnot(v128.and(lanes, i8x16.splat(0x0f)), strangers);
  const pairs = i16x8.shr_u(i16x8.mul(digits, i16x8.splat(1 + (10 << 8))), 8);
  return i32x4.dot_i16x8_s(pairs, i32x4.splat(100 + (1 << 16)));
}

function joinEights(first: v128, second: v128): v128 {
  return i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(first, second), i32x4.splat(10000 + (1 << 16)));
}

/** The lanes of the numbers that end at the two lowest bits of `ends`. With fewer bits, a lane means nothing. */
export function loadLanes(window: usize, ends: u64): v128 {
  const first = v128.load64_zero(window - 8 + usize(ctz(ends)));
  return v128.load64_lane(window - 8 + usize(ctz(ends & (ends - 1))), first, 1);
}

/** Four values of 32 bits, without their signs. */
export function valuesOf(first: v128, second: v128): v128 {
  return inline.always(joinEights(joinFours(first, markStrangers(first)), joinFours(second, markStrangers(second))));
}

/** Not zero in a lane whose digits follow a minus sign. */
function findMinus(lanes: v128): v128 {
  return v128.andnot(i8x16.eq(lanes, i8x16.splat(0x2d)), i64x2.shr_u(inline.always(markStrangers(lanes)), 8));
}

/** For each of four numbers of up to seven digits, -1 if it is negative, else 0. */
export function signsOf(first: v128, second: v128): v128 {
  return i32x4.ne(inline.always(i16x8.narrow_i32x4_s(findMinus(first), findMinus(second))), i32x4.splat(0));
}

/** A number of up to sixteen digits takes both lanes, so a stranger in the second rules out all of the first. */
function joinLong(end: usize): v128 {
  const lanes = v128.load(end - 16);
  const own = inline.always(markStrangers(lanes));
  const strangers = v128.or(own, i8x16.shuffle(own, own, 8, 8, 8, 8, 8, 8, 8, 8, 8, 9, 10, 11, 12, 13, 14, 15));
  return inline.always(joinFours(lanes, strangers));
}

/** Two values of 64 bits, for the numbers that end at the two lowest bits of `ends`. */
export function longValuesOf(window: usize, ends: u64): v128 {
  const first = inline.always(joinLong(window + usize(ctz(ends))));
  const second = inline.always(joinLong(window + usize(ctz(ends & (ends - 1)))));
  const halves = inline.always(joinEights(first, second));
  const heads = v128.and(halves, i64x2.splat(0xffffffff));
  return i64x2.add(i64x2.mul(heads, i64x2.splat(100_000_000)), i64x2.shr_u(halves, 32));
}
