import type { InputFile } from "../../trusted/options.ts";
/** A file cannot be read or written, whatever it holds. */
export declare class FileError extends Error {
    readonly name = "FileError";
    readonly path: string;
    constructor(verb: "read" | "write", path: string, cause: unknown);
}
export interface DiskFile extends InputFile {
    readonly data: AsyncIterable<Uint8Array>;
    /** When it was last written, in milliseconds. */
    readonly modified?: number;
}
/**
 * A file or pipe as an input of `check`, opened at its first read. Throws a `FileError` if there is none.
 *
 * @example
 * await check({ formula: fromFile("php.cnf"), certificate: fromFile("php.lrat.xz") });
 */
export declare function fromFile(path: string, name?: string): InputFile;
