// Shares claims out among threads.
import { statSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { type Claim, type Outcome, type Settings, storedPathsOf } from "../disk/check.ts";
import { checkClaim } from "../disk/run-check.ts";
import { distributed } from "../hosts/node/distribution.ts";
import { threadsFor } from "../hosts/node/thread-count.ts";
import { messageOf } from "../trusted/failure.ts";
import type { Progress } from "../trusted/options.ts";

/** Below this many bytes in all, starting threads takes longer than it saves. */
const WORTH_THREADS = 1 << 20;

export type ThreadMessage = { bytes: number } | { outcome: Outcome };

export interface BatchHooks {
  signal?: AbortSignal;
  onProgress?: (progress: Pick<Progress, "bytes" | "totalBytes">) => void;
  /** Called in the order in which checks end, and awaited. */
  onOutcome?: (outcome: Outcome, claim: Claim) => void | Promise<void>;
}

type Checker = (claim: Claim, onBytes: (bytes: number) => void) => Promise<Outcome>;

/** The bytes of a claim's files, but for its leaves. */
export function sizeOf(claim: Claim): number {
  let size = 0;
  for (const path of storedPathsOf(claim)) {
    try {
      size += statSync(path).size;
    } catch {
      // Its check says what is wrong with it.
    }
  }
  return size;
}

/** A worker thread that checks one claim at a time, and is replaced if it dies. */
class Thread {
  readonly #settings: Settings;
  #worker: Worker | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  readonly check: Checker = async (claim, onBytes) => {
    this.#worker ??= new Worker(distributed("check-thread.js"), { workerData: this.#settings, execArgv: [] });
    const worker = this.#worker;
    try {
      return await new Promise<Outcome>((resolve, reject) => {
        for (const event of ["message", "error", "exit"]) worker.removeAllListeners(event);
        worker.on("message", (sent: ThreadMessage) => ("bytes" in sent ? onBytes(sent.bytes) : resolve(sent.outcome)));
        worker.on("error", reject).on("exit", () => reject(new Error("it stopped")));
        worker.postMessage(claim);
      });
    } catch (cause) {
      this.#worker = undefined;
      const code =
        (cause as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY" ? "limit-memory" : "internal-error";
      const error = { code, message: `the checking thread failed: ${messageOf(cause)}`, input: claim.certificate };
      return checkClaim({ ...claim, fault: { status: "undecided", error } }, this.#settings);
    }
  };

  readonly stop = (): void => void this.#worker?.terminate();
}

/** Checks claims side by side, the largest first. The outcomes are in the order of the claims. */
export async function checkClaims(claims: Claim[], settings: Settings, hooks: BatchHooks = {}): Promise<Outcome[]> {
  const { signal, onProgress, onOutcome } = hooks;
  const all = claims.map((claim, index) => ({ claim, index, size: sizeOf(claim) }));
  // The leaves of cubes keep all threads busy by themselves, and a fault takes no work.
  const staysHere = ({ claim }: (typeof all)[number]): boolean =>
    claim.cubes !== undefined || claim.fault !== undefined;
  // Queues are taken from the end, since taking from the front of a long array moves all of it.
  const queue = all.filter((each) => !staysHere(each)).reverse();
  const totalBytes = all.reduce((sum, { size }) => sum + size, 0);
  const outcomes: Outcome[] = [];
  let bytes = 0;
  const drain = async (checker: Checker, from = queue): Promise<void> => {
    for (let next = from.pop(); next; next = from.pop()) {
      signal?.throwIfAborted();
      let counted = 0;
      const count = (read: number): void => {
        bytes += read - counted;
        counted = read;
        onProgress?.({ bytes, totalBytes: bytes > totalBytes ? undefined : totalBytes });
      };
      const outcome = await checker(next.claim, count);
      signal?.throwIfAborted();
      count(next.size);
      outcomes[next.index] = outcome;
      await onOutcome?.(outcome, next.claim);
    }
  };

  const here: Checker = (claim, onBytes) =>
    checkClaim(claim, settings, { signal, onProgress: (now) => onBytes(now.bytes) });
  await drain(here, all.filter(staysHere).reverse());
  const threadCount = Math.min(threadsFor(settings.threads), queue.length);
  if (settings.remote || threadCount < 2 || totalBytes < WORTH_THREADS) {
    await drain(here);
    return outcomes;
  }
  queue.sort((a, b) => a.size - b.size);
  const threads = Array.from({ length: threadCount }, () => new Thread({ ...settings, threads: 1 }));
  const stop = (): void => {
    queue.length = 0;
    for (const thread of threads) thread.stop();
  };
  signal?.addEventListener("abort", stop);
  try {
    await Promise.all(threads.map((thread) => drain(thread.check)));
    return outcomes;
  } finally {
    signal?.removeEventListener("abort", stop);
    stop();
  }
}
