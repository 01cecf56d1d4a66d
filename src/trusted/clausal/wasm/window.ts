// Looks at 64 bytes at once. Bit n of each result speaks of the byte at `at + n`.
export const WINDOW_SIZE = 64;

function topBits(first: v128, second: v128, third: v128, fourth: v128): u64 {
  const low = u32(i8x16.bitmask(first) | (i8x16.bitmask(second) << 16));
  const high = u32(i8x16.bitmask(third) | (i8x16.bitmask(fourth) << 16));
  return u64(low) | (u64(high) << 32);
}

/** The bytes that equal those of `wanted`, which are all alike. */
export function matchesIn(at: usize, wanted: v128): u64 {
  const first = i8x16.eq(v128.load(at), wanted);
  const second = i8x16.eq(v128.load(at, 16), wanted);
  const third = i8x16.eq(v128.load(at, 32), wanted);
  return inline.always(topBits(first, second, third, i8x16.eq(v128.load(at, 48), wanted)));
}

/** Only digits keep their top bit clear: the others wrap, or are pushed there. */
function markOthers(bytes: v128): v128 {
  return i8x16.add_sat_u(i8x16.sub(bytes, i8x16.splat(0x30)), i8x16.splat(0x76));
}

export function digitsIn(at: usize): u64 {
  const first = inline.always(markOthers(v128.load(at)));
  const second = inline.always(markOthers(v128.load(at, 16)));
  const third = inline.always(markOthers(v128.load(at, 32)));
  return ~inline.always(topBits(first, second, third, inline.always(markOthers(v128.load(at, 48)))));
}

/** The bytes that end a binary number. */
export function numberEndsIn(at: usize): u64 {
  return ~inline.always(topBits(v128.load(at), v128.load(at, 16), v128.load(at, 32), v128.load(at, 48)));
}
