import type { LeafFiles } from "../../core/cubes/leaf.ts";
import type { InputFile } from "../../core/options.ts";
import type { Place } from "../../core/verdict/types.ts";
/** Plain data, so that it can go to another thread. */
export interface LeafLocation {
    pattern: string;
    /** Set where a manifest gave the pattern: every leaf must lie in this directory. */
    workspace?: string;
    listedAt?: Place;
}
/** No leaf is named on the command line itself, so one that cannot be had is a rejection, not wrong usage. */
export declare class LeavesOnDisk implements LeafFiles {
    readonly name: string;
    readonly location: LeafLocation;
    constructor(location: LeafLocation);
    /** The leaf's file, under its own name or else with a compression suffix. */
    find(number: number): string | undefined;
    open(number: number): InputFile;
}
