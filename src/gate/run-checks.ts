// Shares checks out among threads.

import { statSync } from "node:fs";
import { endsInCubes } from "../claim/claim.ts";
import type { Check, Outcome, Settings } from "../disk/check.ts";
import { pathFieldsOf, storedPathsOf } from "../disk/check.ts";
import { runCheck } from "../disk/run-check.ts";
import { Failure } from "../trusted/failure.ts";
import type { AnsweringThread, Threads } from "../trusted/host.ts";
import { host } from "../trusted/host.ts";
import type { Progress } from "../trusted/options.ts";
import { runCounted } from "./counted-work.ts";
import type { GateSettings } from "./here-or-remotely.ts";
import { runHereOrRemotely } from "./here-or-remotely.ts";

/** Below this many bytes in all, starting threads takes longer than it saves. */
const WORTH_THREADS = 1 << 20;

export interface BatchHooks {
  signal?: AbortSignal;
  onProgress?: (progress: Pick<Progress, "bytes" | "totalBytes">) => void;
  /** Called in the order in which checks end, and awaited. */
  onOutcome?: (outcome: Outcome, check: Check) => void | Promise<void>;
}

type Runner = (check: Check, onBytes: (bytes: number) => void) => Promise<Outcome>;

/** The bytes of a check's files, but for its leaves. */
export function sizeOf(check: Check): number {
  let size = 0;
  for (const path of storedPathsOf(check)) {
    try {
      size += statSync(path).size;
    } catch {
      // Its check says what is wrong with it.
    }
  }
  return size;
}

/** A thread that runs one check at a time, and is replaced if it dies. */
class CheckThread {
  readonly #threads: Threads;
  readonly #settings: Settings;
  #thread: AnsweringThread | undefined;

  constructor(threads: Threads, settings: Settings) {
    this.#threads = threads;
    this.#settings = settings;
  }

  readonly run: Runner = async (check, onBytes) => {
    this.#thread ??= this.#threads.startAnswering("check", this.#settings, false);
    try {
      return (await this.#thread.ask(check, (bytes) => onBytes(bytes as number))) as Outcome;
    } catch (cause) {
      if (!(cause instanceof Failure)) throw cause;
      this.#thread = undefined;
      const error = { ...cause.detail, input: pathFieldsOf(check).certificate };
      return runCheck({ ...check, fault: { status: cause.status, error } }, this.#settings);
    }
  };

  readonly stop = (): void => this.#thread?.stop();
}

/** Runs checks side by side, the largest first. The outcomes are in the order of the checks. */
export async function runChecks(
  checks: Check[],
  { remote, ...settings }: GateSettings,
  hooks: BatchHooks = {},
): Promise<Outcome[]> {
  const { signal, onProgress, onOutcome } = hooks;
  const all = checks.map((check, index) => ({ check, index, size: sizeOf(check) }));
  // These run on this thread: a check with cubes starts its own threads for its leaves, and a fault takes no work.
  const staysHere = ({ check }: (typeof all)[number]): boolean =>
    check.claim === undefined || endsInCubes(check.claim) || check.fault !== undefined;
  // Queues are taken from the end, since taking from the front of a long array moves all of it.
  const queue = all.filter((each) => !staysHere(each)).reverse();
  const totalBytes = all.reduce((sum, { size }) => sum + size, 0);
  const outcomes: Outcome[] = [];
  let bytes = 0;
  const drain = async (runner: Runner, from = queue): Promise<void> => {
    for (let next = from.pop(); next; next = from.pop()) {
      signal?.throwIfAborted();
      let counted = 0;
      const count = (read: number): void => {
        bytes += read - counted;
        counted = read;
        onProgress?.({ bytes, totalBytes: bytes > totalBytes ? undefined : totalBytes });
      };
      const outcome = await runner(next.check, count);
      signal?.throwIfAborted();
      count(next.size);
      outcomes[next.index] = outcome;
      await onOutcome?.(outcome, next.check);
    }
  };

  const here: Runner = (check, onBytes) => {
    const own = { signal, onProgress: (now: Progress): void => onBytes(now.bytes) };
    return remote ? runHereOrRemotely(check, { ...settings, remote }, own) : runCounted(check, settings, own);
  };
  await drain(here, all.filter(staysHere).reverse());
  const available = remote || totalBytes < WORTH_THREADS ? undefined : await host.threads();
  const threadCount = Math.min(available?.count(settings.threads) ?? 1, queue.length);
  if (!available || threadCount < 2) {
    await drain(here);
    return outcomes;
  }
  queue.sort((a, b) => a.size - b.size);
  const threads = Array.from({ length: threadCount }, () => new CheckThread(available, { ...settings, threads: 1 }));
  const stop = (): void => {
    queue.length = 0;
    for (const thread of threads) thread.stop();
  };
  signal?.addEventListener("abort", stop);
  try {
    await Promise.all(threads.map((thread) => drain(thread.run)));
    return outcomes;
  } finally {
    signal?.removeEventListener("abort", stop);
    stop();
  }
}
