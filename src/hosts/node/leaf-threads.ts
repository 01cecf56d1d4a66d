// Checks leaves on worker threads.
import { statSync } from "node:fs";
import { Worker } from "node:worker_threads";
import {
  type Lane,
  type LeafFiles,
  type LeafResult,
  type LeafSetup,
  type LeafTask,
  OPEN_LANES,
  type ThreadedLeafFiles,
} from "../../trusted/cubes/leaf.ts";
import type { Span } from "../../trusted/cubes/shard.ts";
import { Failure, Interruption, messageOf, undecided } from "../../trusted/failure.ts";
import type { CheckOptions } from "../../trusted/options.ts";
import type { Run } from "../../trusted/run.ts";
import { distributed } from "./distribution.ts";
import { FileError } from "./files.ts";
import { type LeafLocation, LeavesOnDisk } from "./leaf-files.ts";
import { threadsFor } from "./thread-count.ts";

/** A thread starts in about the time that this many bytes take to check. */
const BYTES_PER_THREAD = 2_000_000;
/** Opening a leaf takes about as long as checking this many bytes. */
const BYTES_PER_OPENING = 20_000;
const LEAVES_SAMPLED = 64;
/** The fast engine keeps nothing on the heap, and V8 would still let its garbage grow with the length of the run. */
const SMALL_NURSERY = { maxYoungGenerationSizeMb: 12 };

export interface ThreadData {
  setup: LeafSetup;
  location: LeafLocation;
  options: CheckOptions;
}

export type ThreadReply =
  { results: LeafResult[] } | { failure: Pick<Failure, "status" | "detail"> } | { unreadable: string; reason: string };

class ThreadLane implements Lane {
  readonly #worker: Worker;
  #settle: ((reply: ThreadReply) => void) | undefined;
  #death: ThreadReply | undefined;

  constructor(workerData: ThreadData) {
    const die = (cause: unknown): void => {
      const isMemory = (cause as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY";
      const message = `a thread that checked leaves failed: ${messageOf(cause)}`;
      this.#death ??= { failure: isMemory ? undecided("limit-memory", message) : undecided("internal-error", message) };
      this.#settle?.(this.#death);
    };
    const resourceLimits = workerData.options.engine === "proved" ? {} : SMALL_NURSERY;
    this.#worker = new Worker(distributed("leaf-thread.js"), { workerData, resourceLimits, execArgv: [] });
    this.#worker.on("message", (reply: ThreadReply) => this.#settle?.(reply));
    this.#worker.on("error", die).on("exit", () => die("it stopped"));
  }

  async check(tasks: LeafTask[]): Promise<LeafResult[]> {
    const reply =
      this.#death ??
      (await new Promise<ThreadReply>((resolve) => {
        this.#settle = resolve;
        this.#worker.postMessage(tasks);
      }));
    if ("results" in reply) return reply.results;
    if ("failure" in reply) throw new Failure(reply.failure.status, reply.failure.detail);
    throw new Interruption(new FileError("read", reply.unreadable, reply.reason));
  }

  close(): void {
    void this.#worker.terminate();
  }
}

export class ThreadedLeaves extends LeavesOnDisk implements ThreadedLeafFiles {
  [OPEN_LANES](run: Run, setup: LeafSetup, share: Span): Lane[] {
    const { engine, format, limitAdvice, readToEnd, memoryPool, threads } = run.options;
    // Neither a pool nor a count of work can be shared between threads.
    if (memoryPool || run.limits.maxWork < Infinity) return [];
    const wanted = threads ?? this.#forecast(setup, share) / BYTES_PER_THREAD;
    const count = Math.floor(Math.min(wanted, threadsFor(threads), share.last - share.first + 1));
    if (count < 2) return [];
    // The run watches the clock itself, and ends the threads.
    const options = { engine, format, limitAdvice, readToEnd, limits: { ...run.limits, timeout: Infinity } };
    return Array.from({ length: count }, () => new ThreadLane({ setup, location: this.location, options }));
  }

  /** The work of a share, in bytes of text LRAT. Compressed files and DRAT take far longer for their size. */
  #forecast({ base }: LeafSetup, { first, last }: Span): number {
    const count = last - first + 1;
    const sampled = Math.min(count, LEAVES_SAMPLED);
    let bytes = 0;
    for (let sample = 0; sample < sampled; sample++) {
      const path = this.find(first + Math.floor((sample * count) / sampled));
      const stats = path === undefined ? undefined : statSync(path, { throwIfNoEntry: false });
      if (path && stats) bytes += stats.isFile() ? stats.size * (/\.(lrat|grit)$/.test(path) ? 1 : 20) : Infinity;
    }
    const baseBytes = base.batches.reduce((sum, batch) => sum + batch.byteLength, 0);
    return count * (bytes / Math.max(sampled, 1) + baseBytes / 4 + BYTES_PER_OPENING);
  }
}

/**
 * Files on disk as the `leaves` of `checkCubes`, which then checks them on all cores, or on its `threads`. The pattern
 * has `{n}` for the cube's number, or a `*`, which takes the files that fit in natural order.
 *
 * @example
 * await checkCubes({ formula: fromFile("a.cnf"), cubes: fromFile("a.icnf"), leaves: fromPattern("leaf{n}.lrat") });
 */
export function fromPattern(pattern: string): LeafFiles {
  return new ThreadedLeaves({ pattern });
}
