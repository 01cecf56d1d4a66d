import type { ByteSource, CheckOptions, InputFile } from "../trusted/options.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import { type KeySource } from "./keys.ts";
export interface MergeRequest extends Pick<CheckOptions, "expect" | "engine" | "signal"> {
    /** The text of files that hold the shards' envelopes, one a line, or their verdicts as JSON. */
    shards: readonly (InputFile | ByteSource)[];
    /** Takes only shards that one of these keys has signed: a JWK, a JWKS or SPKI PEM. */
    keys?: KeySource;
    /** Takes shards on trust instead. The verdict says so, and cannot be signed. */
    trustUnsigned?: boolean;
}
/**
 * Joins the verdicts of shards. There is one result for each `name` among them, as a manifest gives its checks, so one
 * where they have none; and a single rejection if any file cannot be believed.
 *
 * @example
 * const [verdict] = await mergeShards({ shards: [firstEnvelopeText, secondEnvelopeText], keys: publicJwk });
 */
export declare function mergeShards(request: MergeRequest): Promise<Verdict[]>;
