// Which clause of a `HintedProof` each id of a certificate stands for, as the certificate goes on.
import type { Budget } from "../../trusted/budget.ts";
import { IntVector } from "../../trusted/int-vector.ts";
import type { HintedProof } from "./hinted-proof.ts";

const BYTES_PER_ENTRY = 80;
const DELETED = -1;

function nameOfSet(literals: Iterable<number>): string {
  return [...new Set(literals)].sort((a, b) => a - b).join();
}

export class LiveIds {
  readonly #budget: Budget;
  readonly #proof: HintedProof;
  /** For the ids 1, 2, ... that the formula's clauses start with. */
  readonly #low: IntVector;
  readonly #high = new Map<number, number>();
  #mostHigh = 0;
  /** The formula's clauses are the proof's from `first` up to but not including `end`, in some order. */
  readonly #formula = { first: Infinity, end: 0 };
  #originals: Map<string, number> | undefined;
  #bytes = 0;

  constructor(budget: Budget, proof: HintedProof) {
    this.#budget = budget;
    this.#proof = proof;
    this.#low = new IntVector(budget);
  }

  /** Makes this clause of the proof the formula's next. */
  addToFormula(clause: number): void {
    this.#low.push(clause);
    this.#formula.first = Math.min(this.#formula.first, clause);
    this.#formula.end = Math.max(this.#formula.end, clause + 1);
  }

  get(id: number): number | undefined {
    if (id > this.#low.length) return this.#high.get(id);
    const clause = this.#low.data[id - 1];
    return clause === DELETED ? undefined : clause;
  }

  set(id: number, clause: number | undefined): void {
    if (id <= this.#low.length) this.#low.data[id - 1] = clause ?? DELETED;
    else if (clause === undefined) this.#high.delete(id);
    else if (this.#high.set(id, clause).size > this.#mostHigh) {
      this.#mostHigh++;
      this.#reserve(BYTES_PER_ENTRY);
    }
  }

  /** The formula's clause with these literals, in any order. That is how GRIT names one. */
  originalWith(literals: Int32Array): number | undefined {
    const proof = this.#proof;
    if (!this.#originals) {
      this.#originals = new Map();
      for (let clause = this.#formula.first; clause < this.#formula.end; clause++) {
        const name = nameOfSet(proof.literalsOf(clause).map((literal) => proof.signed(literal)));
        this.#reserve(BYTES_PER_ENTRY + name.length);
        this.#originals.set(name, clause);
      }
    }
    return this.#originals.get(nameOfSet(literals));
  }

  free(): void {
    this.#low.free();
    this.#high.clear();
    this.#originals = undefined;
    this.#budget.release(this.#bytes);
  }

  #reserve(bytes: number): void {
    this.#budget.reserve(bytes);
    this.#bytes += bytes;
  }
}
