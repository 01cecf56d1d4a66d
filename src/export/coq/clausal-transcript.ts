// Keeps a clausal certificate, and gives back the part that its conclusion needs, as formal/Export/Clausal.v reads it.
import type { Budget } from "../../trusted/budget.ts";
import type { Transcript } from "../../trusted/proved/recorder.ts";

const BYTES_PER_STEP = 300;
const END_OF_SEGMENT = 1;

interface Step {
  slot: number;
  /** What the step puts in its slot: a derived clause, or the formula's clause of this number. A deletion has none. */
  stores?: { clause: Int32Array; hints: Int32Array } | { number: number };
}

export function* segment(integers: Iterable<number>): Iterable<number> {
  for (const integer of integers) yield integer < 0 ? 1 - 2 * integer : 2 * integer;
  yield END_OF_SEGMENT;
}

export class ClausalTranscript implements Transcript {
  conclusion: "unsat" | "sat" | undefined;
  readonly #budget: Budget;
  readonly #steps: Step[] = [];
  readonly #values: Int32Array[] = [];

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  derive(slot: number, clause: Int32Array, hints: Int32Array): void {
    this.#steps.push({ slot, stores: { clause: this.#copy(clause), hints: this.#copy(hints) } });
  }

  remove(slot: number): void {
    this.#budget.reserve(BYTES_PER_STEP);
    this.#steps.push({ slot });
  }

  recall(slot: number, number: number): void {
    this.#budget.reserve(BYTES_PER_STEP);
    this.#steps.push({ slot, stores: { number } });
  }

  assign(literals: Int32Array): void {
    this.#values.push(this.#copy(literals));
  }

  conclude(kind: "unsat" | "sat"): void {
    this.conclusion = kind;
  }

  *model(): Iterable<number> {
    for (const literals of this.#values) yield* segment(literals);
  }

  *refutation(): Iterable<number> {
    const needed = this.#neededSteps();
    const vacant = new Set<number>();
    for (const step of this.#steps) {
      const { slot, stores } = step;
      if (stores && needed.has(step)) {
        vacant.delete(slot);
        yield* segment("number" in stores ? [-slot, stores.number] : [slot, ...stores.clause]);
        if ("hints" in stores) yield* segment(stores.hints);
      } else if (!vacant.has(slot)) {
        // A step that is left out must still delete the clause that was in its slot, since a later RAT step may hold
        // only without that clause.
        vacant.add(slot);
        yield* segment([-slot]);
      }
    }
    yield END_OF_SEGMENT;
  }

  /** Walks back from the empty clause. */
  #neededSteps(): Set<Step> {
    const needed = new Set<Step>();
    const cited = new Set<number>();
    for (const step of this.#steps.toReversed()) {
      const derived = step.stores && "hints" in step.stores ? step.stores : undefined;
      if (!cited.delete(step.slot) && derived?.clause.length !== 0) continue;
      needed.add(step);
      for (const hint of derived?.hints ?? []) cited.add(Math.abs(hint));
    }
    return needed;
  }

  #copy(words: Int32Array): Int32Array {
    this.#budget.reserve(BYTES_PER_STEP + words.byteLength);
    return words.slice();
  }
}
