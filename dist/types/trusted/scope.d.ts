import type { Budget } from "./budget.ts";
import type { CheckOptions } from "./options.ts";
import { Run } from "./run.ts";
export interface Warning {
    kind: string;
    message: string;
    count: number;
}
/**
 * A part of a check, such as one leaf. It draws on its parent's limits, but keeps its own inputs, counts and warnings,
 * and `close` gives back all the memory that it took.
 */
export declare class Scope extends Run {
    #private;
    constructor(parent: Budget, overrides?: CheckOptions);
    reserve(bytes: number): void;
    release(bytes: number): void;
    spend(units: number): void;
    yieldIfDue(): Promise<void>;
    waitFor<T>(pending: Promise<T>): Promise<T>;
    warn(kind: string, message: string, count?: number): void;
    /** The warnings since the last call, each said of `subject`. */
    takeWarnings(subject: string): Warning[];
    close(): void;
}
/** Runs `action` in a scope, and closes that however it ends. */
export declare function within<T>(parent: Budget, overrides: CheckOptions, action: (scope: Scope) => Promise<T>): Promise<T>;
