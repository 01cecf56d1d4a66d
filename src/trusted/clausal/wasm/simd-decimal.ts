// Converts several decimal numbers at once, with SIMD. Each number gets one 64-bit lane of a vector, loaded with the
// eight bytes that end where the number ends. So its digits are the lane's last bytes, and whatever came before it in
// the text must be masked off.
// Invariant: the number is all digits, and the byte before it is below "0", as a space and a minus sign are.

/** In each lane, sets the bytes that are not part of the number: the last one below "0", and all before it. */
function maskOutside(lanes: v128): v128 {
  const below = i8x16.lt_s(lanes, i8x16.splat(0x30));
  const near = v128.or(below, i64x2.shr_u(below, 8));
  const far = v128.or(near, i64x2.shr_u(near, 16));
  return v128.or(far, i64x2.shr_u(far, 32));
}

/** Zeroes the bytes that `outside` marks, and gives the value of each group of four digits, in 32 bits. */
function joinFours(lanes: v128, outside: v128): v128 {
  const digits = v128.andnot(v128.and(lanes, i8x16.splat(0x0f)), outside);
  const pairs = i16x8.shr_u(i16x8.mul(digits, i16x8.splat(1 + (10 << 8))), 8);
  return i32x4.dot_i16x8_s(pairs, i32x4.splat(100 + (1 << 16)));
}

/** Joins neighbouring groups of four digits into values of eight digits: two from each vector. */
function joinEights(first: v128, second: v128): v128 {
  return i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(first, second), i32x4.splat(10000 + (1 << 16)));
}

/**
 * Loads two numbers. Bit n of `ends` says that a number ends just before `window + n`, and the two lowest bits that are
 * set are used. If fewer are set, the lanes left over hold garbage.
 */
export function loadNumbers(window: usize, ends: u64): v128 {
  const first = v128.load64_zero(window - 8 + usize(ctz(ends)));
  return v128.load64_lane(window - 8 + usize(ctz(ends & (ends - 1))), first, 1);
}

/** The magnitudes of the four numbers in two results of `loadNumbers`, in 32 bits each. */
export function valuesOf(first: v128, second: v128): v128 {
  return inline.always(joinEights(joinFours(first, maskOutside(first)), joinFours(second, maskOutside(second))));
}

/** Not zero in a lane whose digits follow a minus sign. */
function findMinus(lanes: v128): v128 {
  return v128.andnot(i8x16.eq(lanes, i8x16.splat(0x2d)), i64x2.shr_u(inline.always(maskOutside(lanes)), 8));
}

/** For each of four numbers of up to seven digits, -1 if it is negative, else 0. */
export function signsOf(first: v128, second: v128): v128 {
  return i32x4.ne(inline.always(i16x8.narrow_i32x4_s(findMinus(first), findMinus(second))), i32x4.splat(0));
}

/**
 * Gives the groups of four digits of one number of up to sixteen, which takes both lanes. If the number starts within
 * the second lane, the whole first lane lies before it, and the shuffle masks that off too.
 */
function joinLong(end: usize): v128 {
  const lanes = v128.load(end - 16);
  const own = inline.always(maskOutside(lanes));
  const outside = v128.or(own, i8x16.shuffle(own, own, 8, 8, 8, 8, 8, 8, 8, 8, 8, 9, 10, 11, 12, 13, 14, 15));
  return inline.always(joinFours(lanes, outside));
}

/** Two values of 64 bits, for the numbers that end at the two lowest bits of `ends`. */
export function longValuesOf(window: usize, ends: u64): v128 {
  const first = inline.always(joinLong(window + usize(ctz(ends))));
  const second = inline.always(joinLong(window + usize(ctz(ends & (ends - 1)))));
  const halves = inline.always(joinEights(first, second));
  const heads = v128.and(halves, i64x2.splat(0xffffffff));
  return i64x2.add(i64x2.mul(heads, i64x2.splat(100_000_000)), i64x2.shr_u(halves, 32));
}
