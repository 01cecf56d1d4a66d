import { type Failure } from "./failure.ts";
import { type Limits } from "./limits.ts";
import type { CheckOptions } from "./options.ts";
/** Holds one check to its limits of memory, work and time, and to its abort signal. */
export declare class Budget {
    #private;
    readonly limits: Limits;
    readonly options: CheckOptions;
    /** Bytes reserved now. */
    memory: number;
    /** Units of work spent so far. */
    work: number;
    constructor(options: CheckOptions);
    /** The failure to throw when `name` is passed. */
    exceeded(name: keyof Limits): Failure;
    /** Call before allocating. Whatever is still reserved when the check ends is released then. */
    reserve(bytes: number): void;
    release(bytes: number): void;
    /** Counts work, about a nanosecond a unit. Cheap: call it from every loop that a file can make long. */
    spend(units: number): void;
    /** Lets the event loop turn if it is due, so that an abort is heard. Reading an input does this by itself. */
    yieldIfDue(): Promise<void>;
    /** Waits for something outside, such as a stalled pipe, but not past the deadline or an abort. */
    waitFor<T>(pending: Promise<T>): Promise<T>;
    /** For reading the rest of the inputs once the outcome is settled. */
    liftDeadline(): void;
}
