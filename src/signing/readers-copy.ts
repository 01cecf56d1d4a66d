// A reader's copy of a file, read once: its digest, and what a check would take it for.
import { openInput } from "../advice/open-input.ts";
import { Failure } from "../trusted/failure.ts";
import { detectFormulaFormat } from "../trusted/input/formula-format.ts";
import type { InputFile } from "../trusted/options.ts";
import { withRun } from "../trusted/run.ts";
import type { VerdictError } from "../trusted/verdict/types.ts";

export interface ReadersCopy {
  name: string;
  sha256: string;
  /** As a formula, under this name. */
  format?: string;
  /** Why it has no format, such as that it is a Git LFS pointer. */
  refusal?: VerdictError;
  /** The file once more, if it is no stream. */
  again?: InputFile;
}

export function readCopy(file: InputFile, signal: AbortSignal | undefined): Promise<ReadersCopy> {
  return withRun({ signal }, async (run) => {
    const source = run.add("formula", file);
    const reading = await openInput(source)
      .then((input) => ({ format: detectFormulaFormat(input) }))
      .catch((error: unknown) => {
        if (error instanceof Failure) return { refusal: error.detail };
        throw error;
      });
    await source.drain();
    return { name: file.name, sha256: source.record.sha256 as string, ...reading, again: source.again() };
  });
}
