// The Pythagorean triples within 1..n, and their simplification.
import type { Budget } from "../budget.ts";
import { undecided } from "../failure.ts";
import { PAUSE, type Pausable } from "../pausable.ts";
import { formatCount } from "../text.ts";

/** So that n * n is exact in a double. */
const LARGEST_N = 90_000_000;
const WORK_PER_STEP = 100;
const WORK_PER_DEAL = 10;
const RANGE_LENGTH = 4096;

export class Triples {
  readonly #n: number;
  /** Each triple a < b < c as `a * n + b`, in ascending order. */
  readonly #keys: Float64Array;
  readonly #isDropped: Uint8Array;
  /** Each dropped triple's index, then the number that occurred in it alone, in the order of dropping. */
  readonly #drops: number[] = [];
  #fixed: number | undefined;

  private constructor(n: number, keys: Float64Array) {
    this.#n = n;
    this.#keys = keys;
    this.#isDropped = new Uint8Array(keys.length);
  }

  static *list(n: number, simplify: boolean, budget: Budget): Pausable<Triples> {
    if (n > LARGEST_N) throw undecided("unsupported", `triples are listed only up to ${formatCount(LARGEST_N)}`);
    let total = 0;
    yield* eachPrimitive(n, budget, (_a, _b, c) => (total += Math.floor(n / c)));
    budget.reserve(9 * total + (simplify ? 24 * n : 0));
    const triples = new Triples(n, yield* sortedKeys(n, total, budget));
    if (simplify) triples.#fixed = mostFrequent(yield* triples.#dropTriplesWithLoneNumber(budget));
    return triples;
  }

  /** How many are kept. */
  get count(): number {
    return this.#keys.length - this.#drops.length / 2;
  }

  /** When simplified: the least of the numbers that occur most often, if any triple is left. */
  get fixed(): number | undefined {
    return this.#fixed;
  }

  *kept(): Iterable<number[]> {
    for (let index = 0; index < this.#keys.length; index++) if (!this.#isDropped[index]) yield this.#at(index);
  }

  /**
   * Extends a coloring of the kept triples to the dropped ones, last dropped first. Where one is all in one color, its
   * lone number changes color. That number is in no triple handled earlier, so none of those is spoilt.
   */
  extend(coloring: number[]): void {
    for (let drop = this.#drops.length - 2; drop >= 0; drop -= 2) {
      const loneNumber = this.#drops[drop + 1];
      const color = coloring[loneNumber - 1];
      if (this.#at(this.#drops[drop]).every((number) => coloring[number - 1] === color))
        coloring[loneNumber - 1] = 3 - color;
    }
  }

  #at(index: number): number[] {
    const b = this.#keys[index] % this.#n;
    const a = (this.#keys[index] - b) / this.#n;
    return [a, b, Math.round(Math.sqrt(a * a + b * b))];
  }

  /**
   * Drops each triple with a lone number, one that is in no other triple, until none is left. Returns how often each
   * number then occurs.
   */
  *#dropTriplesWithLoneNumber(budget: Budget): Pausable<Int32Array> {
    const occurrences = new Int32Array(this.#n + 1);
    // The exclusive or of the indices of a number's triples: when one is left, that is its index.
    const indices = new Int32Array(this.#n + 1);
    const tally = (index: number, change: number): number[] => {
      budget.spend(WORK_PER_STEP);
      const triple = this.#at(index);
      for (const number of triple) {
        occurrences[number] += change;
        indices[number] ^= index;
      }
      return triple;
    };
    for (let index = 0; index < this.#keys.length; index++) {
      tally(index, 1);
      if (budget.isPauseDue) yield PAUSE;
    }
    for (let start = 1; start <= this.#n; start++) {
      const waiting = [start];
      for (const number of waiting) {
        if (occurrences[number] !== 1) continue;
        const index = indices[number];
        this.#isDropped[index] = 1;
        this.#drops.push(index, number);
        waiting.push(...tally(index, -1));
        if (budget.isPauseDue) yield PAUSE;
      }
    }
    return occurrences;
  }
}

/** One sort of all the keys could not be stopped at the time limit, so they are dealt into ranges of `a` first. */
function* sortedKeys(n: number, total: number, budget: Budget): Pausable<Float64Array> {
  const eachTriple = (visit: (range: number, key: number) => void): Pausable =>
    eachPrimitive(n, budget, (a, b, c) => {
      for (let k = 1; k * c <= n; k++) {
        budget.spend(WORK_PER_DEAL);
        visit(Math.floor((k * a) / RANGE_LENGTH), k * a * n + k * b);
      }
    });
  // Each range's count, then its end, and once it is filled from the back, its start.
  const bounds = new Int32Array(Math.ceil(n / RANGE_LENGTH) + 1);
  yield* eachTriple((range) => bounds[range]++);
  for (let range = 1; range < bounds.length; range++) bounds[range] += bounds[range - 1];
  const keys = new Float64Array(total);
  yield* eachTriple((range, key) => (keys[--bounds[range]] = key));
  for (let range = 1; range < bounds.length; range++) {
    const part = keys.subarray(bounds[range - 1], bounds[range]);
    budget.spend(part.length * (WORK_PER_STEP - 2 * WORK_PER_DEAL));
    part.sort();
    if (budget.isPauseDue) yield PAUSE;
  }
  return keys;
}

/** Euclid's formula. */
function* eachPrimitive(n: number, budget: Budget, visit: (a: number, b: number, c: number) => void): Pausable {
  for (let p = 2; p * p < n; p++) {
    budget.spend(p * WORK_PER_STEP);
    for (let q = 1 + (p % 2); q < p && p * p + q * q <= n; q += 2) {
      const [odd, even] = [p * p - q * q, 2 * p * q];
      if (gcd(p, q) === 1) visit(Math.min(odd, even), Math.max(odd, even), p * p + q * q);
    }
    if (budget.isPauseDue) yield PAUSE;
  }
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

function mostFrequent(occurrences: Int32Array): number | undefined {
  const most = occurrences.reduce((a, b) => Math.max(a, b));
  return most > 0 ? occurrences.indexOf(most) : undefined;
}
