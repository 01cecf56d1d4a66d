/** Variables, numbered from 1, in the order in which they last took part in a conflict. */
export class DecisionQueue {
  readonly #older: Int32Array;
  readonly #newer: Int32Array;
  readonly #stamps: Float64Array;
  #newest = 0;
  /** Every variable that is newer than this one has a value. */
  #cursor: number;

  constructor(count: number) {
    this.#older = new Int32Array(count + 1);
    this.#newer = new Int32Array(count + 1);
    this.#stamps = new Float64Array(count + 1);
    // The first variables of the first cubes are those that the cuber split on first.
    for (let variable = count; variable > 0; variable--) this.#link(variable);
    this.#cursor = this.#newest;
  }

  /** Moves these to the front, and keeps their order. They all have values. */
  bump(variables: number[]): void {
    for (const variable of variables.sort((a, b) => this.#stamps[a] - this.#stamps[b])) {
      if (variable === this.#newest) continue;
      this.#older[this.#newer[variable]] = this.#older[variable];
      this.#newer[this.#older[variable]] = this.#newer[variable];
      this.#link(variable);
    }
  }

  /** Call it when a variable loses its value. */
  reopen(variable: number): void {
    if (this.#stamps[variable] > this.#stamps[this.#cursor]) this.#cursor = variable;
  }

  /** The newest open variable, or 0. */
  next(isOpen: (variable: number) => boolean): number {
    while (this.#cursor && !isOpen(this.#cursor)) this.#cursor = this.#older[this.#cursor];
    return this.#cursor;
  }

  #link(variable: number): void {
    this.#stamps[variable] = this.#stamps[this.#newest] + 1;
    this.#older[variable] = this.#newest;
    this.#newer[this.#newest] = variable;
    this.#newest = variable;
  }
}
