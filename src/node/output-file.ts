import { closeSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { FileError } from "./files.ts";

/** A file that takes its name only once it is whole, so that a failed run destroys nothing. */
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
