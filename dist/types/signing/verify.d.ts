import type { LeafFiles } from "../trusted/cubes/leaf.ts";
import type { ByteSource, InputFile } from "../trusted/options.ts";
import type { Envelope } from "../trusted/signatures/dsse.ts";
import { type EnvelopeErrorCode, type SignedVerdict } from "../trusted/signatures/open.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import { type KeySource } from "./keys.ts";
import { type FileFault, type VerifiedFile } from "./match-files.ts";
/** Failures in a named text give that name as their `file`. */
export type EnvelopeSource = Envelope | string | {
    name: string;
    text: string;
};
export interface VerifyRequest {
    /** An envelope or the text of an `.intoto.jsonl` file, or several of these. */
    envelopes: EnvelopeSource | readonly EnvelopeSource[];
    /** The keys to trust: a JWK, a JWKS or SPKI PEM. */
    keys: KeySource;
    /** What every verdict must conclude, as for `check`. */
    expect?: string;
    /** Each must have a signed digest, whatever its name. */
    files?: readonly (InputFile | ByteSource)[];
    /** The leaves of a cube-and-conquer proof, which together must have a signed digest. */
    leaves?: LeafFiles;
    signal?: AbortSignal;
}
export interface VerifyFailure {
    code: EnvelopeErrorCode | "not-verified" | "unexpected-conclusion" | FileFault["code"];
    message: string;
    /** The line of the envelope at fault, in text with several. */
    line?: number;
    /** The name of the file at fault. */
    file?: string;
}
export type { VerifiedFile };
export interface Verification {
    /** Every signature holds, every verdict is verified and as expected, and every file has a signed digest. */
    ok: boolean;
    /** Those whose signatures hold, rejections among them. */
    verdicts: SignedVerdict[];
    files: VerifiedFile[];
    failures: VerifyFailure[];
}
/** Why a verdict is not one to rely on or to release. A shard never is: it says nothing of the whole formula. */
export declare function objectionTo(verdict: Verdict, expect: string | undefined): VerifyFailure | undefined;
/**
 * Verifies signed verdicts without checking any proof again. Whatever the envelopes hold, it resolves; it rejects
 * only for a request that has no meaning (`UsageError`), a stream that fails, or an abort.
 *
 * @example
 * const { ok, failures } = await verify({ envelopes: text, keys: publicJwk, expect: "unsat", files: [formula] });
 */
export declare function verify(request: VerifyRequest): Promise<Verification>;
