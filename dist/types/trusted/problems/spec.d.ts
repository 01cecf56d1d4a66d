import type { Definition } from "./definition.ts";
import { type Graph } from "./graphs.ts";
/** A problem string that has been checked. Its graph file, if it names one, has not been read. */
export interface ProblemSpec {
    /** The canonical spelling. */
    text: string;
    definition: Definition;
    values: Readonly<Record<string, unknown>>;
    /** The path of the `.col` file, as written. */
    graphFile?: string;
}
/** Throws a `UsageError` that says how to mend the string. */
export declare function parseProblem(text: string): ProblemSpec;
export declare function splitProblem(text: string): {
    definition: Definition;
    given: Map<string, string>;
};
export declare function specOf(definition: Definition, given: ReadonlyMap<string, string>): ProblemSpec;
/** The spec's values, with `graph` in the place of its graph file. */
export declare function valuesWith({ values, graphFile }: ProblemSpec, graph: Graph | undefined): Record<string, unknown>;
