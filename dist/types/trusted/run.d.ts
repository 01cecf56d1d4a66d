import { Budget } from "./budget.ts";
import { Source } from "./input/source.ts";
import type { InputFile } from "./options.ts";
import type { InputRecord, InputRole, Stats, VerdictDetails } from "./verdict/types.ts";
/** One check under way: its budget, its inputs, and all that its verdict will report but the outcome. */
export declare class Run extends Budget {
    #private;
    readonly stats: Stats;
    readonly details: VerdictDetails;
    /** The verdict's `inputs`. `add` keeps a file's record up to date; other records may be pushed. */
    readonly records: InputRecord[];
    readonly sources: Source[];
    /** Kept up to date by the checker, for progress. */
    liveConstraints: number;
    /** Lists a file among the inputs. Nothing is read until `Input.open`; files are read in the order added. */
    add(role: InputRole, file: InputFile): Source;
    /** Keeps the first message of each kind, and counts the rest. */
    warn(kind: string, message: string, count?: number): void;
    get warnings(): string[];
    /** Lets go of every input and all memory. */
    close(): void;
}
