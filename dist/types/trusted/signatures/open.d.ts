import { type PublicJwk } from "../../signing/keys.ts";
import { type DatedVerdict } from "./statement.ts";
export type EnvelopeErrorCode = "malformed-envelope" | "no-signature" | "unknown-key" | "bad-signature" | "foreign-statement";
/** An envelope vouches for nothing. */
export declare class EnvelopeError extends Error {
    readonly name = "EnvelopeError";
    readonly code: EnvelopeErrorCode;
    constructor(code: EnvelopeErrorCode, message: string);
}
export interface SignedVerdict {
    verdict: DatedVerdict;
    /** The thumbprints of the keys that signed it. */
    keyIds: string[];
}
export interface Unopened {
    envelope: unknown;
    /** What reads as its verdict but is unsigned: `verdict`, as in the service's answer, or a whole with a `conclusion`. */
    copies?: unknown[];
    line?: number;
}
/**
 * The envelopes in a file, unopened: one a line, or one JSON document that is an envelope, an array of them or the
 * service's answer. A line that is not JSON gives `undefined`, which `openEnvelope` refuses.
 */
export declare function splitEnvelopes(text: string): Unopened[];
/**
 * The verdict in an envelope, whatever its status, if there is a signature and every signature is by one of `keys`.
 * Throws an `EnvelopeError` otherwise. The payload is parsed only afterwards, from the very bytes that were signed.
 */
export declare function openEnvelope(envelope: unknown, keys: readonly PublicJwk[]): Promise<SignedVerdict>;
