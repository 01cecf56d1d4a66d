// Looks at 64 bytes at once. Bit n of each result speaks of the byte at `at + n`.
export const WINDOW_SIZE = 64;

function topBits(first: v128, second: v128, third: v128, fourth: v128): u64 {
  const low = u32(i8x16.bitmask(first) | (i8x16.bitmask(second) << 16));
  const high = u32(i8x16.bitmask(third) | (i8x16.bitmask(fourth) << 16));
  return u64(low) | (u64(high) << 32);
}

export function spacesIn(at: usize): u64 {
  const space = i8x16.splat(0x20);
  const first = i8x16.eq(v128.load(at), space);
  const second = i8x16.eq(v128.load(at, 16), space);
  return inline.always(topBits(first, second, i8x16.eq(v128.load(at, 32), space), i8x16.eq(v128.load(at, 48), space)));
}

/** The bytes that end a binary number. */
export function numberEndsIn(at: usize): u64 {
  return ~inline.always(topBits(v128.load(at), v128.load(at, 16), v128.load(at, 32), v128.load(at, 48)));
}
