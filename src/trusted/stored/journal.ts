// The journal: a file that only grows, with one line of JSON for each refuted leaf.
import { createHash } from "node:crypto";
import { appendFileSync, closeSync, createReadStream, fstatSync, openSync, readSync } from "node:fs";
import { createInterface } from "node:readline";
import * as z from "zod/mini";
import { FileError } from "../../hosts/node/files.ts";
import type { SigningKey } from "../../signing/keys.ts";
import { noteHolds, signNote } from "../../signing/sign.ts";
import type { FinishedLeaf, Journal, RefutedLeaf } from "../cubes/leaf.ts";
import type { Span } from "../cubes/shard.ts";
import { Interruption, UsageError } from "../failure.ts";
import type { Run } from "../run.ts";

const SCHEMA = "proofseal.journal/v1";
const LINE_START = '{"schema":"proofseal.journal/';
const FORMATS = ["lrat", "drat", "grit"] as const;
const WORK_PER_LINE = 5000;
const DIGEST_BYTES = 32;
const BYTES_PER_LEAF = DIGEST_BYTES + Float64Array.BYTES_PER_ELEMENT + 1;

const entryShape = z.object({
  schema: z.literal(SCHEMA),
  subject: z.string(),
  leaf: z.int(),
  sha256: z.string().check(z.regex(/^[0-9a-f]{64}$/)),
  format: z.enum(FORMATS),
  steps: z.int().check(z.gte(0)),
  sig: z.optional(z.string()),
});
type Entry = z.infer<typeof entryShape>;

function signedText({ schema, subject, leaf, sha256, format, steps }: Entry): string {
  return JSON.stringify([schema, subject, leaf, sha256, format, steps]);
}

function parseEntry(line: string): Entry | undefined {
  try {
    return entryShape.safeParse(JSON.parse(line)).data;
  } catch {
    return undefined;
  }
}

/** The finished leaves of one share, packed, since there may be millions. */
class FinishedLeaves {
  readonly #share: Span;
  readonly #digests: Buffer;
  readonly #steps: Float64Array;
  /** 0 for a leaf that is not finished, else 1 more than its format's index. */
  readonly #formats: Uint8Array;

  constructor(run: Run, share: Span) {
    const count = share.last - share.first + 1;
    run.reserve(count * BYTES_PER_LEAF);
    this.#share = share;
    this.#digests = Buffer.alloc(count * DIGEST_BYTES);
    this.#steps = new Float64Array(count);
    this.#formats = new Uint8Array(count);
  }

  set({ leaf, sha256, format, steps }: Entry): void {
    const at = leaf - this.#share.first;
    this.#digests.write(sha256, at * DIGEST_BYTES, "hex");
    this.#steps[at] = steps;
    this.#formats[at] = FORMATS.indexOf(format) + 1;
  }

  get(number: number): FinishedLeaf | undefined {
    const at = number - this.#share.first;
    if (!this.#formats[at]) return undefined;
    const sha256 = this.#digests.toString("hex", at * DIGEST_BYTES, (at + 1) * DIGEST_BYTES);
    return { sha256, format: FORMATS[this.#formats[at] - 1], steps: this.#steps[at] };
  }
}

/** With a key, it signs what it writes and counts only what that key has signed. Whatever does not count is rechecked. */
export class JournalFile implements Journal {
  readonly keyId: string | undefined;
  readonly #path: string;
  readonly #key: SigningKey | undefined;
  readonly #descriptor: number;
  #subject = "";
  #finished: FinishedLeaves | undefined;

  /** Creates the file if there is none. */
  constructor(path: string, key?: SigningKey) {
    this.keyId = key?.publicJwk.kid;
    this.#path = path;
    this.#key = key;
    try {
      this.#descriptor = openSync(path, "a+");
    } catch (error) {
      throw new FileError("write", path, error);
    }
    const isFile = fstatSync(this.#descriptor).isFile();
    if (isFile && LINE_START.startsWith(this.#textAt(0, LINE_START.length).split("\n")[0])) return;
    this.close();
    throw new UsageError(`${path} is no journal, and is left as it is: name a new file`);
  }

  async open(run: Run, about: string, share: Span): Promise<void> {
    const subject = createHash("sha256").update(about).digest("hex");
    this.#subject = subject;
    this.#finished = new FinishedLeaves(run, share);
    const { size } = fstatSync(this.#descriptor);
    if (size === 0) return;
    // A line that a crash cut short must not swallow the next.
    if (this.#textAt(size - 1, 1) !== "\n") this.#append("\n");
    const seen = { own: false, foreign: false };
    for await (const line of createInterface({ input: createReadStream(this.#path, { end: size - 1 }) })) {
      run.spend(WORK_PER_LINE);
      await run.yieldIfDue();
      const entry = parseEntry(line);
      if (entry) seen[entry.subject === subject ? "own" : "foreign"] = true;
      if (entry?.subject !== subject || entry.leaf < share.first || entry.leaf > share.last) continue;
      if (await this.#isVouchedFor(entry)) this.#finished.set(entry);
      else run.warn("journal-unsigned", `entries of ${this.#path} that this key did not sign do not count`, 0);
    }
    if (seen.foreign && !seen.own) {
      const others = "another formula, other cubes, other options or another version";
      run.warn("journal-foreign", `${this.#path} is about ${others}, so nothing is resumed`);
    }
  }

  recall(number: number): FinishedLeaf | undefined {
    return this.#finished?.get(number);
  }

  async record({ number, sha256, format, steps }: RefutedLeaf): Promise<void> {
    const entry = { schema: SCHEMA, subject: this.#subject, leaf: number, sha256, format, steps } as Entry;
    const sig = this.#key && (await signNote(this.#key, "journal", signedText(entry)));
    this.#append(`${JSON.stringify({ ...entry, sig })}\n`);
  }

  close(): void {
    closeSync(this.#descriptor);
  }

  async #isVouchedFor(entry: Entry): Promise<boolean> {
    if (!this.#key) return true;
    return entry.sig !== undefined && noteHolds(this.#key.publicJwk, "journal", signedText(entry), entry.sig);
  }

  #textAt(position: number, length: number): string {
    const bytes = Buffer.alloc(length);
    return bytes.toString("latin1", 0, readSync(this.#descriptor, bytes, 0, length, position));
  }

  #append(text: string): void {
    try {
      appendFileSync(this.#descriptor, text);
    } catch (error) {
      throw new Interruption(new FileError("write", this.#path, error));
    }
  }
}
