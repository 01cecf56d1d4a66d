import type { Established } from "../../claim/pair.ts";
import { Input } from "../input/input.ts";
import type { ByteSource, InputFile } from "../options.ts";
import type { Graph } from "../problems/graphs.ts";
import { Problem } from "../problems/problem.ts";
import type { EncodingFormat } from "../problems/rules.ts";
import type { ProblemSpec } from "../problems/spec.ts";
import type { Witness } from "../problems/witness.ts";
import type { Run } from "../run.ts";
import type { InputRecord } from "../verdict/types.ts";
/** What a certificate settles about a problem. */
export interface Finding {
    kind: "sat" | "unsat";
    statement: string;
    witness?: Witness;
}
/** Lists the problem's graph file among the inputs, and returns the function that reads it. Call it first. */
export declare function addGraph(run: Run, { graphFile }: ProblemSpec, file: InputFile | ByteSource | undefined): () => Promise<Graph | undefined>;
/** A built-in problem within one check. */
export declare class Subject {
    #private;
    readonly problem: Problem;
    private constructor();
    static of(run: Run, spec: ProblemSpec, graph: Graph | undefined): Promise<Subject>;
    /** The encoding, which the verdict does not list. */
    encoding(format: EncodingFormat): Promise<Input>;
    /** Runs `use` on the encoding. If that is read to its end, it is the verdict's formula, listed ahead of `next`. */
    asFormula<T>(format: EncodingFormat, use: (formula: Input) => Promise<T>, next?: InputRecord): Promise<T>;
    /**
     * What follows from a result about an encoding. A refutation carries over since every object gives a model; a model
     * counts only once the object that it describes has passed the direct check.
     */
    find({ conclusion, valueOf: model }: Established): Finding;
}
/** Puts a finding into the verdict. */
export declare function report(run: Run, { kind, statement, witness }: Finding): {
    kind: "sat" | "unsat";
};
