import { createPrivateKey, sign } from "node:crypto";
import { dsse } from "@sigstore/core";
import { check, generateKeyPair, importSigningKey, signVerdict } from "../../src/library/web.ts";
import { decide } from "../../src/trusted/decide.ts";
import { CNF, LRAT } from "../support/samples.ts";
import { assumed } from "../support/theorem.ts";

export const { privateJwk, publicJwk } = await generateKeyPair();
export const key = await importSigningKey(privateJwk);

export async function signedCheck(request = {}) {
  return signVerdict(await check({ formula: CNF, certificate: LRAT, readToEnd: true, ...request }), key);
}

/** A real verdict with a conclusion of the test's choice. */
export async function signedConclusion(conclusion, expect?: string) {
  const verdict = await decide({ expect }, async (run) => {
    run.add("formula", { name: "formula", data: CNF });
    return assumed(run, conclusion);
  });
  return signVerdict(verdict, key);
}

export const statementIn = (envelope) => JSON.parse(Buffer.from(envelope.payload, "base64").toString());

/** What another tool that holds the same key could sign. */
export function signedByHand(statement, payloadType = "application/vnd.in-toto+json") {
  const payload = Buffer.from(JSON.stringify(statement));
  const secret = createPrivateKey({ key: privateJwk, format: "jwk" });
  const sig = sign(null, dsse.preAuthEncoding(payloadType, payload), secret).toString("base64");
  return { payloadType, payload: payload.toString("base64"), signatures: [{ keyid: publicJwk.kid, sig }] };
}
