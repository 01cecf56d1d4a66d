// One memory budget for all that runs in this isolate.
import type { MemoryPool } from "../src/library/web.ts";
import type { Env } from "./env.ts";
import { Problem } from "./http/problem.ts";

/** The rest of the isolate's 128 MB is for the code, the runtime's own buffers and garbage not yet collected. */
export const POOL_BYTES = 76_000_000;
/** What a request holds beside the checker's own count: read buffers, prefixes of its files, the answer. */
export const BASE_SHARE = 1_500_000;

const HEARTBEAT_MS = 10_000;
/** Longer than one invocation may keep the isolate's timers from running. */
const ABANDONED_AFTER_MS = 330_000;
const RETRY_SECONDS = 2;

/** Garbage is collected once it is this much, and would take the isolate past `CROWDED_BYTES`. */
const GARBAGE_WORTH_COLLECTING = 6_000_000;
const CROWDED_BYTES = 48_000_000;

const leases = new Set<Lease>();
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

/** For buffers that are dropped at once. V8 lets some 30 MB of them pile up, which is too much in a crowded isolate. */
export function noteGarbage(bytes: number): void {
  if (used <= CROWDED_BYTES) return;
  garbage += bytes;
  if (garbage >= 2 * GARBAGE_WORTH_COLLECTING) collectGarbage();
}

/** One request's share. It holds numbers only, so nothing of a request is reachable from another. */
export class Lease implements MemoryPool {
  #held = 0;
  lastHeartbeat = Date.now();
  readonly #collects: boolean;

  constructor(collects: boolean) {
    this.#collects = collects;
  }

  take(bytes: number): void {
    if (used + bytes > POOL_BYTES) reclaimAbandoned();
    if (used + bytes > POOL_BYTES || !leases.has(this)) {
      throw new Problem(503, "busy", "Other checks are using the service's memory. Send the request again shortly.", {
        headers: { "Retry-After": String(RETRY_SECONDS) },
      });
    }
    if (this.#collects && garbage >= GARBAGE_WORTH_COLLECTING && used + bytes + garbage > CROWDED_BYTES)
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
export async function withLease<T>(env: Env, work: (lease: Lease) => Promise<T>): Promise<T> {
  const lease = new Lease(env.COLLECT_GARBAGE !== "no");
  const heartbeat = setInterval(() => {
    lease.lastHeartbeat = Date.now();
  }, HEARTBEAT_MS);
  leases.add(lease);
  try {
    lease.take(BASE_SHARE);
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
