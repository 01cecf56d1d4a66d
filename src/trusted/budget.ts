import { type Failure, Interruption, undecided } from "./failure.ts";
import { host } from "./host.ts";
import { type Limits, limitReached, resolveLimits } from "./limits.ts";
import type { RunOptions } from "./options.ts";

const WORK_BETWEEN_CLOCK_READS = 1_000_000;
const WORK_BETWEEN_PAUSES = 30_000_000;
const BYTES_BETWEEN_HEAP_CHECKS = 8_000_000;
const EXTENSION_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Holds one check to its limits of memory, work and time, and to its abort signal. */
export class Budget {
  readonly limits: Limits;
  readonly options: RunOptions;
  /** Bytes reserved now. */
  memory = 0;
  /** Units of work spent so far. */
  work = 0;
  #deadline: number;
  #nextClockRead = 0;
  #nextHeapCheck = 8 * BYTES_BETWEEN_HEAP_CHECKS;
  #nextPause = WORK_BETWEEN_PAUSES;

  constructor(options: RunOptions) {
    this.options = options;
    this.limits = resolveLimits(options.limits);
    this.#deadline = Date.now() + this.limits.timeout * 1000;
  }

  /** The failure to throw when `name` is passed. */
  exceeded(name: keyof Limits): Failure {
    return limitReached(name, this.limits, this.options.limitAdvice);
  }

  /** Call before allocating. Whatever is still reserved when the check ends is released then. */
  reserve(bytes: number): void {
    if (this.memory + bytes > this.limits.maxMemory) throw this.exceeded("maxMemory");
    if (this.memory + bytes > this.#nextHeapCheck) this.#assertHeapRoom(this.memory + bytes);
    try {
      this.options.memoryPool?.take(bytes);
    } catch (error) {
      throw new Interruption(error);
    }
    this.memory += bytes;
  }

  release(bytes: number): void {
    // The end of a check releases everything, and a decoder that is still stopping may release its share again.
    const held = Math.min(bytes, this.memory);
    this.memory -= held;
    this.options.memoryPool?.give(held);
  }

  /** Releases all that has been reserved since `memory` had this value. */
  releaseDownTo(bytes: number): void {
    this.release(Math.max(0, this.memory - bytes));
  }

  /** Counts work, about a nanosecond a unit. Cheap: call it from every loop that a file can make long. */
  spend(units: number): void {
    this.work += units;
    if (this.work > this.limits.maxWork) throw this.exceeded("maxWork");
    if (this.work >= this.#nextClockRead) {
      this.#nextClockRead = this.work + WORK_BETWEEN_CLOCK_READS;
      this.#assertRunning();
    }
  }

  /** Lets the event loop turn if it is due, so that an abort is noticed. Reading an input does this by itself. */
  async yieldIfDue(): Promise<void> {
    if (this.work >= this.#nextPause) {
      this.#nextPause = this.work + WORK_BETWEEN_PAUSES;
      await host.pause();
    }
    this.#assertRunning();
  }

  /** Waits for something outside, such as a stalled pipe, but not past the deadline or an abort. */
  waitFor<T>(pending: Promise<T>): Promise<T> {
    const { signal } = this.options;
    const left = Math.max(0, this.#deadline - Date.now());
    if (!signal && left > LONGEST_TIMER_MS) return pending;
    return new Promise<T>((resolve, reject) => {
      const end = (settle: () => void): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", abort);
        settle();
      };
      const fail = (error: unknown): void => end(() => reject(error));
      const abort = (): void => fail(new Interruption(signal?.reason));
      const timer = left > LONGEST_TIMER_MS ? undefined : setTimeout(() => fail(this.exceeded("timeout")), left);
      signal?.addEventListener("abort", abort);
      if (signal?.aborted) abort();
      pending.then((value) => end(() => resolve(value)), fail);
    });
  }

  /** Leaves at least a moment more, for reading the rest of an input once the outcome is settled. */
  extendDeadline(): void {
    this.#deadline = Math.max(this.#deadline, Date.now() + EXTENSION_MS);
  }

  #assertHeapRoom(reserved: number): void {
    this.#nextHeapCheck = reserved + BYTES_BETWEEN_HEAP_CHECKS;
    if (!host.isHeapNearlyFull?.()) return;
    const cure = "raise its limit with NODE_OPTIONS=--max-old-space-size=MEGABYTES";
    throw undecided("limit-memory", `the check needs more of the JavaScript heap than Node gives; ${cure}`);
  }

  #assertRunning(): void {
    if (this.options.signal?.aborted) throw new Interruption(this.options.signal.reason);
    if (Date.now() > this.#deadline) throw this.exceeded("timeout");
  }
}
