// All that a private key ever signs. The type is among the signed bytes, so a note can never pass for a verdict.
import { objectionToSigning } from "../trusted/cubes/details.ts";
import { UsageError } from "../trusted/failure.ts";
import { fromBase64, toBase64 } from "../trusted/signatures/base64.ts";
import { type Envelope, preAuthEncoding } from "../trusted/signatures/dsse.ts";
import { PAYLOAD_TYPE, statementOf } from "../trusted/signatures/statement.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import { ALGORITHM, type PublicJwk, type SigningKey, signatureHolds } from "./keys.ts";

async function sign(key: SigningKey, bytes: BufferSource): Promise<string> {
  return toBase64(new Uint8Array(await crypto.subtle.sign(ALGORITHM, key.privateKey, bytes)));
}

/**
 * Signs a verdict of any status, as a DSSE envelope around an in-toto Statement. It must be the object that a check
 * on this thread resolved to, with `readToEnd` set.
 *
 * @example
 * const key = await importSigningKey(process.env.SIGNING_KEY);
 * const envelope = await signVerdict(await check({ formula, certificate, readToEnd: true }), key);
 */
export async function signVerdict(verdict: Verdict, key: SigningKey): Promise<Envelope> {
  const statement = await statementOf(verdict);
  const objection = objectionToSigning(verdict.cubes, key.publicJwk.kid);
  if (objection) throw new UsageError(objection);
  const payload = new TextEncoder().encode(JSON.stringify(statement));
  const sig = await sign(key, preAuthEncoding(PAYLOAD_TYPE, payload));
  return { payloadType: PAYLOAD_TYPE, payload: toBase64(payload), signatures: [{ keyid: key.publicJwk.kid, sig }] };
}

function noteBytes(purpose: string, text: string): BufferSource {
  return preAuthEncoding(`application/vnd.proofseal.note.${purpose}`, new TextEncoder().encode(text));
}

/** A signature, in base64, on something that proofseal writes to read back later, such as an entry of a journal. */
export function signNote(key: SigningKey, purpose: string, text: string): Promise<string> {
  return sign(key, noteBytes(purpose, text));
}

export async function noteHolds(key: PublicJwk, purpose: string, text: string, signature: string): Promise<boolean> {
  const bytes = fromBase64(signature);
  return bytes !== undefined && signatureHolds(key, bytes, noteBytes(purpose, text));
}
