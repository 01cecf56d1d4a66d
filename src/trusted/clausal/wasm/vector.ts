import { allocate, free } from "./memory";

export const VECTOR_SIZE = 16;

/** A growing array of bytes; all zeros is an empty one. Growing moves `data`: hold no address across it. */
@unmanaged
export class Vector {
  data: usize;
  size: usize;
  capacity: usize;
  /** For a user that leaves dead entries in place: how many bytes they take. */
  deadSize: usize;

  @inline get end(): usize {
    return this.data + this.size;
  }

  /** Makes room for `extra` bytes after `size`. */
  @inline reserve(extra: usize): void {
    if (this.capacity - this.size < extra) this.grow(extra);
  }

  @inline push<T>(value: T): void {
    this.reserve(sizeof<T>());
    store<T>(this.end, value);
    this.size += sizeof<T>();
  }

  /** Lengthens the vector with zeros until it has `size` bytes. */
  extendTo(size: usize): void {
    if (size <= this.size) return;
    this.reserve(size - this.size);
    memory.fill(this.end, 0, size - this.size);
    this.size = size;
  }

  /** Empties the vector without freeing its block. Only for when the allocator is being reset too. */
  reset(): void {
    this.data = 0;
    this.size = 0;
    this.capacity = 0;
  }

  private grow(extra: usize): void {
    const capacity = max(max(u64(this.size) + u64(extra), u64(this.capacity) * 2), 16);
    const data = allocate(capacity);
    memory.copy(data, this.data, this.size);
    if (this.capacity) free(this.data, this.capacity);
    this.data = data;
    this.capacity = usize(capacity);
  }
}
