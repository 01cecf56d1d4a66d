import { ClausalChecker } from "../trusted/clausal/checker.ts";
import type { Input } from "../trusted/input/input.ts";
import type { Run } from "../trusted/run.ts";
import type { Conclusion } from "../trusted/verdict/types.ts";
/** Each file is opened only once the one before it is read to its end, so they may share one stream. */
export interface Pair {
    formula: Input;
    certificate(): Promise<Input>;
    outputFormula?: () => Promise<Input>;
}
export interface Established {
    conclusion: Conclusion;
    /** After `sat`: the model's value of DIMACS variable n, or of the OPB variable `xn`. */
    valueOf(variable: number): boolean | undefined;
}
/** A CNF formula that has been read to its end, and its certificate, opened but unread. */
export interface LoadedCnf {
    format: "dimacs";
    checker: ClausalChecker;
    /** The formula's text, under the proved engine, whose own parser reads it again. */
    text: Uint8Array[] | undefined;
    certificate: Input;
}
/** How far a pair has been read when it turns out to need cutting planes. */
export type PseudoBooleanStart = {
    format: "opb" | "wcnf";
} | LoadedCnf;
/** Returns only what the certificate proves; throws a `Failure` otherwise. */
export declare function checkPair(run: Run, pair: Pair): Promise<Established>;
