import { type CubeUnits, type Shard } from "../trusted/cubes/details.ts";
import { type Journal, type LeafFiles, type ThreadedLeafFiles } from "../trusted/cubes/leaf.ts";
import { Input } from "../trusted/input/input.ts";
import type { ByteSource, CheckOptions, InputFile } from "../trusted/options.ts";
import type { Run } from "../trusted/run.ts";
import type { Conclusion, Verdict } from "../trusted/verdict/types.ts";
/** A cube-and-conquer proof. */
export interface CubeProof {
    /** iCNF: `a literals 0` for each cube. */
    cubes: InputFile | ByteSource;
    leaves: LeafFiles;
    /** A refutation of the negated cubes. Without one, the checker searches for its own. */
    cover?: InputFile | ByteSource;
    /** By default `first`. */
    cubeUnits?: CubeUnits;
    /** Checks one share of the leaves, for `mergeShards`. Shard 1 proves the cover, as does any that is given a `cover`. */
    shard?: Shard;
}
export interface CubeFiles extends CubeProof {
    leaves: ThreadedLeafFiles;
    journal?: Journal;
}
/** The formula, the cubes and the cover are read once each, in this order, and then the leaves. */
export interface CubesRequest extends CheckOptions, CubeProof {
    /** DIMACS. */
    formula: InputFile | ByteSource;
}
/** `goal` is the sentence that the formula's refutation proves, where there is one. */
export type Conquer = (formula: Input, goal?: string) => Promise<Conclusion>;
/** Whoever asks for a shard expects one, unless they say otherwise. */
export declare function cubeOptions(request: CheckOptions & {
    shard?: Shard;
}): CheckOptions;
/** Lists the cubes and the cover among a run's inputs, after the formula. Returns what checks them. */
export declare function addCubes(run: Run, files: CubeFiles): Conquer;
/** As `checkCubes`, for front ends, which may have a journal. */
export declare function checkCubeFiles(formula: InputFile | ByteSource, files: CubeFiles, options: CheckOptions): Promise<Verdict>;
/**
 * Checks a cube-and-conquer proof, or one shard of it. It resolves and rejects as `check` does.
 *
 * @example
 * const leaves = { name: "leaf{n}.lrat", open: async (n) => (await bucket.get(`leaf${n}.lrat`))?.body };
 * const verdict = await checkCubes({ formula, cubes, leaves });
 */
export declare function checkCubes(request: CubesRequest): Promise<Verdict>;
