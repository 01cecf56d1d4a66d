import type { LeafFiles } from "../../trusted/cubes/leaf.ts";
import type { Place } from "../../trusted/verdict/types.ts";
import { type DiskFile } from "./files.ts";
/** Plain data, so that it can go to another thread. */
export interface LeafLocation {
    pattern: string;
    /** Set where a manifest gave the pattern: every leaf must lie in this directory. */
    workspace?: string;
    listedAt?: Place;
    /** What a wildcard matched, so that all threads take the same files. */
    matches?: string[];
}
/** No leaf is named on the command line itself, so one that cannot be had is a rejection, not wrong usage. */
export declare class LeavesOnDisk implements LeafFiles {
    #private;
    readonly name: string;
    readonly count: number | undefined;
    readonly location: LeafLocation;
    constructor(location: LeafLocation);
    /** The leaf's file, under its own name or else with a compression suffix. */
    find(number: number, exists?: (path: string) => boolean): string | undefined;
    open(number: number): DiskFile;
}
