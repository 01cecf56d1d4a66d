import { Failure } from "../failure.ts";
import type { Chunks } from "../host.ts";
import type { InputFile } from "../options.ts";
import { latin1 } from "../text.ts";
import type { InputRecord, InputRole } from "../verdict/types.ts";
import { peek, prepend } from "./chunks.ts";
import { decompress } from "./decompress.ts";
import { crToLf, endsLinesWithCr, toUtf8 } from "./encoding.ts";
import type { Source } from "./source.ts";

/** Formats are told from this many bytes, so that the choice does not depend on where chunks end. */
export const PREFIX_LENGTH = 1 << 16;
/** Reading and hashing a byte, in units of work. */
const WORK_PER_BYTE = 1;

/** One file's content: decompressed, and in UTF-8 with no byte-order mark if it came as Unicode text. */
export class Input {
  readonly record: InputRecord;
  /** The first `PREFIX_LENGTH` bytes. `read` gives them too. */
  prefix: Uint8Array;
  /** Where the prefix starts in the content: past what `skip` dropped. */
  readonly start = { line: 1, byte: 0 };
  readonly #source: Source;
  #chunks: Chunks;
  #length = 0;
  #isTaken = false;
  /** A stream that has failed would end at the next read, and so pass for a whole one. */
  #failure: { error: unknown } | undefined;
  #prefixText: string | undefined;
  readonly #watchers: ((chunk: Uint8Array) => void)[] = [];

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
      source.budget.options.memoryPool?.buffers?.track(prefix, source.budget);
      return new Input(source, prefix, all);
    } catch (error) {
      throw error instanceof Failure ? error.at({ input: source.record.name }) : error;
    }
  }

  get name(): string {
    return this.record.name;
  }

  /** The prefix with one character for each byte, for telling formats apart. */
  get prefixText(): string {
    this.#prefixText ??= latin1(this.prefix);
    return this.#prefixText;
  }

  /** Throws unless the verdict lists this file in one of these roles. */
  assertRole(...roles: InputRole[]): void {
    if (!roles.includes(this.record.role))
      throw new Error(`${this.name} is the ${this.record.role}, not the ${roles[0]}`);
  }

  /** For the one reader that must see all of the content: a formula or cubes with a part missing would be others. */
  takeWhole(...roles: InputRole[]): void {
    this.assertRole(...roles);
    if (this.#isTaken || this.#length > 0) throw new Error(`the start of ${this.name} has been read already`);
    this.#isTaken = true;
  }

  /** The file once more, if it is no stream. Only a message or advice may rest on it, since its bytes may have changed. */
  again(): InputFile | undefined {
    return this.#source.again();
  }

  /** Of the file as given, if known. */
  get size(): number | undefined {
    return this.#source.size;
  }

  /** The next bytes, valid until the next call and not to be changed; `undefined` at the end. */
  async read(): Promise<Uint8Array | undefined> {
    const { budget } = this.#source;
    if (this.#failure) throw this.#failure.error;
    try {
      budget.options.memoryPool?.buffers?.freeReplaced();
      await budget.yieldIfDue();
      const next = await this.#chunks.next();
      if (next.done) {
        await this.#source.drain();
        return undefined;
      }
      this.#length += next.value.length;
      if (this.#length > budget.limits.maxBytes) throw budget.exceeded("maxBytes");
      budget.spend(next.value.length * WORK_PER_BYTE);
      for (const watcher of this.#watchers) watcher(next.value);
      return next.value;
    } catch (error) {
      this.#failure = { error: error instanceof Failure ? error.at({ input: this.name }) : error };
      throw this.#failure.error;
    }
  }

  /** Before any `read`: drops the first `length` bytes of the prefix, and fills it up again in place. */
  async skip(length: number): Promise<void> {
    const { prefix } = this;
    await this.read();
    this.#length -= prefix.length - length;
    this.start.byte += length;
    for (const byte of prefix.subarray(0, length)) if (byte === 0x0a) this.start.line++;
    try {
      const peeked = await peek(prepend([prefix.subarray(length)], this.#chunks), PREFIX_LENGTH, prefix);
      this.prefix = peeked.prefix;
      this.#prefixText = undefined;
      this.#chunks = peeked.all;
    } catch (error) {
      throw error instanceof Failure ? error.at({ input: this.name }) : error;
    }
  }

  /** `watcher` sees each chunk that is read from now on, for as long as the call lasts. */
  watch(watcher: (chunk: Uint8Array) => void): void {
    this.#watchers.push(watcher);
  }

  /** Reads to the end, so that the digest is whole and a damaged archive is noticed. */
  async finish(): Promise<void> {
    while (await this.read());
  }
}
