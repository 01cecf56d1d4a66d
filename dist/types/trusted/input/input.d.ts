import type { InputRecord } from "../verdict/types.ts";
import type { Source } from "./source.ts";
/** Formats are told from this many bytes, so that the choice does not depend on where chunks end. */
export declare const PREFIX_LENGTH: number;
/** One file's content: decompressed, and in UTF-8 with no mark if it came as Unicode text. */
export declare class Input {
    #private;
    readonly record: InputRecord;
    /** The first `PREFIX_LENGTH` bytes. `read` gives them too. */
    prefix: Uint8Array;
    /** Where the prefix starts in the content: past what `skip` dropped. */
    readonly start: {
        line: number;
        byte: number;
    };
    private constructor();
    static open(source: Source): Promise<Input>;
    get name(): string;
    /** Of the file as given, if known. */
    get size(): number | undefined;
    /** The next bytes, valid until the next call and not to be changed; `undefined` at the end. */
    read(): Promise<Uint8Array | undefined>;
    /** Before any `read`: drops the first `length` bytes of the prefix, and fills it up again. */
    skip(length: number): Promise<void>;
    /** Returns a list that gains a copy of each chunk read from now on, charged to the budget. */
    keepCopy(): Uint8Array[];
    /** Reads to the end, so that the digest is whole and a damaged archive is noticed. */
    finish(): Promise<void>;
}
