import type { Run } from "../run.ts";
import { openDerived } from "./derived.ts";
import type { Input } from "./input.ts";

/** A proof that is read against the wrong encoding fails in its first steps, and models are short. */
const MOST_BYTES_KEPT = 1 << 22;

/** Lets a certificate be read from its start again, as long as no reading has gone far. */
export class Replay {
  readonly #run: Run;
  readonly #original: Input;
  #kept: Uint8Array[] | undefined = [];
  #keptBytes = 0;

  constructor(run: Run, original: Input) {
    run.reserve(MOST_BYTES_KEPT);
    this.#run = run;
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
        copy = await openDerived(this.#run, "certificate", { name: this.#original.name, data: this.#chunks() });
        Object.assign(copy.start, this.#original.start);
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
      this.#kept?.push(new Uint8Array(chunk));
      yield chunk;
    }
  }
}
