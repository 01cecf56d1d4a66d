import {
  type BigIntStats,
  closeSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { resolve } from "node:path";
import { UsageError } from "../../trusted/failure.ts";
import { FileError } from "./files.ts";

/** Writes to a temporary file, which `keep` renames to the target, so that a failed run destroys nothing. */
export class OutputFile {
  readonly #path: string;
  readonly #target: string;
  /** None for a pipe or a device, which is written directly. */
  readonly #draft: string | undefined;
  #descriptor: number | undefined;

  constructor(path: string) {
    this.#path = path;
    const existing = this.#attempt(() => statSync(path, { throwIfNoEntry: false }));
    this.#target = existing?.isFile() ? realpathSync(path) : path;
    this.#draft = existing && !existing.isFile() ? undefined : `${this.#target}.${process.pid}.part`;
    this.#descriptor = this.#attempt(() => openSync(this.#draft ?? path, this.#draft ? "wx" : "w"));
    process.once("exit", this.discard);
  }

  write(data: Uint8Array | string): void {
    this.#attempt(() => writeFileSync(this.#descriptor as number, data));
  }

  keep(): void {
    this.#close();
    this.#attempt(() => this.#draft && renameSync(this.#draft, this.#target));
  }

  /** Harmless after `keep`. */
  readonly discard = (): void => {
    this.#close();
    if (this.#draft) rmSync(this.#draft, { force: true });
  };

  #close(): void {
    process.off("exit", this.discard);
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw new FileError("write", this.#path, error);
    }
  }
}

function statIfAny(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** The same for all paths of one file, even one that is yet to be written. A pipe or a device has none. */
function identityOf(path: string): string | undefined {
  const stats = statIfAny(path);
  if (!stats) return resolve(path);
  return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
}

/** Throws if an output would overwrite an input or another output. `outputs` maps each option's flag to its path. */
export function assertNoOverwrite(outputs: Record<string, string | undefined>, inputs: (string | undefined)[]): void {
  const protectedPaths = [...inputs];
  for (const [option, path] of Object.entries(outputs)) {
    const target = path && identityOf(path);
    const overwritten = target && protectedPaths.find((other) => other && identityOf(other) === target);
    if (overwritten) throw new UsageError(`${option} would overwrite ${overwritten}: name another file`);
    protectedPaths.push(path);
  }
}

/** Finds out early that a file cannot be written, since the check before it may take hours. */
export function assertWritable(path: string): void {
  // Opening a named pipe just to try it would end its reader.
  if (!statIfAny(path)?.isFIFO()) new OutputFile(path).discard();
}
