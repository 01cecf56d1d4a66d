// Formulas in the form that the proved clausal checker takes.

/**
 * A formula's clauses in order, each as its literals and then 0. A literal is twice its variable, plus one if it is
 * negated. Each piece ends with a clause's 0.
 */
export type ClauseWords = readonly Uint32Array[];

/** The formula that has only the empty clause. */
export function contradiction(): ClauseWords {
  return [Uint32Array.of(0)];
}

/** One piece. The literals are as in DIMACS. */
export function wordsOf(clauses: readonly ArrayLike<number>[]): Uint32Array {
  const words = new Uint32Array(clauses.reduce((sum, { length }) => sum + length + 1, 0));
  let at = 0;
  for (const clause of clauses) {
    for (let index = 0; index < clause.length; index++) {
      words[at++] = 2 * Math.abs(clause[index]) + Number(clause[index] < 0);
    }
    at++;
  }
  return words;
}

/** For untrusted code, which must not be able to change the words. Each piece is valid until the next. */
export function copiesOf(formula: ClauseWords): Iterable<Uint32Array> {
  return {
    *[Symbol.iterator]() {
      const copy = new Uint32Array(formula.reduce((most, { length }) => Math.max(most, length), 0));
      for (const piece of formula) {
        copy.set(piece);
        yield copy.subarray(0, piece.length);
      }
    },
  };
}

/** Hands out a formula's clauses in order, each whole and once. */
export class ClauseCursor {
  readonly #pieces: ClauseWords;
  #piece = 0;
  #at = 0;

  constructor(formula: ClauseWords) {
    this.#pieces = formula.filter(({ length }) => length > 0);
  }

  get isAtEnd(): boolean {
    return this.#piece === this.#pieces.length;
  }

  take(count: number): Uint32Array {
    if (count === 0) return new Uint32Array();
    const piece = this.#pieces[this.#piece];
    const words = piece?.subarray(this.#at, this.#at + count);
    if (words?.length !== count || words.at(-1) !== 0) throw new Error("the advice does not ask for whole clauses");
    this.#at += count;
    if (this.#at === piece.length) [this.#piece, this.#at] = [this.#piece + 1, 0];
    return words;
  }
}
