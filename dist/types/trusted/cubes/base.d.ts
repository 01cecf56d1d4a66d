import type { Input } from "../input/input.ts";
import type { Run } from "../run.ts";
/** The formula that the cubes split, parsed. Plain data, so that it can go to other threads. */
export interface Base {
    variables: number;
    clauses: number;
    /** Its clauses, as batches of steps. */
    batches: Int32Array[];
    /** Its text, for the proved engine, which trusts no parser but its own. */
    text?: Uint8Array[];
}
export declare function readBase(run: Run, formula: Input): Promise<Base>;
