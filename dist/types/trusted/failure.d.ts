import type { Place, VerdictError } from "./verdict/types.ts";
/** Ends a check with a verdict other than `verified`. */
export declare class Failure extends Error {
    readonly status: "rejected" | "undecided";
    readonly detail: VerdictError;
    constructor(status: "rejected" | "undecided", detail: VerdictError);
    /** The same failure at `place`, as far as it does not already know better. */
    at(place: Place): Failure;
}
/** The files do not prove the claim. */
export declare function rejected(code: string, message: string, place?: Place): Failure;
/** The files may be right, but this run cannot tell. */
export declare function undecided(code: string, message: string, place?: Place): Failure;
/** Ends a check with no verdict, for a reason that says nothing of the files. The caller gets `cause`. */
export declare class Interruption extends Error {
    constructor(cause: unknown);
}
/** The caller asked for something that has no meaning, such as an unknown expectation. */
export declare class UsageError extends Error {
    readonly name = "UsageError";
}
/** The message of anything thrown. */
export declare function messageOf(error: unknown): string;
