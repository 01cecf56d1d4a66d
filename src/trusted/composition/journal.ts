// The journal: a file that only grows, with one line of JSON for each refuted leaf.

import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import * as z from "zod/mini";
import type { FinishedLeaf, RefutedLeaf } from "../cubes/leaf-results.ts";
import type { Span } from "../cubes/shard.ts";
import { lengthOf } from "../cubes/shard.ts";
import { BUILD } from "../generated/build.ts";
import { hashOfText } from "../input/sha256.ts";
import type { Run } from "../run.ts";
import type { SigningKey } from "../signatures/keys.ts";
import { noteHolds, signNote } from "../signatures/notes.ts";
import type { JournalStore } from "../stored/journal-store.ts";
import type { CubeUnits, Engine } from "../verdict/types.ts";

const SCHEMA = "proofseal.journal/v1";
const WORK_PER_LINE = 5000;
const DIGEST_BYTES = 32;
/** A leaf's format is stored in one byte. */
const MOST_FORMATS = 255;
const BYTES_PER_LEAF = DIGEST_BYTES + Float64Array.BYTES_PER_ELEMENT + 1;

const entryShape = z.object({
  schema: z.literal(SCHEMA),
  subject: z.string(),
  leaf: z.int(),
  sha256: z.string().check(z.regex(/^[0-9a-f]{64}$/)),
  format: z.string().check(z.regex(/^[a-z]{1,16}$/)),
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
  readonly #digests: Uint8Array;
  readonly #steps: Float64Array;
  /** 0 for a leaf that is not finished, else 1 more than the index of its format's name. */
  readonly #formats: Uint8Array;
  readonly #formatNames: string[] = [];

  constructor(run: Run, share: Span) {
    const count = lengthOf(share);
    run.reserve(count * BYTES_PER_LEAF);
    this.#share = share;
    this.#digests = new Uint8Array(count * DIGEST_BYTES);
    this.#steps = new Float64Array(count);
    this.#formats = new Uint8Array(count);
  }

  set({ leaf, sha256, format, steps }: Entry): void {
    const at = leaf - this.#share.first;
    this.#digests.set(hexToBytes(sha256), at * DIGEST_BYTES);
    this.#steps[at] = steps;
    if (!this.#formatNames.includes(format) && this.#formatNames.length < MOST_FORMATS) this.#formatNames.push(format);
    this.#formats[at] = this.#formatNames.indexOf(format) + 1;
  }

  get(number: number): Omit<FinishedLeaf, "engine"> | undefined {
    const at = number - this.#share.first;
    if (!this.#formats[at]) return undefined;
    const sha256 = bytesToHex(this.#digests.subarray(at * DIGEST_BYTES, (at + 1) * DIGEST_BYTES));
    return { sha256, format: this.#formatNames[this.#formats[at] - 1], steps: this.#steps[at] };
  }
}

/** All that a leaf's result depends on, but for its own file and the build. */
export interface JournalSubject {
  formulaSha256: string | undefined;
  cubesSha256: string | undefined;
  units: CubeUnits;
  engine: Engine;
}

/**
 * Remembers refuted leaves from one run to the next. A leaf whose entry does not count is checked again.
 * It signs what it is told, so only this folder may use it.
 *
 * @package
 */
export class Journal {
  readonly keyId: string | undefined;
  readonly #store: JournalStore;
  readonly #key: SigningKey | undefined;
  readonly #subject: string;
  readonly #engine: Engine;
  readonly #finished: FinishedLeaves;

  private constructor(store: JournalStore, subject: JournalSubject, finished: FinishedLeaves) {
    const { formulaSha256, cubesSha256, units, engine } = subject;
    this.#store = store;
    this.#key = store.key;
    this.keyId = this.#key?.publicJwk.kid;
    this.#subject = hashOfText([formulaSha256, cubesSha256, units, engine, BUILD].join(" "));
    this.#engine = engine;
    this.#finished = finished;
  }

  /** Loads what earlier runs finished of `share`. */
  static async open(run: Run, store: JournalStore, subject: JournalSubject, share: Span): Promise<Journal> {
    const journal = new Journal(store, subject, new FinishedLeaves(run, share));
    const seen = { own: false, foreign: false };
    for await (const line of store.lines()) {
      run.spend(WORK_PER_LINE);
      await run.yieldIfDue();
      const entry = parseEntry(line);
      if (entry) seen[entry.subject === journal.#subject ? "own" : "foreign"] = true;
      if (entry?.subject !== journal.#subject || entry.leaf < share.first || entry.leaf > share.last) continue;
      if (await journal.#counts(entry)) journal.#finished.set(entry);
      else run.warn("journal-unsigned", `entries of ${store.name} that this key did not sign do not count`, 0);
    }
    if (seen.foreign && !seen.own) {
      const others = "another formula, other cubes, other options or another build of proofseal";
      run.warn("journal-foreign", `${store.name} is about ${others}, so nothing is resumed`);
    }
    return journal;
  }

  recall(number: number): FinishedLeaf | undefined {
    const finished = this.#finished.get(number);
    return finished && { ...finished, engine: this.#engine };
  }

  async record({ number, sha256, format, steps, engine }: RefutedLeaf): Promise<void> {
    if (engine !== this.#engine) throw new Error(`the ${engine} engine checked leaf ${number}`);
    const entry: Entry = { schema: SCHEMA, subject: this.#subject, leaf: number, sha256, format, steps };
    const sig = this.#key && (await signNote(this.#key, "journal", signedText(entry)));
    this.#store.append(JSON.stringify({ ...entry, sig }));
  }

  async #counts(entry: Entry): Promise<boolean> {
    if (!this.#key) return true;
    return entry.sig !== undefined && noteHolds(this.#key.publicJwk, "journal", signedText(entry), entry.sig);
  }
}
