import { type Lane, type LeafFiles, type LeafResult, type LeafSetup, OPEN_LANES, type ThreadedLeafFiles } from "../../trusted/cubes/leaf.ts";
import type { Span } from "../../trusted/cubes/shard.ts";
import { Failure } from "../../trusted/failure.ts";
import type { CheckOptions } from "../../trusted/options.ts";
import type { Run } from "../../trusted/run.ts";
import { type LeafLocation, LeavesOnDisk } from "./leaf-files.ts";
export interface ThreadData {
    setup: LeafSetup;
    location: LeafLocation;
    options: CheckOptions;
}
export type ThreadReply = {
    results: LeafResult[];
} | {
    failure: Pick<Failure, "status" | "detail">;
} | {
    unreadable: string;
    reason: string;
};
export declare class ThreadedLeaves extends LeavesOnDisk implements ThreadedLeafFiles {
    #private;
    [OPEN_LANES](run: Run, setup: LeafSetup, share: Span): Lane[];
}
/**
 * Files on disk as the `leaves` of `checkCubes`, which then checks them on all cores, or on its `threads`. The pattern
 * has `{n}` for the cube's number, or a `*`, which takes the files that fit in natural order.
 *
 * @example
 * await checkCubes({ formula: fromFile("a.cnf"), cubes: fromFile("a.icnf"), leaves: fromPattern("leaf{n}.lrat") });
 */
export declare function fromPattern(pattern: string): LeafFiles;
