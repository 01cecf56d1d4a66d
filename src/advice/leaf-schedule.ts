// Decides how many threads check the leaves of cubes, and shares the leaves out among them, the lowest numbers first.
import type { CheckedLeaves, LeafRun } from "../trusted/composition/leaves.ts";
import type { ShareableLeaves } from "../trusted/cubes/leaf-files.ts";
import { SHAREABLE } from "../trusted/cubes/leaf-files.ts";
import type { Span } from "../trusted/cubes/shard.ts";
import { lengthOf } from "../trusted/cubes/shard.ts";
import { host } from "../trusted/host.ts";
import type { Run } from "../trusted/run.ts";

/**
 * Enough tiny leaves to outweigh the cost of a message between threads, and few enough that their objects are collected
 * in V8's young generation.
 */
const LARGEST_BATCH = 32;
/** A thread starts in about the time that this many bytes of text LRAT take to check. */
const BYTES_PER_THREAD = 2_000_000;
/** Opening a leaf takes about as long as checking this many. */
const BYTES_PER_OPENING = 20_000;

/** As many threads as were asked for, or else as many as would save more time than they take to start. */
export async function leafThreadCount(run: Run, leafRun: LeafRun, files: ShareableLeaves): Promise<number> {
  const { memoryPool, threads } = run.options;
  const shareable = files[SHAREABLE];
  // Neither a pool nor a count of work can be shared between threads.
  if (!shareable || memoryPool || run.limits.maxWork < Infinity) return 1;
  const { share, baseBytes } = leafRun;
  const leaves = lengthOf(share);
  const wanted =
    threads ?? (leaves * (shareable.meanCost(share) + baseBytes / 4 + BYTES_PER_OPENING)) / BYTES_PER_THREAD;
  if (wanted < 2) return 1;
  return Math.floor(Math.min(wanted, (await host.threads())?.count(threads) ?? 1, leaves));
}

interface Batch {
  worker: number;
  span: Span;
  checked: Promise<CheckedLeaves>;
}

export class LeafSchedule {
  readonly #run: Run;
  readonly #leaves: LeafRun;
  readonly #largestBatch: number;
  /** In ascending order. Neighbours are joined, so the list stays about as short as that of the workers. */
  readonly #waiting: Span[];
  readonly #ended: Batch[] = [];
  #wake = (): void => {};
  #batchSize = 1;
  #firstRejected = Infinity;

  /** A journal must get each leaf at once, since the next may take hours. */
  constructor(run: Run, leaves: LeafRun, hasJournal: boolean) {
    this.#run = run;
    this.#leaves = leaves;
    this.#largestBatch = hasJournal ? 1 : LARGEST_BATCH;
    this.#waiting = lengthOf(leaves.share) > 0 ? [{ ...leaves.share }] : [];
  }

  /**
   * Checks leaves up to the first that is rejected. An undecided leaf does not stop it, since a later one may still be
   * rejected.
   */
  async complete(): Promise<void> {
    const { workerCount } = this.#leaves;
    const idle = Array.from({ length: workerCount }, (_, worker) => worker);
    const startIdle = (): void => {
      while (idle.length > 0 && this.#waiting[0]?.first < this.#firstRejected) this.#start(idle.pop() as number);
    };
    startIdle();
    while (!this.#leaves.isSettled) {
      await this.#run.yieldIfDue();
      this.#run.spend(0);
      const { worker, span, checked: pending } = await this.#nextEnded();
      const checked = await pending;
      this.#requeueRest(span, checked);
      idle.push(worker);
      // Other threads get new work before the results are added to the tally. A single worker runs on this thread, and
      // starting it first would only delay that.
      if (workerCount > 1) startIdle();
      await checked.enter();
      this.#reportProgress();
      startIdle();
    }
  }

  #start(worker: number): void {
    const [next] = this.#waiting;
    const span = { first: next.first, last: Math.min(next.last, next.first + this.#batchSize - 1) };
    next.first = span.last + 1;
    if (lengthOf(next) === 0) this.#waiting.shift();
    const checked = this.#leaves.check(worker, span);
    const onEnd = (): void => {
      this.#ended.push({ worker, span, checked });
      this.#wake();
    };
    checked.then(onEnd, onEnd);
  }

  async #nextEnded(): Promise<Batch> {
    if (this.#ended.length === 0) {
      await this.#run.waitFor(
        new Promise<void>((resolve) => {
          this.#wake = resolve;
        }),
      );
    }
    return this.#ended.shift() as Batch;
  }

  /** Queues again what a worker left undone, and fits the next batch to what it got through. */
  #requeueRest(span: Span, { count, isRejected }: CheckedLeaves): void {
    const rest = { first: span.first + count, last: span.last };
    if (isRejected) this.#firstRejected = Math.min(this.#firstRejected, rest.first - 1);
    const isWhole = lengthOf(rest) === 0;
    this.#batchSize = Math.min(isWhole ? 2 * count : count, this.#largestBatch);
    if (isWhole) return;
    const next = this.#waiting.find(({ first }) => first === rest.last + 1);
    if (next) next.first = rest.first;
    else this.#waiting.push(rest);
    this.#waiting.sort((a, b) => a.first - b.first);
  }

  /** The total is a forecast from the leaves so far. */
  #reportProgress(): void {
    const { leaves, bytes, steps } = this.#leaves.progress;
    const totalBytes = Math.round((bytes * lengthOf(this.#leaves.share)) / leaves);
    this.#run.options.onProgress?.({ role: "leaves", bytes, totalBytes, steps, liveConstraints: 0 });
  }
}
