import type { Budget, CodePart } from "./budget.ts";
import { Interruption } from "./failure.ts";
import type { RunOptions } from "./options.ts";
import { Run } from "./run.ts";

export interface Warning {
  kind: string;
  message: string;
  count: number;
}

/**
 * A part of a check, such as one leaf. It draws on its parent's limits, but keeps its own inputs, counts and warnings,
 * and `close` gives back all the memory that it took.
 */
export class Scope extends Run {
  readonly #parent: Budget;
  #warnings = new Map<string, Warning>();
  #isClosed = false;

  constructor(parent: Budget, overrides: RunOptions = {}) {
    super({ ...parent.options, onProgress: undefined, onLrat: undefined, ...overrides }, parent.root);
    this.#parent = parent;
  }

  override reserve(bytes: number): void {
    this.#assertOpen();
    this.#parent.reserve(bytes);
    this.memory += bytes;
  }

  override release(bytes: number): void {
    const held = Math.min(bytes, this.memory);
    this.memory -= held;
    this.#parent.release(held);
  }

  override spend(units: number): void {
    this.#assertOpen();
    this.#parent.spend(units);
    this.work += units;
  }

  override warmUp(part: CodePart): void {
    this.#parent.warmUp(part);
  }

  override get isPauseDue(): boolean {
    return this.#parent.isPauseDue;
  }

  override yieldIfDue(): Promise<void> {
    return this.#parent.yieldIfDue();
  }

  override waitFor<T>(pending: Promise<T>): Promise<T> {
    return this.#parent.waitFor(pending);
  }

  override warn(kind: string, message: string, count = 1): void {
    const known = this.#warnings.get(kind);
    if (known) known.count += count;
    else this.#warnings.set(kind, { kind, message, count });
  }

  /** The warnings since the last call, each said of `subject`. */
  takeWarnings(subject: string): Warning[] {
    const warnings = Array.from(this.#warnings.values(), (each) => ({
      ...each,
      message: `${subject}: ${each.message}`,
    }));
    if (warnings.length > 0) this.#warnings = new Map();
    return warnings;
  }

  override close(): void {
    this.#isClosed = true;
    super.close();
  }

  /** Stops work that is still under way when its check has ended. */
  #assertOpen(): void {
    if (this.#isClosed) throw new Interruption(new Error("the check has ended"));
  }
}

/** Runs `action` in a scope, and closes that however it ends. */
export async function within<T>(
  parent: Budget,
  overrides: RunOptions,
  action: (scope: Scope) => Promise<T>,
): Promise<T> {
  const scope = new Scope(parent, overrides);
  try {
    return await action(scope);
  } finally {
    scope.close();
  }
}
