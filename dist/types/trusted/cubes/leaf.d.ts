import type { ByteSource, InputFile } from "../options.ts";
import type { Run } from "../run.ts";
import type { Warning } from "../scope.ts";
import type { InputRecord, VerdictError } from "../verdict/types.ts";
import type { Base } from "./base.ts";
import type { CubeUnits } from "./details.ts";
import type { Span } from "./shard.ts";
/** The certificates of the leaves, in any clausal format, compressed or not. */
export interface LeafFiles {
    /** What the verdict calls them all, such as `leaf{n}.lrat`. */
    readonly name: string;
    /** Where leaves are matched to cubes by their order alone: how many there are, which must be one for each cube. */
    readonly count?: number;
    /**
     * The certificate for cube `number`, counted from 1, or `undefined` if there is none. Numbers never go down. Bytes,
     * text, a Blob or a file with a `size` may be asked for twice in a row, to explain a failure.
     */
    open(number: number): InputFile | ByteSource | undefined | Promise<InputFile | ByteSource | undefined>;
}
/** With one file too few, every later leaf would fail on another's cube. One too many would never be read. */
export declare function assertLeafCount({ name, count }: LeafFiles, cubes: number): void;
export interface LeafTask {
    number: number;
    cube: number[];
    /** An earlier refutation of this leaf, which stands if the file is unchanged. */
    finished?: FinishedLeaf;
}
export interface FinishedLeaf {
    sha256: string;
    format: string;
    steps: number;
}
export interface RefutedLeaf extends FinishedLeaf {
    number: number;
    bytes: number;
    warnings: Warning[];
    isResumed: boolean;
    error?: undefined;
}
export interface FailedLeaf {
    number: number;
    status: "rejected" | "undecided";
    error: VerdictError;
    /** Its file, if that was read to its end. */
    record?: InputRecord;
}
export type LeafResult = RefutedLeaf | FailedLeaf;
/** Checks leaves, one at a time. */
export interface Lane {
    /** The results of the first tasks, at least one. It stops early at a failure, or so that others can share the rest. */
    check(tasks: LeafTask[]): Promise<LeafResult[]>;
    close(): void;
}
export interface LeafSetup {
    base: Base;
    units: CubeUnits;
}
/** The key of a method that only our own front ends can supply. */
export declare const OPEN_LANES: unique symbol;
export interface ThreadedLeafFiles extends LeafFiles {
    /** Lanes on other threads, or none where those would not pay. */
    [OPEN_LANES]?(run: Run, setup: LeafSetup, share: Span): Lane[];
}
/** Remembers refuted leaves from one run to the next. */
export interface Journal {
    /** The key that must have signed an entry for it to count. */
    readonly keyId: string | undefined;
    /** Loads what earlier runs finished of `share`. `about` names all that a leaf's result depends on but its file. */
    open(run: Run, about: string, share: Span): Promise<void>;
    recall(number: number): FinishedLeaf | undefined;
    record(leaf: RefutedLeaf): Promise<void>;
}
