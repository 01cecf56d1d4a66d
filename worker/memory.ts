// One memory budget for all that runs in this isolate.
import type { MemoryPool } from "../src/library/web.ts";
import type { Env } from "./env.ts";
import { HttpError } from "./http/http-error.ts";

/** The rest of the isolate's 128 MB is for the code, the runtime's own buffers and garbage not yet collected. */
export const POOL_BYTES = 76_000_000;
/** What a request holds beyond the memory that the checker counts: read buffers, prefixes of its files, the answer. */
export const REQUEST_OVERHEAD_BYTES = 1_500_000;

const HEARTBEAT_MS = 10_000;
/**
 * A lease with no heartbeat for this long is taken back. It is above the CPU limit, since a busy check can keep the
 * isolate's timers from running for that long.
 */
const ABANDONED_AFTER_MS = 330_000;
const RETRY_SECONDS = 2;

/** Garbage is collected once it is this much, and would take the isolate past `GC_THRESHOLD_BYTES`. */
const GARBAGE_WORTH_COLLECTING = 6_000_000;
const GC_THRESHOLD_BYTES = 48_000_000;

const leases = new Set<MemoryLease>();
let used = 0;
/** Given back since the last collection. */
let garbage = 0;

/**
 * A finished check's WebAssembly memory stays until a full collection, and V8 does not count that memory's growth when
 * it plans one. It does collect before it refuses an allocation, so this asks for one that no machine can make.
 */
function collectGarbage(): void {
  garbage = 0;
  try {
    new ArrayBuffer(Number.MAX_SAFE_INTEGER);
  } catch {
    // Always a RangeError.
  }
}

/** Counts buffers that are dropped at once. V8 lets some 30 MB of them pile up, too much when memory is short. */
export function noteGarbage(bytes: number): void {
  if (used <= GC_THRESHOLD_BYTES) return;
  garbage += bytes;
  if (garbage >= 2 * GARBAGE_WORTH_COLLECTING) collectGarbage();
}

/** One request's share of the pool. It holds only numbers, so nothing of a request is reachable from another. */
export class MemoryLease implements MemoryPool {
  #held = 0;
  lastHeartbeat = Date.now();
  readonly #collects: boolean;

  constructor(collects: boolean) {
    this.#collects = collects;
  }

  take(bytes: number): void {
    if (used + bytes > POOL_BYTES) reclaimAbandoned();
    if (used + bytes > POOL_BYTES || !leases.has(this)) {
      throw new HttpError(503, "busy", "Other checks are using the service's memory. Send the request again shortly.", {
        headers: { "Retry-After": String(RETRY_SECONDS) },
      });
    }
    if (this.#collects && garbage >= GARBAGE_WORTH_COLLECTING && used + bytes + garbage > GC_THRESHOLD_BYTES)
      collectGarbage();
    this.#held += bytes;
    used += bytes;
  }

  give(bytes: number): void {
    const returned = Math.min(bytes, this.#held);
    this.#held -= returned;
    used -= returned;
    garbage += returned;
  }

  end(): void {
    this.give(this.#held);
    leases.delete(this);
  }
}

/** The platform can end a request without running its `finally` blocks. Its timers stop then, too. */
function reclaimAbandoned(): void {
  for (const lease of leases) if (Date.now() - lease.lastHeartbeat > ABANDONED_AFTER_MS) lease.end();
}

/** Runs `work` with a share of the pool, or throws a 503 if there is no room. */
export async function withMemoryLease<T>(env: Env, work: (lease: MemoryLease) => Promise<T>): Promise<T> {
  const lease = new MemoryLease(env.COLLECT_GARBAGE !== "no");
  const heartbeat = setInterval(() => {
    lease.lastHeartbeat = Date.now();
  }, HEARTBEAT_MS);
  leases.add(lease);
  try {
    lease.take(REQUEST_OVERHEAD_BYTES);
    return await work(lease);
  } finally {
    clearInterval(heartbeat);
    lease.end();
  }
}

export function memoryInUse(): number {
  reclaimAbandoned();
  return used;
}
