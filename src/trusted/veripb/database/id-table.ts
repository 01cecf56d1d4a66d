import { DELETED, FIRST, ID, NEXT_BY_ID } from "./record.ts";
import type { Store } from "./store.ts";
import { Table } from "./table.ts";

/** Each link of a chain costs a cache miss, so a table is kept sparse for as long as it is this small. */
const SPARSE_BUCKETS = 1 << 18;
const SPREAD = 4;
const FEWEST_BUCKETS = 64;

/** Finds the live records by id. Its words are the heads of chains through them, by the low bits of the id. */
export class IdTable extends Table {
  mask = FEWEST_BUCKETS - 1;
  readonly #store: Store;

  constructor(store: Store) {
    super(store.memory);
    this.#store = store;
    this.fit(FEWEST_BUCKETS);
  }

  /** A `ref`, or 0. */
  find(id: number): number {
    const records = this.#store.words;
    let ref = this.words[id & this.mask];
    while (ref !== 0 && records[ref + ID] !== id) ref = records[ref + NEXT_BY_ID];
    return ref;
  }

  /** How many records it takes before it must grow. */
  get capacity(): number {
    const buckets = this.mask + 1;
    return buckets < SPARSE_BUCKETS ? buckets / SPREAD : buckets;
  }

  grow(): void {
    const buckets = this.mask + 1;
    const more = (buckets < SPARSE_BUCKETS ? SPREAD : 2) * buckets;
    this.fit(more);
    this.mask = more - 1;
    this.rebuild();
  }

  link(ref: number): void {
    const records = this.#store.words;
    const bucket = records[ref + ID] & this.mask;
    records[ref + NEXT_BY_ID] = this.words[bucket];
    this.words[bucket] = ref;
  }

  unlink(ref: number): void {
    const records = this.#store.words;
    const bucket = records[ref + ID] & this.mask;
    let before = this.words[bucket];
    if (before === ref) {
      this.words[bucket] = records[ref + NEXT_BY_ID];
    } else {
      while (records[before + NEXT_BY_ID] !== ref) before = records[before + NEXT_BY_ID];
      records[before + NEXT_BY_ID] = records[ref + NEXT_BY_ID];
    }
  }

  rebuild(): void {
    const store = this.#store;
    this.memory.budget.spend(store.top + this.words.length);
    this.words.fill(0);
    for (let ref = FIRST; ref < store.top; ref = store.after(ref)) if (!store.has(ref, DELETED)) this.link(ref);
  }
}
