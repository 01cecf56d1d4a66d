import { type Envelope } from "../trusted/signatures/dsse.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import { type PublicJwk, type SigningKey } from "./keys.ts";
/**
 * Signs a verdict of any status, as a DSSE envelope around an in-toto Statement. It must be the object that a check
 * on this thread resolved to, with `readToEnd` set.
 *
 * @example
 * const key = await importSigningKey(process.env.SIGNING_KEY);
 * const envelope = await signVerdict(await check({ formula, certificate, readToEnd: true }), key);
 */
export declare function signVerdict(verdict: Verdict, key: SigningKey): Promise<Envelope>;
/** A signature, in base64, on something that proofseal writes to read back later, such as an entry of a journal. */
export declare function signNote(key: SigningKey, purpose: string, text: string): Promise<string>;
export declare function noteHolds(key: PublicJwk, purpose: string, text: string, signature: string): Promise<boolean>;
