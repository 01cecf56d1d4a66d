import type { ClaimFields } from "../claim/claim.ts";
import type { SettableOptions } from "../claim/options.ts";
import type { OutgoingFile } from "./outgoing-files.ts";

/** The options and fields that go to the service, but for files. */
export type SentValues = SettableOptions & Pick<ClaimFields<never>, "problem" | "encoding" | "cubeUnits">;

/** One check for the service to do. */
export interface Submission {
  asked: SentValues;
  files: OutgoingFile[];
  onProgress(bytes: number, totalBytes: number | undefined): void;
}

/** Unknown if there is a pipe among them. */
export function totalSize(files: OutgoingFile[]): number | undefined {
  const total = files.reduce((sum, { size }) => sum + (size ?? Number.NaN), 0);
  return Number.isNaN(total) ? undefined : total;
}
