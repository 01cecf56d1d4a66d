import type { Budget } from "../budget.ts";
import { type Chunks } from "../host.ts";
import type { ByteSource, InputFile } from "../options.ts";
import type { InputRecord, InputRole } from "../verdict/types.ts";
/** Bare bytes are named after their role, or keep the name of a `File`. */
export declare function asInputFile(role: InputRole, given: InputFile | ByteSource | undefined): InputFile;
/** The check that a source belongs to. */
interface Owner {
    totalBytes(): number | undefined;
    onRead(): void;
}
/** One file's bytes as given, counted and hashed on their way through. */
export declare class Source {
    #private;
    readonly budget: Budget;
    readonly record: InputRecord;
    readonly size: number | undefined;
    constructor(budget: Budget, role: InputRole, file: InputFile, owner?: Owner);
    /** The next bytes, never none, valid until the next call; `undefined` at the end. */
    read(): Promise<Uint8Array | undefined>;
    chunks(): Chunks;
    /** Hashes whatever is left. */
    drain(): Promise<void>;
    /** Tells the producer to stop. Not awaited, since a stalled producer would never answer. */
    close(): void;
}
export {};
