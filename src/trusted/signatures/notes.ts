// Signed notes. Their type is among the signed bytes, so a note can never pass for a verdict.

import { fromBase64 } from "./base64.ts";
import { preAuthEncoding } from "./dsse.ts";
import type { PublicJwk, SigningKey } from "./keys.ts";
import { signatureHolds, signBytes } from "./keys.ts";

function noteBytes(purpose: string, text: string): BufferSource {
  return preAuthEncoding(`application/vnd.proofseal.note.${purpose}`, new TextEncoder().encode(text));
}

/** A signature, in base64, on something that proofseal writes to read back later, such as an entry of a journal. */
export function signNote(key: SigningKey, purpose: string, text: string): Promise<string> {
  return signBytes(key, noteBytes(purpose, text));
}

export async function noteHolds(key: PublicJwk, purpose: string, text: string, signature: string): Promise<boolean> {
  const bytes = fromBase64(signature);
  return bytes !== undefined && signatureHolds(key, bytes, noteBytes(purpose, text));
}
