import type { Batch, Rule } from "./rules.ts";
/** What one rule becomes. */
export interface Cost {
    /** New ones. */
    variables: number;
    constraints: number;
    /** Only for limits, so it need not be exact. */
    literals: number;
    longest: number;
}
export declare function cnfCost({ kind, length, bound }: Batch): Cost;
/** Counters take their variables in turn, from `variables + 1` on. */
export declare function clausesOf(rules: Iterable<Rule>, variables: number): Iterable<number[]>;
