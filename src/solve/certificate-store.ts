// Where `--keep` puts a solver's certificate.
import { existsSync, statSync } from "node:fs";
import { PROOF_SYSTEMS } from "../advice/systems/index.ts";
import { openFile } from "../hosts/node/files.ts";
import {
  assertNoOverwrite,
  assertWritable,
  isStandardOutput,
  isStream,
  OutputFile,
} from "../hosts/node/output-file.ts";
import { UsageError } from "../trusted/failure.ts";

/** A path, or one that gets the ending of the certificate's format, such as `.lrat`, once that is known. */
export type KeepTarget = string | { stem: string };

function pathOf(target: KeepTarget, format?: string): string {
  if (typeof target === "string") return target;
  const known = PROOF_SYSTEMS.flatMap(({ formats }) => formats).find(({ name }) => name === format);
  return `${target.stem}.${format === "model" ? "sol" : (known?.endings[0] ?? "proof")}`;
}

/** Call before the solver starts, since it may take hours. */
export function assertKeepable(target: KeepTarget, inputs: (string | undefined)[]): void {
  const path = pathOf(target);
  if (existsSync(path) && statSync(path).isDirectory())
    throw new UsageError(`--keep takes a file for one formula, and ${path} is a directory`);
  assertNoOverwrite({ "--keep": path }, inputs);
  assertWritable(path);
}

export class CertificateStore {
  readonly #target: KeepTarget;
  /** A stream cannot take back a proof that a model replaces, so what is meant for one waits in this file. */
  readonly #spool: string | undefined;
  #file: OutputFile | undefined;

  constructor(target: KeepTarget, spool: string) {
    this.#target = target;
    this.#spool = isStream(pathOf(target)) ? spool : undefined;
  }

  /** Copies `chunks` as they are read, in place of any earlier ones, and passes on the bytes as they are stored. */
  take(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncIterable<Uint8Array> {
    this.discard();
    this.#file = new OutputFile(this.#spool ?? pathOf(this.#target));
    return this.#file.tee(chunks);
  }

  /** Returns the name that the certificate now has. */
  async keep(format: string): Promise<string> {
    const path = pathOf(this.#target, format);
    if (this.#spool !== undefined) {
      this.#file?.keep();
      this.#file = new OutputFile(path);
      for await (const chunk of openFile(this.#spool).data) this.#file.write(chunk);
    }
    this.#file?.keep(typeof this.#target === "string" ? undefined : path);
    return isStandardOutput(path) ? "standard output" : path;
  }

  /** Harmless after `keep`. */
  discard(): void {
    this.#file?.discard();
  }
}
