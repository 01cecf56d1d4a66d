export declare const ENCODING_FORMATS: readonly ["cnf", "opb"];
export type EncodingFormat = (typeof ENCODING_FORMATS)[number];
/** Only a clause has negative literals. */
export type Rule = {
    kind: "clause" | "at-most-one" | "exactly-one";
    literals: number[];
} | {
    kind: "at-least";
    literals: number[];
    bound: number;
} | {
    kind: "at-most";
    literals: number[];
    bound: number;
    weights?: readonly number[];
};
/** `count` rules of one shape: all that their size depends on. */
export interface Batch {
    count: number;
    kind: Rule["kind"];
    length: number;
    /** 1 if left out. */
    bound?: number;
    /** The sum of one rule's weights; its length if left out. */
    weight?: number;
}
export declare function clause(literals: number[]): Rule;
/** Not all of these variables are true. */
export declare function notAll(variables: number[]): Rule;
/** `make(1)` to `make(count)`. */
export declare function tabulate<T>(count: number, make: (index: number) => T): T[];
/** One variable for each row and column, numbered row by row from 1: "number `row` has color `column`". */
export declare class Grid {
    readonly rows: number;
    readonly columns: number;
    constructor(rows: number, columns: number);
    get variables(): number;
    at(row: number, column: number): number;
    column(column: number): number[];
    eachRow(kind: "clause" | "exactly-one"): Iterable<Rule>;
    rowBatch(kind: "clause" | "exactly-one"): Batch;
    /** For each row its first true column, or 0. */
    choices(isTrue: (variable: number) => boolean): number[];
}
