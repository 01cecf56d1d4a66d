/** A seeded source of choices (xorshift), for generators that build on their own earlier choices. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  below(bound: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * bound);
  }

  chance(probability: number): boolean {
    return this.below(1_000_000) < probability * 1_000_000;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }
}

/** Cuts bytes into chunks of up to `longest`, all in one buffer that is overwritten for the next. */
export function* inChunks(bytes: Uint8Array, random: Random, longest: number): Iterable<Uint8Array> {
  const buffer = new Uint8Array(longest);
  for (let at = 0; at < bytes.length; ) {
    const chunk = bytes.subarray(at, at + random.below(longest + 1));
    buffer.fill(0x37).set(chunk);
    yield buffer.subarray(0, chunk.length);
    at += chunk.length;
  }
}
