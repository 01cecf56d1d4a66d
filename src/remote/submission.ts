import type { OutgoingFile } from "./outgoing-files.ts";

/** The options that go to the service, under its names for them. */
export type Asked = Partial<
  Record<"name" | "expect" | "engine" | "format" | "formulaSha256" | "problem" | "encoding" | "cubeUnits", string>
>;

/** One check for the service to do. */
export interface Submission {
  asked: Asked;
  files: OutgoingFile[];
  onProgress(bytes: number, totalBytes: number | undefined): void;
}

/** Unknown if there is a pipe among them. */
export function totalSize(files: OutgoingFile[]): number | undefined {
  const total = files.reduce((sum, { size }) => sum + (size ?? Number.NaN), 0);
  return Number.isNaN(total) ? undefined : total;
}
