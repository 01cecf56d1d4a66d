// One request's share of the isolate's memory.
//
// A timer, a stream or an abort signal belongs to the request that made it. Other requests reach a lease only through
// `admit` and `dismiss`, which resolve promises, and workerd runs what awaits those in the lease's own request.
import { DisposableBuffers, ReusingInstances, SpareMemories } from "../../src/library/front-end-service.ts";
import type { MemoryPool } from "../../src/library/web.ts";
import type { Env } from "../env.ts";
import { HttpError } from "../http/http-error.ts";
import { setting } from "../settings.ts";
import { type Member, Pool } from "./pool.ts";
import { REQUEST_OVERHEAD_BYTES } from "./rules.ts";

const RUNNING_BEAT_MS = 250;
const WAITING_BEAT_MS = 2000;
/** The platform can end a request without running its `finally` blocks. Its heartbeat stops then, too. */
const ABANDONED_AFTER_MS = 30_000;
/** A check has settled once it has run for this many heartbeats without growing by `FAST_GROWTH`. */
const BEATS_TO_SETTLE = { small: 1, large: 12 };
const FAST_GROWTH = 1.2;
/** The pool is asked again only once a check has taken this much more. */
const STEP_BYTES = 250_000;
const RETRY_SECONDS = 2;
/** How many times what it needs an instance may occupy. */
const SPARE_RATIO = { more: 16, usual: 2 };

const pool = new Pool();
const spares = new SpareMemories();

export interface LeaseRequest extends Pick<Member, "client" | "firstBytes" | "isShort"> {
  /** Aborted once the client has left. */
  signal?: AbortSignal;
}

function busy(): HttpError {
  return new HttpError(503, "busy", "Other checks are using the service's memory. Send the request again shortly.", {
    headers: { "Retry-After": String(RETRY_SECONDS) },
  });
}

export class MemoryLease implements MemoryPool, Member {
  readonly client: string;
  readonly firstBytes: number;
  readonly isShort: boolean;
  held = REQUEST_OVERHEAD_BYTES;
  isLarge = false;
  lastBeat = Date.now();
  readonly instances = new ReusingInstances(
    spares,
    (bytes) => bytes * (pool.mayOccupyMore(this) ? SPARE_RATIO.more : SPARE_RATIO.usual),
  );
  readonly buffers = new DisposableBuffers();
  readonly #waitMs: number;
  readonly #ending = new AbortController();
  readonly #dismissal = Promise.withResolvers<void>();
  #isDismissed = false;
  #hasStarted = false;
  /** It may hold this much without waiting, and take this much without asking. */
  #allowed: number;
  #overdrawnUpTo: number;
  #beatsToSettle = BEATS_TO_SETTLE.small;
  #heldAtLastGrowth = 0;
  #heartbeat: ReturnType<typeof setTimeout> | undefined;
  #wake: (() => void) | undefined;
  #waiting: Promise<void> | undefined;

  constructor({ client, firstBytes, isShort }: LeaseRequest, waitSeconds: number) {
    this.client = client;
    this.firstBytes = firstBytes;
    this.isShort = isShort;
    this.#allowed = firstBytes;
    this.#overdrawnUpTo = firstBytes;
    this.#waitMs = waitSeconds * 1000;
    void this.#dismissal.promise.then(() => this.abort(busy()));
  }

  /** Aborted, with the error to answer, when the check must end early. */
  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  get surplus(): number {
    return this.instances.surplus;
  }

  get isUnsettled(): boolean {
    // A small check that has outgrown its place waits to become large, and so cannot grow.
    return this.#beatsToSettle > 0 && (this.isLarge || this.held <= this.firstBytes);
  }

  async start(): Promise<void> {
    await this.#waitAfter(() => pool.join(this));
  }

  take(bytes: number): void {
    if (this.#isDismissed) throw busy();
    this.held += bytes;
    if (this.held <= this.#overdrawnUpTo) return;
    if (!pool.allowOverdraft(this)) {
      this.held -= bytes;
      throw busy();
    }
    this.#overdrawnUpTo = this.held + STEP_BYTES;
  }

  /** As `take`, for a caller that can wait before it allocates. */
  async takeInTurn(bytes: number): Promise<void> {
    this.held += bytes;
    await this.waitForRoom();
  }

  give(bytes: number): void {
    this.held -= bytes;
  }

  waitForRoom(): Promise<void> | undefined {
    if (this.held > this.#allowed) this.#waiting ??= this.#waitAfter(() => pool.askToGrow(this));
    else if (this.#shrink()) pool.review();
    return this.#waiting;
  }

  admit(): void {
    if (this.#hasStarted) {
      if (!this.isLarge || this.held > FAST_GROWTH * this.#heldAtLastGrowth) {
        this.#beatsToSettle = BEATS_TO_SETTLE.large;
        this.#heldAtLastGrowth = this.held;
      }
      this.isLarge = true;
      this.#allowed = this.held + STEP_BYTES;
    }
    this.#hasStarted = true;
    this.#wake?.();
    this.#wake = undefined;
  }

  dismiss(): void {
    this.#isDismissed = true;
    this.#dismissal.resolve();
  }

  abort(reason: HttpError): void {
    this.#ending.abort(reason);
  }

  end(): void {
    clearTimeout(this.#heartbeat);
    this.#isDismissed = true;
    this.instances.closeAll();
    pool.leave(this);
  }

  /** Gives up the right to what it no longer holds. Returns whether there was any. */
  #shrink(): boolean {
    const isSmall = this.held <= this.firstBytes / 2;
    if (!this.isLarge || (!isSmall && this.held > this.#allowed - 4 * STEP_BYTES)) return false;
    this.#allowed = isSmall ? this.firstBytes : this.held + STEP_BYTES;
    this.#overdrawnUpTo = this.#allowed;
    if (isSmall) [this.isLarge, this.#beatsToSettle] = [false, 0];
    return true;
  }

  /** Makes a request of the pool, and waits to be admitted unless that happens at once. */
  #waitAfter(ask: () => void): Promise<void> | undefined {
    if (this.signal.aborted) return Promise.reject(this.signal.reason);
    const { promise, resolve, reject } = Promise.withResolvers<void>();
    this.#wake = resolve;
    ask();
    if (this.#heartbeat === undefined) this.#awaitBeat();
    if (!this.#wake) return undefined;
    const onAbort = (): void => reject(this.signal.reason);
    this.signal.addEventListener("abort", onAbort);
    const patience = setInterval(() => pool.insist(this) || this.abort(busy()), this.#waitMs);
    return promise
      .finally(() => {
        clearInterval(patience);
        this.signal.removeEventListener("abort", onAbort);
      })
      .then(() => {
        this.#waiting = undefined;
        this.#awaitBeat();
      });
  }

  #awaitBeat(): void {
    clearTimeout(this.#heartbeat);
    if (this.#isDismissed) return;
    this.#heartbeat = setTimeout(() => this.#beat(), this.#wake ? WAITING_BEAT_MS : RUNNING_BEAT_MS);
  }

  #beat(): void {
    this.lastBeat = Date.now();
    this.#awaitBeat();
    void reclaimAbandoned();
    if (this.#wake) return;
    if (this.#beatsToSettle > 0) this.#beatsToSettle--;
    if (!this.isUnsettled) this.instances.vacate();
    this.#shrink();
    pool.review();
  }
}

/** An abandoned lease's memories go to the garbage collector, never to another check: it may not really be dead. */
async function reclaimAbandoned(): Promise<void> {
  const silent = (): Member[] =>
    pool.members.filter((member) => Date.now() - (member as MemoryLease).lastBeat > ABANDONED_AFTER_MS);
  if (silent().length === 0) return;
  // If the isolate was kept busy, the heartbeats that are due come first.
  await new Promise((resolve) => setTimeout(resolve, RUNNING_BEAT_MS));
  for (const member of silent()) {
    member.dismiss();
    pool.leave(member);
  }
}

/** Runs `work` with a share of the pool once it is its turn. Throws a 503 if that does not come in time. */
export async function withMemoryLease<T>(
  env: Env,
  request: LeaseRequest,
  work: (lease: MemoryLease) => Promise<T>,
): Promise<T> {
  const lease = new MemoryLease(request, setting(env, "WAIT_SECONDS"));
  const onLeft = (): void => lease.abort(new HttpError(400, "client-left", "The client has closed the connection."));
  request.signal?.addEventListener("abort", onLeft);
  if (request.signal?.aborted) onLeft();
  try {
    await lease.start();
    return await work(lease);
  } finally {
    request.signal?.removeEventListener("abort", onLeft);
    lease.end();
  }
}

export async function memoryInUse(): Promise<{ used: number; waiting: number }> {
  await reclaimAbandoned();
  return { used: pool.usedBytes, waiting: pool.waitingCount };
}
