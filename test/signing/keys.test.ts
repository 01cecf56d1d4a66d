import { createPrivateKey, createPublicKey, generateKeyPairSync } from "node:crypto";
import { expect, test } from "vitest";
import { generateKeyPair, importSigningKey, UsageError } from "../../src/library/web.ts";
import { importPublicKeys } from "../../src/signing/keys.ts";
import { key, privateJwk, publicJwk } from "./support.ts";

const secret = createPrivateKey({ key: privateJwk, format: "jwk" });
const privatePem = secret.export({ type: "pkcs8", format: "pem" }) as string;
const publicPem = createPublicKey(secret).export({ type: "spki", format: "pem" }) as string;
const curve = generateKeyPairSync("ec", { namedCurve: "P-256" });
const other = await generateKeyPair();

test("the key id is the thumbprint that RFC 8037 gives for its example key", async () => {
  const [{ kid }] = await importPublicKeys({
    kty: "OKP",
    crv: "Ed25519",
    x: "11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo",
    kid: "mine",
  });
  expect(kid).toBe("kPrK_qmxVWaYVA9wwBF6Iuo3vVzz7TxHCTwXBygrS4k");
});

test.each([
  ["JWK text", JSON.stringify(privateJwk)],
  ["an indented JWK after a byte-order mark", `\ufeff${JSON.stringify(privateJwk, undefined, 2)}\r\n`],
  ["a JWK with the members that WebCrypto adds", { ...privateJwk, alg: "EdDSA", key_ops: ["sign"], ext: true }],
  ["PEM", privatePem],
  ["PEM with CRLF", privatePem.replaceAll("\n", "\r\n")],
  ["PEM with its line ends escaped", privatePem.replaceAll("\n", "\\n")],
  ["PEM of both halves", publicPem + privatePem],
])("a private key is read from %s", async (_form, source) => {
  expect((await importSigningKey(source)).publicJwk).toEqual(publicJwk);
});

test("public keys are read from PEM, and from a set that holds keys of other kinds", async () => {
  expect(await importPublicKeys(publicPem)).toEqual([publicJwk]);
  const keys = [
    curve.publicKey.export({ format: "jwk" }),
    publicJwk,
    null,
    { ...publicJwk, use: "enc" },
    other.publicJwk,
  ];
  expect(await importPublicKeys(JSON.stringify({ keys }))).toEqual([publicJwk, other.publicJwk]);
});

test.each([
  ["a cut JWK", JSON.stringify(privateJwk).slice(0, -1), /this is no key/],
  ["a bare secret", privateJwk.d, /this is no key/],
  ["null", "null", /no Ed25519/],
  ["a public key", publicPem, /this is a public key/],
  ["two keys", { keys: [privateJwk, other.privateJwk] }, /several private keys/],
  ["a short secret", { ...privateJwk, d: privateJwk.d.slice(4) }, /"d" must be 32 bytes/],
  ["halves of two keys", { ...privateJwk, x: other.publicJwk.x }, /not the public half/],
  ["another curve", curve.privateKey.export({ type: "pkcs8", format: "pem" }), /no Ed25519/],
  [
    "an encrypted key",
    secret.export({ type: "pkcs8", format: "pem", cipher: "aes-128-cbc", passphrase: "p" }),
    /unencrypted/,
  ],
  ["damaged PEM", privatePem.replace("\nM", "\n?"), /not base64/],
])("%s is refused for signing, and not quoted", async (_what, source, message) => {
  const error = await importSigningKey(source).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain(privateJwk.d.slice(8, 16));
});

test("a private key is refused where a public one belongs", async () => {
  await expect(importPublicKeys(privateJwk)).rejects.toThrow(/this is a private key/);
});

test("a signing key survives cloning, and does not give its secret back", async () => {
  const clone = structuredClone(key);
  expect((await crypto.subtle.sign("Ed25519", clone.privateKey, new Uint8Array(1))).byteLength).toBe(64);
  await expect(crypto.subtle.exportKey("jwk", clone.privateKey)).rejects.toThrow();
});
