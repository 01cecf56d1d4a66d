import { Failure } from "../failure.ts";
import type { Chunks } from "../host.ts";
import type { InputRecord } from "../verdict/types.ts";
import { peek } from "./chunks.ts";
import { decompress } from "./decompress.ts";
import { crToLf, endsLinesWithCr, toUtf8 } from "./encoding.ts";
import type { Source } from "./source.ts";

/** Formats are told from this many bytes, so that the choice does not depend on where chunks end. */
export const PREFIX_LENGTH = 1 << 16;
/** Reading and hashing a byte, in units of work. */
const WORK_PER_BYTE = 1;

/** One file's content: decompressed, and in UTF-8 with no mark if it came as Unicode text. */
export class Input {
  readonly record: InputRecord;
  /** The first `PREFIX_LENGTH` bytes. `read` gives them too. */
  readonly prefix: Uint8Array;
  readonly #source: Source;
  readonly #chunks: Chunks;
  #length = 0;

  private constructor(source: Source, prefix: Uint8Array, chunks: Chunks) {
    this.record = source.record;
    this.prefix = prefix;
    this.#source = source;
    this.#chunks = chunks;
  }

  static async open(source: Source): Promise<Input> {
    try {
      let { prefix, all } = await peek(await toUtf8(await decompress(source)), PREFIX_LENGTH);
      if (endsLinesWithCr(prefix)) ({ prefix, all } = await peek(crToLf(all), PREFIX_LENGTH));
      return new Input(source, prefix, all);
    } catch (error) {
      throw error instanceof Failure ? error.at({ input: source.record.name }) : error;
    }
  }

  get name(): string {
    return this.record.name;
  }

  /** The next bytes, valid until the next call and not to be changed; `undefined` at the end. */
  async read(): Promise<Uint8Array | undefined> {
    const { budget } = this.#source;
    try {
      await budget.breathe();
      const next = await this.#chunks.next();
      if (next.done) {
        await this.#source.drain();
        return undefined;
      }
      this.#length += next.value.length;
      if (this.#length > budget.limits.maxBytes) throw budget.exceeded("maxBytes");
      budget.spend(next.value.length * WORK_PER_BYTE);
      return next.value;
    } catch (error) {
      throw error instanceof Failure ? error.at({ input: this.name }) : error;
    }
  }

  /** Reads to the end, so that the digest is whole and a damaged archive is noticed. */
  async finish(): Promise<void> {
    while (await this.read());
  }
}
