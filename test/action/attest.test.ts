import { createHash, createPublicKey } from "node:crypto";
import { dsse, crypto as sigstore } from "@sigstore/core";
import { expect, test } from "vitest";
import { statementIn } from "../signing/support.ts";
import { CNF, DRAT, WRONG_LRAT } from "../support/samples.ts";
import { FORBIDDEN, ReleaseService } from "./support/release-service.ts";
import { GOOD, runAction } from "./support/runner.ts";
import { StandIn } from "./support/server.ts";
import { SigstoreService } from "./support/sigstore-service.ts";

const inputs = { attest: "true", "upload-artifact": "false" };

async function setUp() {
  const server = await StandIn.start();
  return { server, attestations: new SigstoreService(server).attestations };
}

test.concurrent.each([
  ["public", "rekor.sigstore.dev"],
  ["private", "timestamp.github.localhost"],
])("in a %s repository each verdict is attested, witnessed by %s", async (visibility, witness) => {
  const { server, attestations } = await setUp();
  const files = { ...GOOD, "a.drat": DRAT };
  const { code, outputs, verdicts, fileOf } = await runAction({
    server,
    files,
    inputs,
    event: { repository: { visibility } },
  });
  expect([code, outputs["envelopes-path"], attestations.length]).toEqual([0, undefined, 2]);
  expect(server.calls.map(({ headers }) => headers.host)).toContain(witness);
  expect(fileOf("attestations-path")).toBe(attestations.map(({ bundle }) => `${JSON.stringify(bundle)}\n`).join(""));
  for (const [index, { bundle, publicKey }] of attestations.entries()) {
    const { payloadType, payload, signatures } = bundle.dsseEnvelope;
    const signed = dsse.preAuthEncoding(payloadType, Buffer.from(payload, "base64"));
    expect(sigstore.verify(signed, createPublicKey(publicKey), Buffer.from(signatures[0].sig, "base64"))).toBe(true);
    expect(statementIn(bundle.dsseEnvelope)).toMatchObject({
      subject: [{ name: "a.cnf", digest: { sha256: createHash("sha256").update(CNF).digest("hex") } }, {}],
      predicateType: "urn:proofseal:verdict:v1",
      predicate: { ...verdicts[index], checkedAt: expect.any(String) },
    });
  }
});

test.concurrent("a release gets the bundles", async () => {
  const { server } = await setUp();
  const releases = new ReleaseService(server);
  const id = releases.addRelease("v1");
  expect(await runAction({ server, inputs: { ...inputs, "release-tag": "v1" } })).toMatchObject({
    code: 0,
    warnings: [],
  });
  expect(Object.keys(releases.contentsOf(id))).toEqual(["verdicts.json", "verdicts.sigstore.jsonl", "VERDICTS.md"]);
  expect(releases.contentsOf(id)["VERDICTS.md"]).toMatch(/^gh attestation verify FILE --repo owner\/repo /m);
});

test.concurrent("a rejection is never attested", async () => {
  const { server } = await setUp();
  const { code } = await runAction({ server, inputs, files: { ...GOOD, "a.lrat": WRONG_LRAT } });
  expect([code, server.calls]).toEqual([1, []]);
});

test.concurrent.each([
  ["id-token", { ACTIONS_ID_TOKEN_REQUEST_URL: "" }],
  ["attestations", {}],
])("without the permission %s it fails, names it, and leaves the release alone", async (permission, env) => {
  const { server } = await setUp();
  server.fail(/attestations/, FORBIDDEN);
  const { code, errors } = await runAction({ server, inputs: { ...inputs, "release-tag": "v1" }, env });
  expect([code, server.callsTo(/releases/)]).toEqual([1, []]);
  expect(errors).toMatchObject([{ message: expect.stringContaining(`"${permission}: write"`) }]);
});
