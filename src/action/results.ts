// The files that a run leaves behind.
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const VERDICTS_FILE = "verdicts.json";
export const ENVELOPES_FILE = "verdicts.intoto.jsonl";
/** Not an `.intoto.jsonl`, since earlier versions of `verify` take every such file for verdicts. */
export const LIST_FILE = "verdicts.list.dsse.json";
export const ATTESTATIONS_FILE = "verdicts.sigstore.jsonl";
export const NOTES_FILE = "VERDICTS.md";

/** Outside the checkout. The runner empties it after the job. */
export const temporaryFolder = (): string => process.env.RUNNER_TEMP || tmpdir();

/** A new folder in the runner's temporary one. */
export function scratchFolder(): string {
  return mkdtempSync(join(temporaryFolder(), "proofseal-"));
}

export class ResultFiles {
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
