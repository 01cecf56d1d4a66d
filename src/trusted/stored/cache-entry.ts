// One file of the cache: a verified verdict, with its digest and, under a key, its signature.

import * as z from "zod/mini";
import { deeplyFrozen } from "../frozen.ts";
import { BUILD } from "../generated/build.ts";
import { hashOfText } from "../input/sha256.ts";
import type { PublicJwk, SigningKey } from "../signatures/keys.ts";
import { noteHolds, signNote } from "../signatures/notes.ts";
import type { Theorem } from "../theorem.ts";
import { byReportedResults } from "../theorem.ts";
import type { InputRecord, Verdict } from "../verdict/types.ts";

const SCHEMA = "proofseal.cache/v1";
const PURPOSE = "cache";

/** A check, as the cache knows it. */
export interface Fingerprint {
  /** A digest of the claim, the options and the files. */
  key: string;
  /** The claim's files, in a fixed order, by the names that its verdict gives them. */
  inputs: { name: string; sha256: string }[];
}

interface Entry {
  /** The fingerprint's key, so that an entry cannot stand in for another. */
  key: string;
  /** The names that the fingerprint's inputs had. */
  names: string[];
  verdict: Verdict;
}

const fileShape = z.object({
  schema: z.literal(SCHEMA),
  entry: z.string(),
  sha256: z.string(),
  sig: z.optional(z.string()),
});

/** Whether these are the very bytes that the fingerprint is of. A file may change during a run. */
function speaksOf(inputs: InputRecord[], fingerprint: Fingerprint): boolean {
  return fingerprint.inputs.every(({ name, sha256 }) =>
    inputs.some((input) => input.name === name && input.sha256 === sha256),
  );
}

/** The text of an entry, or `undefined` for a verdict that is not to be kept. */
export async function formatEntry(
  verdict: Verdict,
  fingerprint: Fingerprint,
  key?: SigningKey,
): Promise<string | undefined> {
  // Else a key could be had to sign an entry for what was reused without its signature.
  if (verdict.reused) return undefined;
  if (verdict.status !== "verified" || !speaksOf(verdict.inputs, fingerprint)) return undefined;
  const entry = JSON.stringify({ key: fingerprint.key, names: fingerprint.inputs.map(({ name }) => name), verdict });
  const sig = key && (await signNote(key, PURPOSE, entry));
  return `${JSON.stringify({ schema: SCHEMA, entry, sha256: hashOfText(entry), sig })}\n`;
}

/** What an entry holds. The counts and warnings are no part of a theorem. */
export interface Reused extends Pick<Verdict, "expected" | "stats" | "warnings"> {
  theorem: Theorem;
}

/**
 * The theorem of an earlier check, under the names that its files have now. It is sound only if everyone who could
 * write the entry is honest, so it says `reused`, and only the key that signed the entry can sign its verdict. With a
 * key, an entry that this key did not sign gives `undefined`. Throws if the entry is damaged, or of another check or
 * build.
 */
export async function reuseEntry(text: string, fingerprint: Fingerprint, key?: PublicJwk): Promise<Reused | undefined> {
  const { entry, sha256, sig } = fileShape.parse(JSON.parse(text));
  if (hashOfText(entry) !== sha256) throw new Error("the entry does not have its digest");
  if (key && !(sig !== undefined && (await noteHolds(key, PURPOSE, entry, sig)))) return undefined;
  const { key: entryKey, names, verdict }: Entry = JSON.parse(entry);
  const nameNow = (old: string): string => fingerprint.inputs[names.indexOf(old)]?.name ?? old;
  const inputs = deeplyFrozen(verdict.inputs.map((input) => ({ ...input, name: nameNow(input.name) })));
  if (entryKey !== fingerprint.key || !speaksOf(inputs, fingerprint)) throw new Error("the entry is of another check");
  if (verdict.status !== "verified" || verdict.checker.build !== BUILD)
    throw new Error("the entry proves nothing here");
  const { conclusion, problem, statement, witness, cubes, checker, expected, stats, warnings } = verdict;
  const details = { problem, statement, witness, cubes, reused: true } as const;
  const theorem = byReportedResults(checker.engine, {
    about: inputs,
    conclusion,
    inputs,
    details,
    cacheKeyId: key?.kid,
  });
  return { theorem, expected, stats, warnings };
}
