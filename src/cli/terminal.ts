// All that the command line writes goes through here.
import { writeSync } from "node:fs";
import { inert } from "../library/front-end.ts";

const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
const RETRY_MS = 2;

/** Blocks until all is written, so that output keeps pace with a check. Returns false if nobody reads any more. */
function writeAll(descriptor: number, data: string | Uint8Array): boolean {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE" || code === "EOF") return false;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
  return true;
}

const asLines = (lines: string[]): string => lines.map((line) => `${inert(line)}\n`).join("");

/** Data for standard output, as it is. Returns false if nobody reads any more. */
export function emit(data: string | Uint8Array): boolean {
  return writeAll(STANDARD_OUTPUT, data);
}

/** Lines for standard output. None may start with users' text, which could pass for an answer such as "s VERIFIED". */
export function say(...lines: string[]): void {
  emit(asLines(lines));
}

/** As `say`, but on standard error. */
export function note(...lines: string[]): void {
  writeAll(STANDARD_ERROR, asLines(lines));
}

export function printError(message: string): void {
  note(`error: ${message}`);
}

/** Overwrites the line that the cursor is on, on standard error. */
export function redraw(line: string): void {
  writeAll(STANDARD_ERROR, `\r${line}\x1b[K`);
}
