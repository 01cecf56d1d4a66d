import type { LeafFiles } from "../trusted/cubes/leaf.ts";
import type { InputFile } from "../trusted/options.ts";
import type { InputRecord, Verdict } from "../trusted/verdict/types.ts";
export interface VerifiedFile {
    name: string;
    sha256: string;
    /** The signed inputs with this digest. */
    matches: InputRecord[];
}
export interface FileFault {
    code: "digest-mismatch" | "wrong-role";
    message: string;
    file: string;
}
/** Reads each file to its end, and then the leaves. */
export declare function matchFiles(given: InputFile[], leaves: LeafFiles | undefined, verdicts: Verdict[], signal: AbortSignal | undefined): Promise<{
    files: VerifiedFile[];
    faults: FileFault[];
}>;
