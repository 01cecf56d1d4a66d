// Runs the tasks of formal/Task.v: extracted computations that can pause.
import type { Budget } from "../budget.ts";
import { PAUSE, type Pausable } from "../pausable.ts";

type Done<T> = [tag: 0, value: T];
type More<T> = [tag: 1, work: number, next: (nothing: 0) => Task<T>];
/** Each `next` may be called once: the clausal checker updates its tables in place. */
export type Task<T> = Done<T> | More<T>;

/** Holds a value that each step of an extracted checker replaces, and the step that is under way. */
export class Stepper<T> {
  readonly #budget: Budget;
  readonly #unitsOf: (declared: number) => number;
  #task: Task<T>;

  /** `unitsOf` gives the work of the piece that has just run, from what the piece declared. */
  constructor(budget: Budget, value: T, unitsOf: (declared: number) => number) {
    this.#budget = budget;
    this.#unitsOf = unitsOf;
    this.#task = [0, value];
  }

  /** Whether a step has stopped for a pause. `finish` must then come before anything else. */
  get isBusy(): boolean {
    return this.#task[0] === 1;
  }

  get value(): T {
    if (this.#task[0] === 1) throw new Error("the extracted checker is in the middle of a step");
    return this.#task[1];
  }

  set value(value: T) {
    this.#task = [0, value];
  }

  /** Runs a step to its end, or until a pause is due. */
  start(task: Task<T>): void {
    this.#task = task;
    this.#budget.spend(this.#unitsOf(0));
    while (this.isBusy && !this.#budget.isPauseDue) this.#runPiece();
  }

  *finish(): Pausable {
    while (this.isBusy) {
      if (this.#budget.isPauseDue) yield PAUSE;
      this.#runPiece();
    }
  }

  #runPiece(): void {
    const piece = this.#task as More<T>;
    this.#task = piece[2](0);
    this.#budget.spend(this.#unitsOf(piece[1]));
  }
}
