import type { Budget } from "../../budget.ts";
import { undecided } from "../../failure.ts";
import { PAUSE, type Pausable } from "../../pausable.ts";
import type { Inequality } from "../algebra/inequality.ts";
import { MemoryAccount } from "../memory-account.ts";
import { Assignment } from "../propagation/assignment.ts";
import { Propagator } from "../propagation/propagator.ts";
import type { Names } from "../syntax/names.ts";
import { IdTable } from "./id-table.ts";
import { HashIndex, Occurrences } from "./indexes.ts";
import { CORE, DELETED, EXCLUSION, FIRST } from "./record.ts";
import { Store } from "./store.ts";

const LARGEST_ID = 2 ** 31 - 2;
/** In words. Below this, collecting garbage costs more in rebuilt indexes than it saves. */
const SMALLEST_COLLECTION = 1 << 18;

/** The live constraints by id, split into core and derived, with whatever indexes the proof has needed so far. */
export class Database {
  readonly store: Store;
  readonly ids: IdTable;
  readonly memory: MemoryAccount;
  /** The id of the next constraint. */
  nextId = 1;
  liveCount = 0;
  derivedCount = 0;
  /** The `ref`s of the formula's constraints are below this. They are kept when deleted, to check solutions against. */
  formulaEnd = FIRST;
  readonly #variables: Names;
  /** Ids that were contradictions when added. */
  readonly #contradictions: number[] = [];
  #garbageCount = 0;
  /** What compacting would free. */
  #garbageWords = 0;
  #collectAt = SMALLEST_COLLECTION;
  readonly #indexMemory: MemoryAccount;
  readonly #hashMemory: MemoryAccount;
  #occurrences: Occurrences | undefined;
  #occurrencesButExclusions: Occurrences | undefined;
  #hashIndex: HashIndex | undefined;
  #overAll: Propagator | undefined;
  #overCore: Propagator | undefined;
  #scratch: Assignment | undefined;
  /** Every live constraint with a lower id is in the core. */
  #allInCoreBefore = 1;

  constructor(budget: Budget, variables: Names) {
    this.memory = new MemoryAccount(budget);
    this.#indexMemory = new MemoryAccount(budget);
    this.#hashMemory = new MemoryAccount(budget);
    this.store = new Store(this.memory);
    this.ids = new IdTable(this.store);
    this.#variables = variables;
  }

  /** Returns the constraint's `ref`, which lasts until the next `collectGarbage`. */
  add(constraint: Inequality, flags: number): number {
    this.store.stage(constraint);
    return this.addStaged(flags);
  }

  /** Adds the record that was last staged in the store. */
  addStaged(flags: number): number {
    if (this.nextId > LARGEST_ID) throw undecided("limit-number", "constraint ids go up to 2^31 - 2");
    if (this.liveCount >= this.ids.capacity) this.ids.grow();
    const ref = this.store.top;
    this.store.commit(this.nextId++, flags);
    this.ids.link(ref);
    this.liveCount++;
    if ((flags & CORE) === 0) this.derivedCount++;
    if (this.store.isContradiction(ref)) this.#noteContradiction(ref);
    return ref;
  }

  /** How many more records the fast path may add, before the id table must grow or the ids run out. */
  get spareIds(): number {
    return Math.min(this.ids.capacity - this.liveCount, LARGEST_ID + 1 - this.nextId);
  }

  /** Counts the records that the fast path has stored and linked. They end at `top`, and none is a contradiction. */
  countFastPathRecords(count: number, top: number, flags: number): void {
    this.store.top = top;
    this.nextId += count;
    this.liveCount += count;
    if ((flags & CORE) === 0) this.derivedCount += count;
  }

  /** The live constraint with this id, or 0. */
  find(id: number): number {
    return this.ids.find(id);
  }

  /** The live constraints with ids from `from` to before `to`, oldest first. */
  range(from: number, to: number): number[] {
    const { store } = this;
    const refs: number[] = [];
    const records = this.liveCount + this.#garbageCount;
    if (to - from <= records) {
      for (let id = from; id < to; id++) {
        const ref = this.find(id);
        if (ref !== 0) refs.push(ref);
      }
    } else {
      for (let ref = FIRST; ref < store.top; ref = store.after(ref)) {
        if (!store.has(ref, DELETED) && store.id(ref) >= from && store.id(ref) < to) refs.push(ref);
      }
    }
    this.memory.budget.spend(15 * Math.max(0, Math.min(to - from, records)));
    return refs;
  }

  remove(ref: number): void {
    const { store } = this;
    this.memory.budget.spend(50);
    this.ids.unlink(ref);
    store.mark(ref, DELETED);
    this.liveCount--;
    this.#garbageCount++;
    if (ref >= this.formulaEnd) this.#garbageWords += store.after(ref) - ref;
    if (!store.has(ref, CORE)) this.derivedCount--;
    this.#overAll?.detach(ref);
    this.#overCore?.detach(ref);
  }

  moveToCore(ref: number): void {
    if (this.store.has(ref, CORE)) return;
    this.store.mark(ref, CORE);
    this.derivedCount--;
    this.#overCore?.admit(ref);
  }

  moveAllToCore(): void {
    if (this.derivedCount > 0) for (const ref of this.range(this.#allInCoreBefore, this.nextId)) this.moveToCore(ref);
    this.#allInCoreBefore = this.nextId;
  }

  /** Removes every constraint from this id on. */
  *removeFrom(id: number): Pausable {
    const refs = this.range(id, this.nextId);
    for (let index = refs.length - 1; index >= 0; index--) {
      this.remove(refs[index]);
      if (this.memory.budget.isPauseDue) yield PAUSE;
    }
  }

  /** A live contradiction, or 0. */
  findContradiction(coreOnly: boolean): number {
    const ids = this.#contradictions;
    for (let index = ids.length - 1; index >= 0; index--) {
      this.memory.budget.spend(10);
      const ref = this.find(ids[index]);
      if (ref !== 0 && this.store.isContradiction(ref)) {
        if (!coreOnly || this.store.has(ref, CORE)) return ref;
      } else if (index === ids.length - 1) {
        ids.pop();
        this.memory.release(8);
      }
    }
    return 0;
  }

  get occurrences(): Occurrences {
    this.#occurrences ??= new Occurrences(this.store, this.#indexMemory, 0);
    return this.#occurrences;
  }

  get occurrencesButExclusions(): Occurrences {
    this.#occurrencesButExclusions ??= new Occurrences(this.store, this.#indexMemory, EXCLUSION);
    return this.#occurrencesButExclusions;
  }

  get hashIndex(): HashIndex {
    if (!this.#hashIndex || this.#hashIndex.buckets < this.liveCount) {
      this.#hashMemory.release();
      this.#hashIndex = new HashIndex(this.store, this.#hashMemory, 2 ** (32 - Math.clz32(this.liveCount)));
    }
    return this.#hashIndex;
  }

  /** The scratch assignment, emptied. It is tied to no propagator, so it holds only what the caller puts in. */
  blankAssignment(): Assignment {
    this.#scratch ??= new Assignment(this.store, this.memory);
    this.#scratch.backtrack(0);
    this.#scratch.fit(this.#variables.count);
    return this.#scratch;
  }

  propagator(coreOnly: boolean): Propagator {
    if (coreOnly) this.#overCore ??= new Propagator(this.store, this.#indexMemory, this.#variables, true);
    else this.#overAll ??= new Propagator(this.store, this.#indexMemory, this.#variables, false);
    return (coreOnly ? this.#overCore : this.#overAll) as Propagator;
  }

  /**
   * Reclaims deleted records each time the store has grown by half, so that the cost per step is constant. The indexes
   * are dropped, and built again when needed. No `ref` outside the formula may be held across this.
   */
  collectGarbage(): void {
    const { store } = this;
    if (store.footprint < this.#collectAt) return;
    // `garbageWords` leaves wide numbers out. So where those take most of the memory, any garbage is worth collecting.
    if (this.#garbageWords > (store.footprint > 2 * store.top ? 0 : store.top / 4)) {
      store.compact(this.formulaEnd);
      this.#garbageCount = this.#garbageWords = 0;
      this.ids.rebuild();
      this.#dropIndexes();
      this.#sweepContradictions();
    }
    this.#collectAt = 1.5 * store.footprint + 4 * this.#variables.count + SMALLEST_COLLECTION;
  }

  /** Gives its memory back. */
  discard(): void {
    this.#dropIndexes();
    this.memory.release();
  }

  #noteContradiction(ref: number): void {
    this.memory.reserve(8);
    this.#contradictions.push(this.store.id(ref));
  }

  #sweepContradictions(): void {
    this.memory.release(8 * this.#contradictions.length);
    for (const id of new Set(this.#contradictions.splice(0))) {
      const ref = this.find(id);
      if (ref !== 0 && this.store.isContradiction(ref)) this.#noteContradiction(ref);
    }
  }

  #dropIndexes(): void {
    this.#occurrences = this.#occurrencesButExclusions = this.#hashIndex = undefined;
    this.#overAll = this.#overCore = undefined;
    this.#indexMemory.release();
    this.#hashMemory.release();
  }
}
