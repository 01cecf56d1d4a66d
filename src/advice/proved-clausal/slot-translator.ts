// Rewrites steps for the proved checker, which stores clauses in dense slots and finds an original by its number.
// None of this is trusted: wrong advice is refused, never believed.

import type { Budget } from "../../trusted/budget.ts";
import type { StepCursor } from "../../trusted/clausal/steps.ts";
import { PAUSE, type Pausable } from "../../trusted/pausable.ts";
import { type Row, type Rows, unit } from "../../trusted/proved/clausal-bindings.ts";
import { HeapReservation, LIST_CELL, MAP_ENTRY, rowBytes } from "../../trusted/proved/heap-size.ts";
import type { SlotSteps } from "../../trusted/proved/recorder.ts";
import { SlotMap } from "./slot-map.ts";

const WORK_PER_CLAUSE = 250;
const WORK_PER_STEP = 800;
const WORK_PER_ITEM = 40;
/** The lists of a longer step outlive a collection, which copies them. */
const MOST_YOUNG_ITEMS = 20_000;
const WORK_PER_OLD_ITEM = 250;
const WORK_PER_GROUP = 400;
const WORK_PER_LITERAL_READ = 5;
/** Hints with more literals than this in all are followed one at a time, so that there can be a pause between them. */
const MOST_READ_AT_ONCE = 500_000;

function nameOfSet(keys: number[]): string {
  return [...new Set(keys)].sort((a, b) => a - b).join();
}

export class SlotTranslator {
  /** In the clauses that are stored now. */
  liveLiterals = 0;
  /** In all the clauses that were ever stored. */
  storedLiterals = 0;
  readonly #budget: Budget;
  readonly #formula: Rows;
  readonly #steps: SlotSteps;
  readonly #share: HeapReservation;
  /** Ids up to this are their own slots. */
  readonly #clauseCount: number;
  readonly #slots = new SlotMap();
  readonly #freeSlots: number[] = [];
  /** The number of literals in each slot. */
  readonly #sizes = [0];
  /**
   * For each slot, the literals charged to the budget, or -1 if it is empty or holds one of the formula's clauses,
   * which were charged when the formula was read.
   */
  readonly #paidSizes = [-1];
  #bytes = 0;
  #hints = new Int32Array();
  #longestStep = 0;
  #originals: Map<string, number> | undefined;

  constructor(budget: Budget, formula: Rows, steps: SlotSteps) {
    this.#budget = budget;
    this.#formula = formula;
    this.#steps = steps;
    this.#share = new HeapReservation(budget);
    unit.eachRow(formula, (row) => this.#fill(this.#newSlot(), unit.size(row)));
    this.#clauseCount = this.#sizes.length - 1;
    budget.spend(this.#clauseCount * WORK_PER_CLAUSE + this.liveLiterals * WORK_PER_LITERAL_READ);
  }

  lemma(step: StepCursor): void {
    const { literals, hintCount } = step;
    if (literals.length + hintCount > this.#longestStep) this.#makeRoom(literals.length + hintCount);
    const hints = this.#hints;
    let count = 0;
    let read = 0;
    for (let index = 0, inKnownGroup = true; index < hintCount; index++) {
      const id = step.hint(index);
      const slot = this.#slotOf(Math.abs(id));
      if (id < 0) inKnownGroup = slot !== 0;
      if (slot === 0 || !inKnownGroup) continue;
      hints[count++] = id < 0 ? -slot : slot;
      read += this.#sizes[slot];
      if (id < 0) this.#budget.spend(WORK_PER_GROUP);
    }
    const isShort = read <= MOST_READ_AT_ONCE;
    const items = literals.length + hintCount;
    this.#budget.spend(WORK_PER_STEP + items * (items > MOST_YOUNG_ITEMS ? WORK_PER_OLD_ITEM : WORK_PER_ITEM));
    if (isShort) this.#budget.spend(read * WORK_PER_LITERAL_READ);
    const slot = this.#claim(step.id, literals.length);
    this.#paidSizes[slot] = literals.length;
    this.#charge(rowBytes(1, literals.length));
    this.#steps.derive(slot, literals, hints.subarray(0, count), isShort);
  }

  deletion(step: StepCursor): void {
    this.#budget.spend(step.hintCount * WORK_PER_ITEM);
    for (let index = 0; index < step.hintCount; index++) {
      const id = step.hint(index);
      const slot = this.#slotOf(id);
      if (slot === 0) continue;
      this.#steps.remove(slot);
      this.#vacate(slot);
      if (id <= this.#clauseCount) continue;
      this.#slots.delete(id);
      this.#freeSlots.push(slot);
    }
  }

  *original(step: StepCursor): Pausable {
    const { literals } = step;
    this.#budget.spend((1 + literals.length) * WORK_PER_STEP);
    this.#originals ??= yield* this.#nameOriginals();
    const keys = Array.from(literals, (literal) => (literal < 0 ? 1 - 2 * literal : 2 * literal));
    // If the formula lacks this clause, a number past its last is sent. The proved checker then stores a clause that is
    // of no use to a proof.
    const number = this.#originals.get(nameOfSet(keys)) ?? this.#clauseCount + 1;
    this.#steps.recall(this.#claim(step.id, literals.length), number);
  }

  close(): void {
    this.#share.resize(0);
  }

  /** 0 if there is none. */
  #slotOf(id: number): number {
    return id > this.#clauseCount ? this.#slots.get(id) : Math.max(id, 0);
  }

  #claim(id: number, size: number): number {
    let slot = this.#slotOf(id);
    if (slot === 0) {
      slot = this.#freeSlots.pop() ?? this.#newSlot(SlotMap.BYTES_PER_ENTRY);
      this.#slots.set(id, slot);
    }
    this.#vacate(slot);
    this.#fill(slot, size);
    return slot;
  }

  #newSlot(bytes = 0): number {
    this.#bytes += bytes + 2 * Float64Array.BYTES_PER_ELEMENT;
    this.#paidSizes.push(-1);
    return this.#sizes.push(0) - 1;
  }

  #fill(slot: number, size: number): void {
    this.#sizes[slot] = size;
    this.liveLiterals += size;
    this.storedLiterals += size;
  }

  #vacate(slot: number): void {
    if (this.#paidSizes[slot] >= 0) this.#bytes -= rowBytes(1, this.#paidSizes[slot]);
    this.liveLiterals -= this.#sizes[slot];
    this.#paidSizes[slot] = -1;
    this.#sizes[slot] = 0;
  }

  #charge(bytes: number): void {
    this.#bytes += bytes;
    this.#share.resize(this.#bytes);
  }

  /** Grows the buffer of hints, and charges for the lists that the proved checker makes of a step this long. */
  #makeRoom(length: number): void {
    const room = Math.ceil(length * 1.25);
    this.#charge((room - this.#longestStep) * LIST_CELL);
    this.#longestStep = room;
    this.#hints = new Int32Array(room);
  }

  *#nameOriginals(): Pausable<Map<string, number>> {
    const numbers = new Map<string, number>();
    const rows: Row[] = [];
    unit.eachRow(this.#formula, (row) => void rows.push(row));
    for (const [index, row] of rows.entries()) {
      const keys: number[] = [];
      unit.eachKey(row, (key) => void keys.push(key));
      const name = nameOfSet(keys);
      this.#budget.spend((1 + keys.length) * WORK_PER_STEP);
      this.#charge(MAP_ENTRY + name.length);
      numbers.set(name, index + 1);
      if (this.#budget.isPauseDue) yield PAUSE;
    }
    return numbers;
  }
}
