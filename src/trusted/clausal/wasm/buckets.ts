// The array of buckets that the hash tables of variables, of clause ids and of literal sets each have.
import { allocate, free } from "./memory";

export const BUCKETS_SIZE = 16;
const FIRST_BITS = 8;
/** 2^64 over the golden ratio. */
export const HASH_MULTIPLIER: u64 = 0x9e3779b97f4a7c15;

/**
 * The address of the bucket for `key`, among 2^bits. Solvers number in sequence, so consecutive keys get consecutive
 * buckets, which suits the cache. The key's high bits are hashed into an offset, so that sparse keys spread too.
 */
export function bucketAt(heads: usize, bits: u32, key: u64): usize {
  const start = u32(((key >> bits) * HASH_MULTIPLIER) >> 32);
  return heads + (((u32(key) + start) & ((1 << bits) - 1)) << 2);
}

/** The chain heads of a hash table. Its user keeps the links, in the entries themselves. */
@unmanaged
export class Buckets {
  heads: usize;
  bits: u32;

  @inline get count(): u32 {
    return 1 << this.bits;
  }

  @inline get end(): usize {
    return this.heads + (this.count << 2);
  }

  @inline of(key: u64): usize {
    return bucketAt(this.heads, this.bits, key);
  }

  reset(): void {
    this.open(FIRST_BITS);
  }

  /** Doubles the count and empties every bucket. */
  double(): void {
    free(this.heads, this.count << 2);
    this.open(this.bits + 1);
  }

  private open(bits: u32): void {
    this.heads = allocate(u64(4) << bits);
    this.bits = bits;
    memory.fill(this.heads, 0, this.count << 2);
  }
}
