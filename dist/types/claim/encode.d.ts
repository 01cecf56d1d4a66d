import type { ByteSource, CheckOptions, InputFile } from "../trusted/options.ts";
import type { EncodingFormat } from "../trusted/problems/rules.ts";
export interface EncodeRequest extends Pick<CheckOptions, "limits" | "signal"> {
    problem: string;
    /** The `.col` file, if the problem names one. */
    graph?: InputFile | ByteSource;
    /** `cnf` by default. */
    format?: EncodingFormat;
}
/**
 * The formula of a built-in problem, made as it is read. Before the first bytes it throws if the problem or its graph
 * is faulty, or if the formula would not fit the limits.
 *
 * @example
 * await pipeline(encode({ problem: "ramsey:s=3,t=4,n=9" }), createWriteStream("r34.cnf"));
 */
export declare function encode(request: EncodeRequest): AsyncIterable<Uint8Array>;
