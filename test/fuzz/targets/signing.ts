import assert from "node:assert/strict";
import { createPrivateKey, createPublicKey, sign } from "node:crypto";
import { readFileSync } from "node:fs";
import { check, describeVerdict, importSigningKey, signVerdict, verify } from "../../../src/library/web.ts";
import { importPublicKeys } from "../../../src/signing/keys.ts";
import { preAuthEncoding } from "../../../src/trusted/signatures/dsse.ts";
import type { Random } from "../../support/random.ts";
import { CNF, LRAT, WRONG_LRAT } from "../../support/samples.ts";
import { orUsage } from "../common.ts";
import { damage, damageJson } from "../damage.ts";

/** PKCS#8 around 32 equal bytes, so that cases repeat. It guards nothing. */
const der = Buffer.from(`302e020100300506032b657004220420${"07".repeat(32)}`, "hex");
const SECRET = createPrivateKey({ key: der, format: "der", type: "pkcs8" });
export const KEY = await importSigningKey(SECRET.export({ format: "jwk" }));

const example = (name) => readFileSync(`examples/veripb/${name}`);
const CHECKS = [
  () => ({ formula: CNF, certificate: LRAT }),
  () => ({ formula: CNF, certificate: WRONG_LRAT }),
  () => ({ formula: example("knapsack.opb"), certificate: example("knapsack.pbp") }),
  () => ({ formula: example("two-of-three.opb"), certificate: example("two-of-three.pbp") }),
];

/** A damaged envelope may pass only with the verdict that was signed. A damaged statement, signed anew, must not crash. */
export async function envelopes(random: Random) {
  const request = random.pick(CHECKS)();
  const verdict = await check({ ...request, readToEnd: true });
  const envelope = await signVerdict(verdict, KEY);
  const payload = Buffer.from(JSON.stringify(damageJson(random, JSON.parse(atob(envelope.payload)))));
  const sig = sign(null, preAuthEncoding(envelope.payloadType, payload), SECRET).toString("base64");
  const signedAnew = JSON.stringify({ ...envelope, payload: payload.toString("base64"), signatures: [{ sig }] });
  const wrapped = random.pick([envelope, [envelope], { verdict, envelope }]);
  const edits = [String(damage(random, JSON.stringify(wrapped))), JSON.stringify(damageJson(random, wrapped))];
  const text = random.pick([signedAnew, ...edits]);
  const expect = random.pick([undefined, undefined, "unsat", "optimal=7", "enumeration=3"]);
  const result = await verify({ envelopes: text, keys: KEY.publicJwk, expect, files: [request.formula] });
  for (const { verdict: found } of result.verdicts) {
    describeVerdict(found);
    if (text !== signedAnew) assert.deepEqual(found, { ...verdict, checkedAt: found.checkedAt });
    if (result.ok) assert.equal(found.status, "verified");
  }
  return result.ok ? "ok" : result.failures[0].code;
}

export async function keys(random: Random) {
  const isPrivate = random.chance(0.5);
  const key = isPrivate ? SECRET : createPublicKey(SECRET);
  const jwk = key.export({ format: "jwk" });
  const json = random.pick([jwk, { keys: [jwk] }]);
  const pem = key.export({ format: "pem", type: isPrivate ? "pkcs8" : "spki" });
  const source = random.pick([
    String(damage(random, random.pick([pem, JSON.stringify(json)]))),
    damageJson(random, json),
  ]);
  const use = async () => {
    const signer = isPrivate ? await importSigningKey(source) : KEY;
    const trusted = isPrivate ? [signer.publicJwk] : await importPublicKeys(source);
    const envelope = await signVerdict(await check({ formula: CNF, certificate: LRAT }), signer);
    const { ok } = await verify({ envelopes: envelope, keys: trusted });
    assert.equal(
      ok,
      trusted.some(({ x }) => x === signer.publicJwk.x),
    );
    return ok ? "usable" : "another key";
  };
  return use().catch(orUsage);
}
