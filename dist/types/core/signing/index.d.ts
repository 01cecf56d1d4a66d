export type { Envelope } from "./dsse.ts";
export { generateKeyPair, importSigningKey, type KeySource, type PrivateJwk, type PublicJwk, type SigningKey, } from "./keys.ts";
export type { SignedVerdict } from "./open.ts";
export { signVerdict } from "./sign.ts";
export { type DatedVerdict, PREDICATE_TYPE } from "./statement.ts";
export { type EnvelopeSource, type Verification, type VerifiedFile, type VerifyFailure, type VerifyRequest, verify, } from "./verify.ts";
