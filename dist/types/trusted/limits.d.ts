import { type Failure } from "./failure.ts";
/** Past any of these a check ends `undecided`. `Infinity` lifts a limit. */
export interface Limits {
    /** Bytes held for constraints, tables and buffers. */
    maxMemory: number;
    /** Seconds of wall time. */
    timeout: number;
    /** Distinct variables in use, whatever their numbers. */
    maxVariables: number;
    /** Literals and hints of one step or clause; terms of one constraint. */
    maxStepLength: number;
    /** Subproofs open inside each other. */
    maxDepth: number;
    /** Decimal digits of one number. */
    maxDigits: number;
    /** Bytes of one input after decompression. */
    maxBytes: number;
    /** Counted work, for hosts whose clock stands still: a unit is about a nanosecond of a recent core. */
    maxWork: number;
}
interface LimitDescription {
    code: string;
    option: string;
    /** Ends the sentence "the check needs more than ...". */
    amount: (value: number) => string;
}
export declare const DEFAULT_LIMITS: Readonly<Limits>;
export declare const LIMIT_DESCRIPTIONS: Readonly<Record<keyof Limits, LimitDescription>>;
/** The defaults, overridden by whatever is given. */
export declare function resolveLimits(given?: Partial<Limits>): Limits;
/** `advice` replaces the pointer to the option, for callers whose users cannot set it. */
export declare function limitReached(name: keyof Limits, limits: Limits, advice?: string): Failure;
export {};
