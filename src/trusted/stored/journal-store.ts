import type { SigningKey } from "../signatures/keys.ts";

/** Where a journal's lines are kept. */
export interface JournalStore {
  readonly name: string;
  /** With a key, what is written is signed, and only what this key has signed counts. */
  readonly key?: SigningKey;
  lines(): AsyncIterable<string>;
  append(line: string): void;
}
