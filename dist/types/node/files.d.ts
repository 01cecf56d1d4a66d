import type { InputFile } from "../core/options.ts";
/** A file cannot be read or written, whatever it holds. */
export declare class FileError extends Error {
    readonly name = "FileError";
    readonly path: string;
    constructor(verb: "read" | "write", path: string, cause: unknown);
}
/**
 * A file or pipe as an input of `check`, opened at its first read. Throws a `FileError` if there is none.
 *
 * @example
 * await check({ formula: fromFile("php.cnf"), certificate: fromFile("php.lrat.xz") });
 */
export declare function fromFile(path: string, name?: string): InputFile;
/** As `fromFile`, but "-" is standard input. */
export declare function fromArgument(path: string): InputFile;
