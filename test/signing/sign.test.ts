import { createHash, createPublicKey } from "node:crypto";
import { dsse, crypto as sigstore } from "@sigstore/core";
import { expect, test } from "vitest";
import { check, signVerdict, VERSION } from "../../src/library/web.ts";
import { decide } from "../../src/trusted/decide.ts";
import { rejected } from "../../src/trusted/failure.ts";
import { noteHolds, signNote } from "../../src/trusted/signatures/notes.ts";
import { openEnvelope } from "../../src/trusted/signatures/open.ts";
import { CNF, LRAT, WRONG_LRAT } from "../support/samples.ts";
import { assumed } from "../support/theorem.ts";
import { key, publicJwk, signedCheck, statementIn } from "./support.ts";

const sha256 = (text: string) => createHash("sha256").update(text).digest("hex");

test("@sigstore/core verifies an envelope, also with names that are not ASCII", async () => {
  const { payloadType, payload, signatures } = await signedCheck({ name: "größe ∀" });
  const holds = (type: string) =>
    sigstore.verify(
      dsse.preAuthEncoding(type, Buffer.from(payload, "base64")),
      createPublicKey({ key: publicJwk, format: "jwk" }),
      Buffer.from(signatures[0].sig, "base64"),
    );
  expect([holds(payloadType), holds("text/plain")]).toEqual([true, false]);
});

test("the statement has the inputs as its subject, and the whole verdict with its time", async () => {
  const before = Date.now();
  const verdict = await check({ formula: CNF, certificate: LRAT, expect: "unsat" });
  const statement = statementIn(await signVerdict(verdict, key));
  expect(statement).toEqual({
    _type: "https://in-toto.io/Statement/v1",
    subject: [
      { name: "formula", digest: { sha256: sha256(CNF) } },
      { name: "certificate", digest: { sha256: sha256(LRAT) } },
    ],
    predicateType: "urn:proofseal:verdict:v1",
    predicate: { ...verdict, checkedAt: expect.any(String) },
  });
  expect(statement.predicate).toMatchObject({ expected: "unsat", checker: { engine: "fast", version: VERSION } });
  expect(Date.parse(statement.predicate.checkedAt)).toBeGreaterThanOrEqual(before);
});

test("a rejection is signed with the digests of whole files, and not without them", async () => {
  const pieces = [WRONG_LRAT, ...Array(40).fill("c padding\n".repeat(10_000))];
  const certificate = () => pieces.map((piece) => Buffer.from(piece));
  const { predicate, subject } = statementIn(await signedCheck({ certificate: certificate() }));
  expect(predicate.status).toBe("rejected");
  expect(subject[1].digest.sha256).toBe(sha256(pieces.join("")));
  await expect(signedCheck({ certificate: certificate(), readToEnd: false })).rejects.toThrow(/readToEnd/);
});

test("a verdict with no inputs is its own subject", async () => {
  const verdict = await decide({}, () => Promise.reject(rejected("nothing-to-check", "nothing")));
  const envelope = await signVerdict(verdict, key);
  const { subject, predicate } = statementIn(envelope);
  expect(subject).toEqual([{ name: "verdict", digest: { sha256: sha256(JSON.stringify(predicate)) } }]);
  expect((await openEnvelope(envelope, [publicJwk])).verdict.status).toBe("rejected");
});

test("nothing but the object that a check made can be signed, and that cannot be changed", async () => {
  const verdict = await check({ formula: CNF, certificate: WRONG_LRAT, readToEnd: true });
  for (const copy of [{ ...verdict }, structuredClone(verdict), Object.create(verdict), new Proxy(verdict, {})]) {
    await expect(signVerdict(copy, key)).rejects.toThrow(/straight from a check/);
  }
  expect(() => Object.assign(verdict, { status: "verified" })).toThrow(TypeError);
  expect(() => Object.assign(verdict.inputs[0], { sha256: "" })).toThrow(TypeError);
});

test("a verdict that rests on unsigned results is not signed", async () => {
  const verdict = await decide({}, async (run) => {
    const cubes = { count: 2, units: "first", merged: { shards: 2, trust: "unsigned" } };
    return assumed(run, { kind: "unsat" }, { cubes });
  });
  await expect(signVerdict(verdict, key)).rejects.toThrow(/unsigned shards/);
});

test("a note holds for its purpose and text alone, and never as a verdict", async () => {
  const envelope = await signedCheck();
  const text = Buffer.from(envelope.payload, "base64").toString();
  const sig = await signNote(key, "journal", text);
  expect(await noteHolds(publicJwk, "journal", text, sig)).toBe(true);
  expect(await noteHolds(publicJwk, "journal", `${text} `, sig)).toBe(false);
  expect(await noteHolds(publicJwk, "other", text, sig)).toBe(false);
  expect(await noteHolds(publicJwk, "journal", text, envelope.signatures[0].sig)).toBe(false);
  const posing = { ...envelope, signatures: [{ sig }] };
  await expect(openEnvelope(posing, [publicJwk])).rejects.toMatchObject({ code: "bad-signature" });
  await expect(
    openEnvelope({ ...posing, payloadType: "application/vnd.proofseal.note.journal" }, [publicJwk]),
  ).rejects.toMatchObject({ code: "foreign-statement" });
});
