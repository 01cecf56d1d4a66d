// Unit propagation along hints, to find out what each hint does.
import { type HintedProof, opposite } from "./hinted-proof.ts";

export const NO_LITERAL = -1;
const NOT_UNIT = -2;

/** The hints that did something, in order, each with the literal that it made true. A conflict has `NO_LITERAL`. */
export interface Trail {
  hints: number[];
  units: number[];
  hasConflict: boolean;
}

export class Propagation {
  readonly #proof: HintedProof;
  readonly #isFalse: Uint8Array;
  readonly #falsified: number[] = [];
  readonly #isBlamed: Uint8Array;

  constructor(proof: HintedProof) {
    this.#proof = proof;
    this.#isFalse = new Uint8Array(2 * proof.variables.length);
    this.#isBlamed = new Uint8Array(2 * proof.variables.length);
  }

  /** For `undoTo`. */
  get level(): number {
    return this.#falsified.length;
  }

  undoTo(level: number): void {
    const falsified = this.#falsified;
    for (let at = level; at < falsified.length; at++) this.#isFalse[falsified[at]] = this.#isBlamed[falsified[at]] = 0;
    falsified.length = level;
  }

  /** Makes a clause's literals false, but for `except`. Stops at one that is true, and returns it. */
  falsify(id: number, except = NO_LITERAL): number {
    return this.falsifyAll(this.#proof.literalsOf(id), except);
  }

  falsifyAll(literals: Iterable<number>, except = NO_LITERAL): number {
    for (const literal of literals) {
      if (literal === except) continue;
      if (this.#isFalse[opposite(literal)]) return literal;
      this.#makeFalse(literal);
    }
    return NO_LITERAL;
  }

  /** Passes over the hints that are satisfied or not unit, and stops at a conflict. */
  follow(hints: Int32Array): Trail {
    const trail: Trail = { hints: [], units: [], hasConflict: false };
    for (const hint of hints) {
      const unit = this.#unitOf(hint);
      if (unit === NOT_UNIT) continue;
      trail.hints.push(hint);
      trail.units.push(unit);
      trail.hasConflict = unit === NO_LITERAL;
      if (trail.hasConflict) break;
      this.#makeFalse(opposite(unit));
    }
    return trail;
  }

  /** The hints of a trail that its conflict rests on. */
  causesOf({ hints, units }: Trail): number[] {
    const causes: number[] = [];
    for (let at = hints.length - 1; at >= 0; at--) {
      if (units[at] !== NO_LITERAL && !this.#isBlamed[opposite(units[at])]) continue;
      causes.push(hints[at]);
      for (const literal of this.#proof.literalsOf(hints[at])) if (literal !== units[at]) this.#isBlamed[literal] = 1;
    }
    return causes.reverse();
  }

  #makeFalse(literal: number): void {
    if (!this.#isFalse[literal]) this.#falsified.push(literal);
    this.#isFalse[literal] = 1;
  }

  #unitOf(id: number): number {
    let unit = NO_LITERAL;
    for (const literal of this.#proof.literalsOf(id)) {
      if (this.#isFalse[literal]) continue;
      if (unit !== NO_LITERAL || this.#isFalse[opposite(literal)]) return NOT_UNIT;
      unit = literal;
    }
    return unit;
  }
}
