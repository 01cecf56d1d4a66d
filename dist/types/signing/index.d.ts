export type { Envelope } from "../trusted/signatures/dsse.ts";
export type { SignedVerdict } from "../trusted/signatures/open.ts";
export { type DatedVerdict, PREDICATE_TYPE } from "../trusted/signatures/statement.ts";
export { generateKeyPair, importSigningKey, type KeySource, type PrivateJwk, type PublicJwk, type SigningKey, } from "./keys.ts";
export { signVerdict } from "./sign.ts";
export { type EnvelopeSource, type Verification, type VerifiedFile, type VerifyFailure, type VerifyRequest, verify, } from "./verify.ts";
