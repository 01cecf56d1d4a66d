import { MAP_ENTRY } from "../../trusted/proved/heap-size.ts";

/** The cache has at least this many places for each entry. */
const SPREAD = 4;

/**
 * Maps each clause id to its slot in the proved checker. Every hint is looked up, so a cache, indexed by the id's low
 * bits, is tried before the map.
 */
export class SlotMap {
  static readonly BYTES_PER_ENTRY = MAP_ENTRY + 2 * SPREAD * 12;
  readonly #slots = new Map<number, number>();
  #cachedIds = new Float64Array(SPREAD);
  #cachedSlots = new Int32Array(SPREAD);

  /** 0 if there is none. */
  get(id: number): number {
    const place = id & (this.#cachedIds.length - 1);
    return this.#cachedIds[place] === id ? this.#cachedSlots[place] : this.#cache(id, this.#slots.get(id) ?? 0);
  }

  set(id: number, slot: number): void {
    this.#slots.set(id, slot);
    if (this.#slots.size * SPREAD > this.#cachedIds.length) {
      this.#cachedIds = new Float64Array(2 * this.#cachedIds.length);
      this.#cachedSlots = new Int32Array(this.#cachedIds.length);
    }
    this.#cache(id, slot);
  }

  delete(id: number): void {
    this.#slots.delete(id);
    this.#cache(id, 0);
  }

  #cache(id: number, slot: number): number {
    const place = id & (this.#cachedIds.length - 1);
    this.#cachedIds[place] = id;
    this.#cachedSlots[place] = slot;
    return slot;
  }
}
