import { Budget } from "./budget.ts";
import { Interruption } from "./failure.ts";
import { Source } from "./input/source.ts";
import type { InputFile, RunOptions } from "./options.ts";
import { formatCount } from "./text.ts";
import type { InputRecord, InputRole, Stats, VerdictDetails } from "./verdict/types.ts";

/** One check under way: its budget, its files, and its counts and warnings. */
export class Run extends Budget {
  readonly stats: Stats = { steps: 0 };
  /** The details for a verdict that is not `verified`. A verified one takes its details from its theorem. */
  readonly details: Pick<VerdictDetails, "problem" | "cubes"> = {};
  /** The inputs so far, all of which a theorem must rest on. `add` lists a file; other records may be pushed. */
  readonly records: InputRecord[] = [];
  readonly sources: Source[] = [];
  /** Kept up to date by the checker, for progress. */
  liveConstraints = 0;
  readonly #warnings = new Map<string, { first: string; count: number }>();

  /** Lists a file among the inputs. Nothing is read until `Input.open`; files are read in the order added. */
  add(role: InputRole, file: InputFile): Source {
    const source = new Source(this, role, file, {
      totalBytes: () => this.#totalBytes(),
      onRead: () => this.#reportProgress(role),
    });
    this.sources.push(source);
    this.records.push(source.record);
    return source;
  }

  /** Keeps the first message of each kind, and counts the rest. */
  warn(kind: string, message: string, count = 1): void {
    const known = this.#warnings.get(kind);
    if (known) known.count += count;
    else this.#warnings.set(kind, { first: message, count });
  }

  get warnings(): string[] {
    return Array.from(this.#warnings.values(), ({ first, count }) =>
      count > 1 ? `${first} (and ${formatCount(count - 1)} more like it)` : first,
    );
  }

  override yieldIfDue(): Promise<void> {
    const waiting = this.options.memoryPool?.waitForRoom?.();
    if (!waiting) return super.yieldIfDue();
    return waiting.then(
      () => super.yieldIfDue(),
      (error: unknown) => Promise.reject(new Interruption(error)),
    );
  }

  /** Afterwards the inputs can still be hashed, but no longer decoded or checked. */
  releaseMemory(): void {
    for (const attempt of this.dispensable) attempt.close();
    this.options.memoryPool?.instances?.closeAllOf(this);
    this.options.memoryPool?.buffers?.freeAllOf(this);
    this.release(this.memory);
  }

  /** Lets go of every input and all memory. */
  close(): void {
    for (const source of this.sources) source.close();
    this.releaseMemory();
  }

  #totalBytes(): number | undefined {
    const total = this.sources.reduce((sum, source) => sum + (source.size ?? Number.NaN), 0);
    return Number.isNaN(total) ? undefined : total;
  }

  #reportProgress(role: InputRole): void {
    this.options.onProgress?.({
      role,
      bytes: this.sources.reduce((sum, source) => sum + source.record.bytes, 0),
      totalBytes: this.#totalBytes(),
      steps: this.stats.steps,
      liveConstraints: this.liveConstraints,
    });
  }
}

/**
 * Runs `action` with a `Run`, for work that gives no verdict, such as counting cubes. The caller gets any `Failure`.
 */
export async function withRun<T>(options: RunOptions, action: (run: Run) => Promise<T>): Promise<T> {
  const run = new Run(options);
  try {
    return await action(run);
  } catch (error) {
    throw error instanceof Interruption ? error.cause : error;
  } finally {
    run.close();
  }
}
