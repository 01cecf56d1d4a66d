import { writeSync } from "node:fs";
import { FileError } from "./files.ts";

export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;
type Stream = typeof STANDARD_OUTPUT | typeof STANDARD_ERROR;

const RETRY_MS = 2;

/** Where reports go: standard output, unless a file is written there. */
export let reportStream: Stream = STANDARD_OUTPUT;

export function reserveStandardOutput(): void {
  reportStream = STANDARD_ERROR;
}

/** Blocks until all is written, so that output keeps pace with a check. Returns false if nobody reads any more. */
export function writeStream(stream: Stream, data: string | Uint8Array): boolean {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(stream, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE" || code === "EOF") return false;
      if (code !== "EAGAIN")
        throw new FileError("write", `standard ${stream === STANDARD_OUTPUT ? "output" : "error"}`, error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
  return true;
}
