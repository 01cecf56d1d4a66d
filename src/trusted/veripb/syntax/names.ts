import type { MemoryAccount } from "../memory-account.ts";

/** Random, so that no file can be written to make its names collide. */
const SEED = (Math.random() * 2 ** 30) | 0;

/** With its share of rehashing, and of growing the tables that have an entry for each name. */
const WORK_PER_NAME = 400;

const DECODER = new TextDecoder();

/** Numbers names from 1 as they first appear, without making a string of any. */
export class Names {
  count = 0;
  #bytes = new Uint8Array(0);
  /** Name n lies from `ends[n - 1]` to before `ends[n]`. */
  #ends = new Int32Array(0);
  /** Open addressing; at most half full. */
  #slots = new Int32Array(0);
  readonly #memory: MemoryAccount;
  readonly #beforeAdding: (count: number) => void;

  /** `beforeAdding` gets the count that a new name would make, and may throw. */
  constructor(memory: MemoryAccount, beforeAdding: (count: number) => void = () => {}) {
    this.#memory = memory;
    this.#beforeAdding = beforeAdding;
    this.#rehash(64);
  }

  /** The number of the name that lies from `start` to before `end`, or 0. */
  find(text: Uint8Array, start: number, end: number): number {
    return this.#slots[this.#slotOf(text, start, end)];
  }

  intern(text: Uint8Array, start: number, end: number): number {
    return this.find(text, start, end) || this.#add(text, start, end);
  }

  findText(name: string): number {
    const text = new TextEncoder().encode(name);
    return this.find(text, 0, text.length);
  }

  firstByteOf(number: number): number {
    return this.#bytes[this.#ends[number - 1]];
  }

  /** The view lasts until a name is added. */
  bytesOf(number: number): Uint8Array {
    return this.#bytes.subarray(this.#ends[number - 1], this.#ends[number]);
  }

  textOf(number: number): string {
    return DECODER.decode(this.bytesOf(number));
  }

  /** The slot that holds the name, or the empty one where it belongs. */
  #slotOf(text: Uint8Array, start: number, end: number): number {
    let hash = SEED;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ text[at], 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    const slots = this.#slots;
    const bytes = this.#bytes;
    const mask = slots.length - 1;
    for (let slot = (hash ^ (hash >>> 16)) & mask; ; slot = (slot + 1) & mask) {
      const number = slots[slot];
      if (number === 0) return slot;
      let known = this.#ends[number - 1];
      if (this.#ends[number] - known !== end - start) continue;
      let at = start;
      while (at < end && text[at] === bytes[known++]) at++;
      if (at === end) return slot;
    }
  }

  #add(text: Uint8Array, start: number, end: number): number {
    const number = this.count + 1;
    this.#beforeAdding(number);
    this.#memory.budget.spend(WORK_PER_NAME);
    if (2 * number > this.#slots.length) this.#rehash(2 * this.#slots.length);
    this.#ends = this.#memory.fit(this.#ends, number + 1);
    let top = this.#ends[number - 1];
    this.#bytes = this.#memory.fit(this.#bytes, top + end - start);
    for (let at = start; at < end; at++) this.#bytes[top++] = text[at];
    this.#ends[number] = top;
    this.#slots[this.#slotOf(text, start, end)] = number;
    this.count = number;
    return number;
  }

  #rehash(size: number): void {
    this.#slots = this.#memory.resize(this.#slots, size).fill(0);
    for (let number = 1; number <= this.count; number++) {
      this.#slots[this.#slotOf(this.#bytes, this.#ends[number - 1], this.#ends[number])] = number;
    }
  }
}
