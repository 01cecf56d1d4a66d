// One file of the cache: a verified verdict, with what shows that it is whole and who vouches for it.
import * as z from "zod/mini";
import type { SigningKey } from "../../signing/keys.ts";
import { noteHolds, signNote } from "../../signing/sign.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";
import { sha256Of } from "./fingerprint.ts";

const SCHEMA = "proofseal.cache/v1";
const PURPOSE = "cache";

export interface Entry {
  /** The fingerprint's key, so that an entry cannot stand in for another. */
  key: string;
  /** The names that the fingerprint's inputs had. */
  names: string[];
  verdict: Verdict & { status: "verified" };
}

const fileShape = z.object({
  schema: z.literal(SCHEMA),
  entry: z.string(),
  sha256: z.string(),
  sig: z.optional(z.string()),
});

export async function formatEntry(value: Entry, key: SigningKey | undefined): Promise<string> {
  const entry = JSON.stringify(value);
  const sig = key && (await signNote(key, PURPOSE, entry));
  return `${JSON.stringify({ schema: SCHEMA, entry, sha256: sha256Of(entry), sig })}\n`;
}

/** With a key, only an entry that this key has signed. Throws if the text is damaged. */
export async function parseEntry(text: string, key: SigningKey | undefined): Promise<Entry | undefined> {
  const { entry, sha256, sig } = fileShape.parse(JSON.parse(text));
  if (sha256Of(entry) !== sha256) throw new Error("the entry does not have its digest");
  if (key && !(sig !== undefined && (await noteHolds(key.publicJwk, PURPOSE, entry, sig)))) return undefined;
  return JSON.parse(entry);
}
