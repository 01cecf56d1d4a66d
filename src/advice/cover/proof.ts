/** The LRAT that the cover search writes. Clause n of the cover formula is cube n, negated. */
export class CoverProof {
  /** The literals of the search's current path, by variable. Every lemma includes their negations. */
  readonly assumed = new Map<number, number>();
  /** The LRAT that is written, and that the caller has not yet taken. */
  text = "";
  readonly #path: number[] = [];
  /** For each length of the path, its negation as text. */
  readonly #prefixes = [""];
  #lastId: number;

  constructor(cubeCount: number) {
    this.#lastId = cubeCount;
  }

  get path(): readonly number[] {
    return this.#path;
  }

  assume(literal: number): void {
    this.#prefixes.push(`${this.#prefixes[this.#path.length]}${-literal} `);
    this.#path.push(literal);
    this.assumed.set(Math.abs(literal), literal);
  }

  backtrackTo(depth: number): void {
    while (this.#path.length > depth) {
      this.assumed.delete(Math.abs(this.#path.pop() as number));
      this.#prefixes.pop();
    }
  }

  /** Derives that the path implies one of these literals, and returns the lemma's id. */
  derive(literals: readonly number[], hints: readonly number[]): number {
    const own = literals.length > 0 ? `${literals.join(" ")} ` : "";
    this.text += `${++this.#lastId} ${this.#prefixes[this.#path.length]}${own}0 ${hints.join(" ")} 0\n`;
    return this.#lastId;
  }

  delete(ids: readonly number[]): void {
    if (ids.length > 0) this.text += `${this.#lastId} d ${ids.join(" ")} 0\n`;
  }
}

/** The id of a clause that refutes the path, or literals that extend it to an assignment in no cube. */
export type SearchResult = { id: number; gap?: undefined } | { gap: number[] };

/** A search yields now and then, so that its caller can take the proof written so far. */
export type Search = Generator<void, SearchResult>;
