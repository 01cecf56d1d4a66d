export declare const CUBE_UNITS: readonly ["first", "last"];
/** Whether a leaf's formula has the cube's unit clauses before or after the base's clauses. */
export type CubeUnits = (typeof CUBE_UNITS)[number];
/** Share `index` of `count`, numbered from 1. */
export interface Shard {
    index: number;
    count: number;
}
export interface CubeDetails {
    /** The cubes in the file, whichever of them this run checked. */
    count: number;
    units: CubeUnits;
    /** How it was proved that the cubes cover every assignment. Absent where this run did not prove it. */
    cover?: "certificate" | "search";
    /** Literals that no cube agrees with, however the other variables are set. */
    gap?: number[];
    /** The number of the cube whose leaf failed. */
    failed?: number;
    /** Of a shard: what `merge` needs to join it to the others. */
    share?: {
        first: number;
        /** `first - 1` where there are more shards than cubes and this one has none. */
        last: number;
        /** The roots of the whole subtrees that these leaves fill in the tree of digests, from left to right. */
        subtrees: string[];
        /** With a built-in problem: the sentence that all shards together will prove. */
        goal?: string;
    };
    /** Leaves that a journal vouched for, and the key that had signed its entries. */
    resumed?: {
        leaves: number;
        keyId?: string;
    };
    /** Of a merged verdict: on what grounds the shards were believed, and which version checked them. */
    merged?: {
        shards: number;
        trust: "signed" | "unsigned";
        keyIds?: string[];
        version?: string;
    };
}
/** Why this key must not sign a verdict with these details: it would vouch for results that anyone could have written. */
export declare function objectionToSigning(details: CubeDetails | undefined, keyId: string): string | undefined;
