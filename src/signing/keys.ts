// Ed25519 keys. No message here quotes its input, which may be a secret.

import { UsageError } from "../trusted/failure.ts";
import { fromBase64, toBase64, toBase64Url } from "../trusted/signatures/base64.ts";
import type { PublicJwk, SigningKey } from "../trusted/signatures/keys.ts";
import { ALGORITHM, signatureHolds } from "../trusted/signatures/keys.ts";

const KEY_BYTES = 32;

export interface PrivateJwk extends PublicJwk {
  d: string;
}

/** The text of a key file (JWK, JWKS or PEM), or its JSON parsed. */
export type KeySource = string | object;

type Jwk = Partial<Record<"kty" | "crv" | "x" | "d" | "use", unknown>>;

const isEd25519 = ({ kty, crv }: Jwk): boolean => kty === "OKP" && crv === "Ed25519";

function keyField(jwk: Jwk, field: "x" | "d"): string {
  const value = jwk[field];
  const bytes = typeof value === "string" ? fromBase64(value) : undefined;
  if (bytes?.length !== KEY_BYTES) throw new UsageError(`the key is damaged: "${field}" must be 32 bytes in base64url`);
  return toBase64Url(bytes);
}

/** The key's id is always its RFC 7638 thumbprint, whatever id it came with. */
async function publicHalf(jwk: Jwk): Promise<PublicJwk> {
  const x = keyField(jwk, "x");
  const members = new TextEncoder().encode(JSON.stringify({ crv: "Ed25519", kty: "OKP", x }));
  const kid = toBase64Url(new Uint8Array(await crypto.subtle.digest("SHA-256", members)));
  return { kty: "OKP", crv: "Ed25519", x, kid };
}

async function fromPem(label: string, body: string): Promise<Jwk> {
  if (label !== "PRIVATE KEY" && label !== "PUBLIC KEY") {
    throw new UsageError("this PEM is not an unencrypted PKCS#8 or SPKI key: convert it with openssl pkey");
  }
  // Secret stores and .env files often hold line ends as a backslash and an n.
  const der = fromBase64(body.replace(/\s|\\[rn]/g, ""));
  if (!der) throw new UsageError("the key is damaged: its PEM body is not base64");
  const [format, usage] = label === "PRIVATE KEY" ? (["pkcs8", "sign"] as const) : (["spki", "verify"] as const);
  try {
    return await crypto.subtle.exportKey("jwk", await crypto.subtle.importKey(format, der, ALGORITHM, true, [usage]));
  } catch {
    throw new UsageError("this PEM holds no Ed25519 key: make one with proofseal keygen");
  }
}

async function readJwks(source: KeySource): Promise<Jwk[]> {
  let parsed: unknown = source;
  if (typeof source === "string") {
    const blocks = [...source.matchAll(/-----BEGIN ([A-Z0-9 ]+)-----([^-]*)-----END \1-----/g)];
    if (blocks.length > 0) return Promise.all(blocks.map(([, label, body]) => fromPem(label, body)));
    try {
      parsed = JSON.parse(source.trim());
    } catch {
      throw new UsageError("this is no key: expected a JWK, a JWKS or PEM, such as proofseal keygen writes");
    }
  }
  const set = (parsed as { keys?: unknown } | null)?.keys;
  const listed: unknown[] = Array.isArray(parsed) ? parsed : Array.isArray(set) ? set : [parsed];
  // RFC 7517 has a reader pass over the keys of a set that are not for it.
  const jwks = listed.filter((each): each is Jwk => typeof each === "object" && each !== null).filter(isEd25519);
  const usable = jwks.filter(({ use }) => use === undefined || use === "sig");
  if (usable.length === 0) throw new UsageError("this holds no Ed25519 signature key: make one with proofseal keygen");
  return usable;
}

/** Reads a private key, as JWK or PKCS#8 PEM. Throws a `UsageError` for anything else. */
export async function importSigningKey(source: KeySource): Promise<SigningKey> {
  const [jwk, another] = (await readJwks(source)).filter(({ d }) => d !== undefined);
  if (!jwk) throw new UsageError("this is a public key: signing needs the private one, NAME.private.jwk");
  if (another) throw new UsageError("this holds several private keys: give the one to sign with");
  const publicJwk = await publicHalf(jwk);
  const secret = { ...publicJwk, d: keyField(jwk, "d") };
  try {
    const privateKey = await crypto.subtle.importKey("jwk", secret, ALGORITHM, false, ["sign"]);
    // Some runtimes take the two halves on trust, and would sign under the id of another key.
    const probe = new Uint8Array(1);
    const signature = await crypto.subtle.sign(ALGORITHM, privateKey, probe);
    if (await signatureHolds(publicJwk, signature, probe)) return { privateKey, publicJwk };
  } catch {
    // Others refuse such a key at once.
  }
  throw new UsageError('the key is damaged: "x" is not the public half of "d"');
}

/** Reads one public key or several, as JWK, JWKS or SPKI PEM. Throws a `UsageError` for anything else. */
export async function importPublicKeys(source: KeySource): Promise<PublicJwk[]> {
  const jwks = await readJwks(source);
  if (jwks.some(({ d }) => d !== undefined)) {
    throw new UsageError("this is a private key: keep it secret, and verify with the public one, NAME.public.jwk");
  }
  return Promise.all(jwks.map(publicHalf));
}

/** SPKI PEM, which openssl and cosign read. An Ed25519 key fits on one line. */
export async function toPem(publicJwk: PublicJwk): Promise<string> {
  const key = await crypto.subtle.importKey("jwk", publicJwk, ALGORITHM, true, ["verify"]);
  const der = new Uint8Array(await crypto.subtle.exportKey("spki", key));
  return `-----BEGIN PUBLIC KEY-----\n${toBase64(der)}\n-----END PUBLIC KEY-----\n`;
}

/** A new Ed25519 key. */
export async function generateKeyPair(): Promise<{ privateJwk: PrivateJwk; publicJwk: PublicJwk }> {
  const pair = (await crypto.subtle.generateKey(ALGORITHM, true, ["sign", "verify"])) as CryptoKeyPair;
  const jwk = await crypto.subtle.exportKey("jwk", pair.privateKey);
  const publicJwk = await publicHalf(jwk);
  return { privateJwk: { ...publicJwk, d: keyField(jwk, "d") }, publicJwk };
}
