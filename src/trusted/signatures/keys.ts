// Ed25519 signatures. src/signing/keys.ts reads and makes the keys.
import { toBase64 } from "./base64.ts";

export const ALGORITHM = "Ed25519";

export interface PublicJwk {
  kty: "OKP";
  crv: "Ed25519";
  x: string;
  /** The RFC 7638 thumbprint. */
  kid: string;
}

/** It can be sent to another thread, and its private half cannot be read back. */
export interface SigningKey {
  readonly privateKey: CryptoKey;
  readonly publicJwk: PublicJwk;
}

export async function signatureHolds(key: PublicJwk, signature: BufferSource, data: BufferSource): Promise<boolean> {
  const publicKey = await crypto.subtle.importKey("jwk", key, ALGORITHM, false, ["verify"]);
  // workerd throws for a signature of the wrong length.
  return crypto.subtle.verify(ALGORITHM, publicKey, signature, data).catch(() => false);
}

/** In base64. */
export async function signBytes(key: SigningKey, bytes: BufferSource): Promise<string> {
  return toBase64(new Uint8Array(await crypto.subtle.sign(ALGORITHM, key.privateKey, bytes)));
}
