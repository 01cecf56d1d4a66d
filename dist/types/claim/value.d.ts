import type { ByteSource, CheckOptions, InputFile } from "../trusted/options.ts";
import type { Run } from "../trusted/run.ts";
import { type Finding, Subject } from "../trusted/statements/instance.ts";
import type { Conclusion, Verdict } from "../trusted/verdict/types.ts";
/** The files are read once each, in the order listed here. Any may be compressed. */
export interface ValueRequest extends Omit<CheckOptions, "format" | "formulaSha256" | "onLrat"> {
    /** Without the parameter that moves: `schur:colors=3`. */
    problem: string;
    value: number;
    /** The `.col` file, if the problem names one. */
    graph?: InputFile | ByteSource;
    /** A model, or a proof that concludes `sat`. */
    witness: InputFile | ByteSource;
    /** One, but for an equitable chromatic number: there one for each smaller count, in ascending order. */
    refutations: (InputFile | ByteSource)[];
}
/** One half of a value. It lists its files when it is made, and is checked when its turn comes. */
export type Part = (subject: Subject) => Promise<Finding>;
export declare function certificatePart(run: Run, file: InputFile | ByteSource): Part;
/** The value holds since the object exists on one side of it and is refuted on the other: see `ValueKind`. */
export declare function establishValue(run: Run, request: Pick<ValueRequest, "problem" | "value" | "graph" | "witness">, addRefutations: () => Part[]): Promise<Conclusion>;
/**
 * Joins a witness and refutations into one verdict on an exact value. Its conclusion is `bounds`, both the value.
 *
 * @example
 * const verdict = await checkValue({ problem: "schur:colors=3", value: 13, witness: model13, refutations: [proof14] });
 * verdict.statement; // "the Schur number S(3) is 13"
 */
export declare function checkValue(request: ValueRequest): Promise<Verdict>;
