// All that the command line writes goes through here.
import { inert } from "../library/front-end.ts";
import { reportStream, STANDARD_ERROR, writeStream } from "../library/front-end-node.ts";

const asLines = (lines: string[]): string => lines.map((line) => `${inert(line)}\n`).join("");

/**
 * Data for standard output, as it is; for standard error if an output file has taken that. Returns false if nobody reads
 * any more.
 */
export function emit(data: string | Uint8Array): boolean {
  return writeStream(reportStream, data);
}

/** Lines for standard output. None may start with users' text, which could pass for an answer such as "s VERIFIED". */
export function say(...lines: string[]): void {
  emit(asLines(lines));
}

/** As `say`, but on standard error. */
export function note(...lines: string[]): void {
  writeStream(STANDARD_ERROR, asLines(lines));
}

export function printError(message: string): void {
  try {
    note(`error: ${message}`);
  } catch {
    // Standard error is on a full disk too, so the exit code has to say it alone.
  }
}

/** Overwrites the line that the cursor is on, on standard error. */
export function redraw(line: string): void {
  writeStream(STANDARD_ERROR, `\r${line}\x1b[K`);
}
