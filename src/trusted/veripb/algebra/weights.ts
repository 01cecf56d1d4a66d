import type { Integer } from "./integer.ts";

/** A `Map` holds at most 2^24 entries, so each takes the variables that agree above this many bits. */
const PAGE_BITS = 22;

/** A weight for some variables, however many. */
export class Weights {
  readonly #pages: Map<number, Integer>[] = [];

  get(variable: number): Integer | undefined {
    return this.#pages[variable >> PAGE_BITS]?.get(variable);
  }

  /** A weight of 0 is not kept. */
  set(variable: number, weight: Integer): void {
    const index = variable >> PAGE_BITS;
    while (this.#pages.length <= index) this.#pages.push(new Map());
    if (weight === 0) this.#pages[index].delete(variable);
    else this.#pages[index].set(variable, weight);
  }

  get size(): number {
    return this.#pages.reduce((size, page) => size + page.size, 0);
  }

  /** In the manner of `Map`. */
  forEach(visit: (weight: Integer, variable: number) => void): void {
    for (const page of this.#pages) page.forEach(visit);
  }

  clear(): void {
    this.#pages.length = 0;
  }

  variables(): number[] {
    return this.#pages.flatMap((page) => [...page.keys()]);
  }
}
