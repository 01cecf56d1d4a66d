import { closeSync, existsSync, mkdirSync, openSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { atProcessEnd } from "./clean-up.ts";
import { FileError } from "./files.ts";

/**
 * Writes files into a temporary folder, from which `keep` moves them to the target, so that a failed run destroys
 * nothing. Files of the same names are replaced there, and all others stay.
 */
export class OutputFolder {
  readonly #path: string;
  readonly #draft: string;
  readonly #written: string[] = [];
  readonly #forget: () => void;

  constructor(path: string) {
    this.#path = path;
    // On the target's file system, so that the files can be renamed.
    this.#draft = existsSync(path) ? join(path, `.${process.pid}.part`) : `${resolve(path)}.${process.pid}.part`;
    this.#forget = atProcessEnd(this.discard);
    this.#attempt(() => mkdirSync(this.#draft, { recursive: true }));
  }

  /** `name` is relative to the folder. */
  write(name: string, pieces: Iterable<string | Uint8Array>): void {
    const path = join(this.#draft, name);
    const descriptor = this.#attempt(() => {
      mkdirSync(dirname(path), { recursive: true });
      return openSync(path, "wx");
    });
    try {
      for (const piece of pieces) this.#attempt(() => writeFileSync(descriptor, piece));
    } finally {
      this.#attempt(() => closeSync(descriptor));
    }
    this.#written.push(name);
  }

  keep(): void {
    this.#attempt(() => {
      if (!existsSync(this.#path)) return renameSync(this.#draft, this.#path);
      for (const name of this.#written) {
        mkdirSync(dirname(join(this.#path, name)), { recursive: true });
        renameSync(join(this.#draft, name), join(this.#path, name));
      }
    });
    this.discard();
  }

  /** Harmless after `keep`. */
  readonly discard = (): void => {
    rmSync(this.#draft, { recursive: true, force: true });
    this.#forget();
  };

  #attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw new FileError("write", this.#path, error);
    }
  }
}

/** None if there is no such folder. */
export function entriesOf(folder: string): string[] {
  try {
    return existsSync(folder) ? readdirSync(folder) : [];
  } catch (error) {
    throw new FileError("write", folder, error);
  }
}
