// The files that a run leaves behind.
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const VERDICTS_FILE = "verdicts.json";
export const ENVELOPES_FILE = "verdicts.intoto.jsonl";
export const ATTESTATIONS_FILE = "verdicts.sigstore.jsonl";

/** A new folder outside the checkout, which the runner empties after the job. */
export function scratchFolder(): string {
  return mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "proofseal-"));
}

export class Results {
  readonly folder: string = scratchFolder();
  readonly paths: string[] = [];

  /** Returns the file's path. */
  add(name: string, content: string): string {
    const path = join(this.folder, name);
    writeFileSync(path, content);
    this.paths.push(path);
    return path;
  }
}
