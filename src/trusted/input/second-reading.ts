// No theorem needs a file read twice, so that pipes work. Where its content is needed again, a copy is read in its
// place, and theorems name the file. That is sound only for a true copy, so this module makes or compares every one.

import type { Budget } from "../budget.ts";
import type { Failure } from "../failure.ts";
import { host } from "../host.ts";
import { openCopy } from "./copies.ts";
import type { Input } from "./input.ts";

/** A proof that is read against the wrong encoding fails in its first steps, and models are short. */
const MOST_BYTES_KEPT = 1 << 22;

/** Lets a certificate be read from its start again, as long as no reading has gone far. */
export class Replay {
  readonly #budget: Budget;
  readonly #original: Input;
  #kept: Uint8Array[] | undefined = [];
  #keptBytes = 0;

  constructor(budget: Budget, original: Input) {
    original.assertRole("certificate");
    this.#budget = budget;
    this.#original = original;
  }

  get canRestart(): boolean {
    return this.#kept !== undefined;
  }

  /** Hands `use` a reading from the start. No earlier reading may go on. */
  async read<T>(use: (open: () => Promise<Input>) => Promise<T>): Promise<T> {
    let copy: Input | undefined;
    try {
      return await use(async () => {
        copy = await openCopy(this.#budget, this.#original, this.#chunks());
        return copy;
      });
    } finally {
      if (copy) Object.assign(this.#original.record, { format: copy.record.format, binary: copy.record.binary });
    }
  }

  async *#chunks(): AsyncIterable<Uint8Array> {
    if (!this.#kept) throw new Error("the certificate cannot be read again");
    yield* [...this.#kept];
    for (let chunk = await this.#original.read(); chunk; chunk = await this.#original.read()) {
      this.#keptBytes += chunk.length;
      if (this.#keptBytes > MOST_BYTES_KEPT) this.#kept = undefined;
      if (this.#kept) this.#budget.reserve(chunk.length);
      this.#kept?.push(new Uint8Array(chunk));
      yield chunk;
    }
  }
}

/**
 * Gives all of a formula's content to `write`. Returns a function that opens the bytes that were written, in the
 * formula's place. Reading those fails with `changed` if they are no longer the same.
 */
export async function copyOut(
  budget: Budget,
  original: Input,
  write: (chunk: Uint8Array) => void,
): Promise<(written: AsyncIterable<Uint8Array>, changed: Failure) => Promise<Input>> {
  original.takeWhole("formula");
  const hasher = await host.sha256();
  for (let chunk = await original.read(); chunk; chunk = await original.read()) {
    await hasher.update(chunk);
    write(chunk);
  }
  const digest = await hasher.hex();
  async function* compared(written: AsyncIterable<Uint8Array>, changed: Failure): AsyncIterable<Uint8Array> {
    const again = await host.sha256();
    for await (const chunk of written) {
      await again.update(chunk);
      yield chunk;
    }
    if ((await again.hex()) !== digest) throw changed;
  }
  return (written, changed) => openCopy(budget, original, compared(written, changed));
}
