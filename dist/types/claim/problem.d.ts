import type { ByteSource, CheckOptions, InputFile } from "../trusted/options.ts";
import { type EncodingFormat } from "../trusted/problems/rules.ts";
import type { Run } from "../trusted/run.ts";
import { Subject } from "../trusted/statements/instance.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
/** The files are read once each, in the order listed here. Any may be compressed. */
export interface ProblemRequest extends CheckOptions {
    /** Such as `schur:colors=3,n=14`. */
    problem: string;
    /** The `.col` file, if the problem names one. */
    graph?: InputFile | ByteSource;
    /** Not needed. If given, it must be the problem's encoding. */
    formula?: InputFile | ByteSource;
    /** A refutation of either encoding, or a model. */
    certificate: InputFile | ByteSource;
    /** Which encoding the certificate is of. By default the certificate tells. */
    encoding?: EncodingFormat;
}
export declare function assertEncodingFormat(format: EncodingFormat | undefined): void;
/**
 * As `check`, but the checker makes the formula itself. The verdict's `statement` is the sentence proved, and after a
 * model its `witness` is the object found.
 *
 * @example
 * const verdict = await checkProblem({ problem: "schur:colors=2,n=4", certificate: "v 1 -2 -3 4 -5 6 7 -8 0\n" });
 * verdict.witness; // { kind: "number-coloring", colors: 2, coloring: [1, 2, 2, 1] }
 */
export declare function checkProblem(request: ProblemRequest): Promise<Verdict>;
/** Lists the graph and the formula among the inputs, where there are such files. Returns what reads them. */
export declare function addProblem(run: Run, request: Pick<ProblemRequest, "problem" | "graph" | "formula" | "encoding">): () => Promise<{
    subject: Subject;
    encoding?: EncodingFormat;
}>;
