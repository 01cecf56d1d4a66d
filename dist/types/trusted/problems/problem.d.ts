import type { Budget } from "../budget.ts";
import type { Graph } from "./graphs.ts";
import type { EncodingFormat } from "./rules.ts";
import { type EncodingSize } from "./size.ts";
import { type ProblemSpec } from "./spec.ts";
import { type Witness } from "./witness.ts";
/** A built-in problem, ready to be encoded and to judge models. */
export declare class Problem {
    #private;
    readonly spec: ProblemSpec;
    /** The parameters by name, with the graph read. */
    readonly values: Readonly<Record<string, unknown>>;
    /** The content of `spec.graphFile`, if there is one. */
    readonly graph: Graph | undefined;
    constructor(spec: ProblemSpec, graph?: Graph);
    /** How many variables describe the object. A CNF's counters add more. */
    get variables(): number;
    /** Fails `undecided`, naming the size, if the encoding does not fit the budget's limits. */
    size(format: EncodingFormat, budget: Budget): EncodingSize;
    /** The formula's text, made as it is read. Fails at once where `size` does. */
    encode(format: EncodingFormat, budget: Budget): Iterable<Uint8Array>;
    /** The object that a model of either encoding describes, checked directly. Call `size` or `encode` first. */
    witness(model: (variable: number) => boolean | undefined, budget: Budget): Witness;
    /** The sentence that a witness or a refutation proves. */
    statement(conclusion: "sat" | "unsat"): string;
}
