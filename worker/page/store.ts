// Holds the state. Inputs change only through `edit`, which drops the outcome, and an outcome comes only from a task
// that started after the last edit. So a verdict never stands beside other inputs than its own.

import type { Edit, Outcome, State } from "./state.ts";

export interface TaskContext {
  signal: AbortSignal;
  report(outcome: Outcome): void;
}

export class Store {
  #state: State;
  #task = new AbortController();
  readonly #render: (state: State) => void;

  constructor(state: State, render: (state: State) => void) {
    this.#state = state;
    this.#render = render;
    render(state);
  }

  get state(): State {
    return this.#state;
  }

  edit(edit: Edit): void {
    this.#task.abort();
    this.#set({ notices: [], ...edit, outcome: { kind: "none" } });
  }

  /** For the parts of the state on which no verdict depends. */
  update(change: Partial<Pick<State, "token" | "service">>): void {
    this.#set(change);
  }

  /** Ends the task before it. `task` reports its outcome, as often as that changes. */
  run<Result>(task: (context: TaskContext) => Result): Result {
    this.#task.abort();
    this.#task = new AbortController();
    const { signal } = this.#task;
    const report = (outcome: Outcome): void => {
      if (!signal.aborted) this.#set({ outcome });
    };
    return task({ signal, report });
  }

  cancel(): void {
    if (this.#state.outcome.kind !== "running") return;
    this.#task.abort();
    this.#set({ outcome: { kind: "cancelled", message: "you stopped it before there was a verdict" } });
  }

  #set(change: Partial<State>): void {
    this.#state = { ...this.#state, ...change };
    this.#render(this.#state);
  }
}
