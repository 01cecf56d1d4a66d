import { expect, test } from "vitest";
import { generateKeyPair, UsageError, verify } from "../../src/library/web.ts";
import { CNF, LRAT, WRONG_LRAT } from "../support/samples.ts";
import { publicJwk, signedByHand, signedCheck, signedConclusion, statementIn } from "./support.ts";

const envelope = await signedCheck();
const [signature] = envelope.signatures;
const statement = statementIn(envelope);
const other = (await generateKeyPair()).publicJwk;

async function faultsOf(envelopes, request = {}) {
  const { ok, failures } = await verify({ envelopes, keys: publicJwk, ...request });
  expect(ok).toBe(failures.length === 0);
  return failures.map(({ code }) => code);
}

test("a reader can demand the engine that decided", async () => {
  const predicate = { ...statement.predicate, checker: { ...statement.predicate.checker, engine: "proved" } };
  const proved = signedByHand({ ...statement, predicate });
  expect(await faultsOf([proved, envelope])).toEqual([]);
  expect(await faultsOf([proved], { engine: "proved" })).toEqual([]);
  expect(await faultsOf([proved, envelope], { engine: "proved" })).toEqual(["wrong-engine"]);
  await expect(faultsOf([proved], { engine: "best" })).rejects.toThrow(UsageError);
});

test("a good envelope gives its verdict, its signer and the files that match", async () => {
  const files = [{ name: "renamed.cnf", data: CNF }, new Blob([LRAT])];
  const result = await verify({ envelopes: envelope, keys: { keys: [other, publicJwk] }, expect: "unsat", files });
  expect(result).toMatchObject({
    ok: true,
    verdicts: [{ verdict: statement.predicate, keyIds: [publicJwk.kid] }],
    files: [{ name: "renamed.cnf", matches: [{ role: "formula" }] }, { matches: [{ role: "certificate" }] }],
  });
});

test.each([
  ["lines with CRLF and blanks", `${JSON.stringify(envelope)}\r\n\r\n${JSON.stringify(envelope)}\r\n`],
  ["indented JSON", JSON.stringify(envelope, undefined, 2)],
  ["an array", [envelope, envelope]],
  [
    "the service's answer",
    JSON.stringify({ verdict: { checker: {}, ...statement.predicate, checkedAt: undefined }, envelope }),
  ],
  ["no key id", { ...envelope, signatures: [{ sig: signature.sig }] }],
  [
    "URL-safe base64",
    { ...envelope, signatures: [{ sig: Buffer.from(signature.sig, "base64").toString("base64url") }] },
  ],
  ["fields of a later version", signedByHand({ ...statement, predicate: { ...statement.predicate, later: 1 } })],
])("envelopes are read with %s", async (_form, envelopes) => {
  expect(await faultsOf(envelopes)).toEqual([]);
});

test("changing any character of the file fails", async () => {
  const text = JSON.stringify(envelope);
  for (let at = 0; at < text.length; at++) {
    const changed = text.slice(0, at) + String.fromCharCode(text.charCodeAt(at) ^ 1) + text.slice(at + 1);
    expect(await faultsOf(changed), `character ${at}`).not.toEqual([]);
  }
});

test("base64 that only a forgiving reader takes for the same bytes fails", async () => {
  const last = signature.sig.length - 3;
  const strayBit = `${signature.sig.slice(0, last)}${String.fromCharCode(signature.sig.charCodeAt(last) + 1)}==`;
  for (const sig of [strayBit, ` ${signature.sig}`]) {
    expect(Buffer.from(sig, "base64")).toEqual(Buffer.from(signature.sig, "base64"));
    expect(await faultsOf({ ...envelope, signatures: [{ sig }] })).toEqual(["malformed-envelope"]);
  }
});

const withPredicate = (changes) => signedByHand({ ...statement, predicate: { ...statement.predicate, ...changes } });

test.each([
  ["an empty file", "\n", "malformed-envelope"],
  ["an empty array", "[]", "malformed-envelope"],
  ["null", "null", "malformed-envelope"],
  ["an unsigned verdict", statement.predicate, "malformed-envelope"],
  [
    "an answer whose unsigned verdict is edited",
    { verdict: { ...statement.predicate, conclusion: { kind: "sat" } }, envelope },
    "bad-signature",
  ],
  [
    "an edited answer that is an envelope too",
    { verdict: { ...statement.predicate, conclusion: { kind: "sat" } }, envelope, ...envelope },
    "bad-signature",
  ],
  ["an envelope that reads as another verdict", { ...statement.predicate, name: "b", ...envelope }, "bad-signature"],
  [
    "a bad envelope that holds a good one",
    { ...envelope, signatures: [], envelope, text: JSON.stringify(envelope) },
    "no-signature",
  ],
  ["no signatures", { ...envelope, signatures: [] }, "no-signature"],
  ["an empty signature", { ...envelope, signatures: [{ sig: "" }] }, "bad-signature"],
  ["a bad signature after a good one", { ...envelope, signatures: [signature, { sig: "AAAA" }] }, "bad-signature"],
  ["another payload type", signedByHand(statement, "application/json"), "foreign-statement"],
  [
    "another statement type",
    signedByHand({ ...statement, _type: "https://in-toto.io/Statement/v0.1" }),
    "foreign-statement",
  ],
  [
    "a foreign predicate type",
    signedByHand({ ...statement, predicateType: "https://slsa.dev/provenance/v1" }),
    "foreign-statement",
  ],
  ["a payload that is no statement", signedByHand(null), "foreign-statement"],
  [
    "a subject that is not the inputs",
    signedByHand({ ...statement, subject: statement.subject.slice(1) }),
    "foreign-statement",
  ],
  ["another schema", withPredicate({ schema: "proofseal.verdict/v2" }), "foreign-statement"],
  ["an unknown conclusion", withPredicate({ conclusion: { kind: "probable" } }), "foreign-statement"],
  ["no conclusion", withPredicate({ conclusion: undefined }), "foreign-statement"],
  ["a signed rejection", await signedCheck({ certificate: WRONG_LRAT }), "not-verified"],
  ["a signed undecided", await signedCheck({ limits: { maxVariables: 1 } }), "not-verified"],
])("%s fails", async (_what, envelopes, code) => {
  expect(await faultsOf(envelopes)).toEqual([code]);
});

test("a foreign key fails, even under the signer's id", async () => {
  const keys = { ...other, kid: publicJwk.kid };
  expect(await faultsOf(envelope, { keys })).toEqual(["unknown-key"]);
  const claimed = { ...envelope, signatures: [{ ...signature, keyid: other.kid }] };
  expect(await faultsOf(claimed, { keys })).toEqual(["bad-signature"]);
});

test("one bad line among good ones fails, by its number", async () => {
  const line = JSON.stringify(envelope);
  const { failures, verdicts } = await verify({
    envelopes: `${line}\n\n${line.slice(0, 99)}\n${line}`,
    keys: publicJwk,
  });
  expect(failures).toMatchObject([{ code: "malformed-envelope", line: 3 }]);
  expect(verdicts).toHaveLength(2);
});

const TRANSFORMATION = { kind: "transformation", guarantee: "equisatisfiable" };
const SHARD = { kind: "shard", index: 1, count: 1 };
const OPTIMUM = { kind: "bounds", lower: "3", upper: "3" };

test.each([
  [{ kind: "unsat" }, undefined, "sat", false],
  [OPTIMUM, undefined, "optimal=3", true],
  [OPTIMUM, undefined, "optimal=4", false],
  [TRANSFORMATION, "transformation", "transformation", true],
  [TRANSFORMATION, "transformation", undefined, false],
  [SHARD, "shard", undefined, false],
  [SHARD, "shard", "shard", false],
  [SHARD, "shard", "unsat", false],
])("%j, checked expecting %s and verified expecting %s, passes: %s", async (conclusion, then, now, passes) => {
  const faults = await faultsOf(await signedConclusion(conclusion, then), { expect: now });
  expect(faults).toEqual(passes ? [] : ["unexpected-conclusion"]);
});

test("each file must have a signed digest", async () => {
  const { failures } = await verify({
    envelopes: envelope,
    keys: publicJwk,
    files: [CNF, { name: "dir/certificate", data: `${LRAT}\n` }],
  });
  expect(failures).toMatchObject([{ code: "digest-mismatch", file: "dir/certificate" }]);
  expect(failures[0].message).toContain(`the signed certificate has ${statement.subject[1].digest.sha256}`);
});

test("a request with no meaning, and an abort, reject", async () => {
  await expect(faultsOf(envelope, { expect: "true" })).rejects.toThrow(UsageError);
  await expect(faultsOf(envelope, { keys: { keys: [] } })).rejects.toThrow(UsageError);
  await expect(faultsOf(envelope, { signal: AbortSignal.abort(new Error("stop")) })).rejects.toThrow("stop");
});

test("a refutation does not pass for its output formula, which here has a solution", async () => {
  const formula = { name: "input.opb", data: "1 x1 >= 1 ;\n1 ~x1 >= 1 ;\n" };
  const outputFormula = { name: "output", data: "1 x2 >= 1 ;\n" };
  const steps = "pol 1 2 +;\nrup 1 x2 >= 1;\ncore id 4;\ndel id 1 2;\noutput DERIVABLE FILE;\nconclusion UNSAT : 3;";
  const certificate = `pseudo-Boolean proof version 3.0\n${steps}\nend pseudo-Boolean proof;\n`;
  const refutation = await signedCheck({ formula, certificate, outputFormula });
  expect(await faultsOf(refutation, { expect: "unsat", files: [outputFormula] })).toEqual(["wrong-role"]);
  expect(await faultsOf(refutation, { files: [formula, outputFormula] })).toEqual(["wrong-role"]);
  expect(await faultsOf(refutation, { files: [formula, certificate, outputFormula] })).toEqual([]);

  const transformation = await signedCheck({ formula, certificate, outputFormula, expect: "transformation" });
  expect(await faultsOf(transformation, { expect: "transformation", files: [outputFormula] })).toEqual([]);
});

test("a formula with no solution does not pass for satisfiable by standing as the model of the empty one", async () => {
  const unsatisfiable = { name: "a.wcnf", data: "1 2 0\nh 1 0\nh -1 0\n" };
  const signed = await signedCheck({ formula: "p cnf 0 0\n", certificate: unsatisfiable, format: "model" });
  expect(await faultsOf(signed, { expect: "sat", files: [unsatisfiable] })).toEqual(["wrong-role"]);
});
