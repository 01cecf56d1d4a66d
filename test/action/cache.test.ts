import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { verify } from "../../src/library/web.ts";
import { A, B, GOOD, PAIR, v2 } from "../gate/support.ts";
import { privateJwk, publicJwk } from "../signing/support.ts";
import { folderWith } from "../support/cli.ts";
import { CacheService } from "./support/cache-service.ts";
import { ReleaseService } from "./support/release-service.ts";
import { runAction } from "./support/runner.ts";
import { StandIn } from "./support/server.ts";
import { SigstoreService } from "./support/sigstore-service.ts";

const TWO = { ...GOOD, "b.cnf": B.cnf, "b.lrat": B.lrat };
const SIGNED = { "signing-key": JSON.stringify(privateJwk) };
const reusedIn = ({ verdicts }) => verdicts.map(({ reused, error }) => error?.code ?? reused === true);

async function setUp() {
  const server = await StandIn.start();
  const service = new CacheService(server);
  // As on a runner, the temporary folder has the same path in every job, and starts empty.
  const temporary = join(folderWith({}), "temp");
  const run = (inputs = {}, files = TWO) => {
    rmSync(temporary, { recursive: true, force: true });
    mkdirSync(temporary);
    return runAction({
      server,
      files,
      inputs: { cache: "true", "upload-artifact": "false", ...inputs },
      env: { RUNNER_TEMP: temporary },
    });
  };
  return { server, service, run };
}

test("a later run spares what is unchanged, and saves only what is new", async () => {
  const { service, run } = await setUp();
  expect(reusedIn(await run())).toEqual([false, false]);
  const second = await run();
  expect([second.code, second.warnings, reusedIn(second), service.stored.length]).toEqual([0, [], [true, true], 1]);
  expect(second.summary).toContain("2 verified (2 reused)");
  expect(reusedIn(await run({}, { ...TWO, "b.cnf": B.twin }))).toEqual([true, "no-conflict"]);
  expect(reusedIn(await run({}, { ...TWO, "b.cnf": `c\n${B.cnf}` }))).toEqual([true, false]);
  // The entry of the old b.cnf went with that save.
  expect(reusedIn(await run())).toEqual([true, false]);
});

test("a reused verdict is released or attested only if the same key signed its entry", async () => {
  const { server, run } = await setUp();
  const releases = new ReleaseService(server);
  const id = releases.addRelease("v1");
  new SigstoreService(server);
  await run();
  for (const inputs of [{ "release-tag": "v1" }, { attest: "true" }]) {
    const result = await run(inputs);
    expect([result.code, reusedIn(result)]).toEqual([0, [false, false]]);
    expect(result.warnings).toContainEqual(expect.stringContaining("the input cache does nothing"));
  }
  expect(reusedIn(await run({ ...SIGNED, "release-tag": "v1" }))).toEqual([false, false]);
  expect(reusedIn(await run({ ...SIGNED, "release-tag": "v1" }))).toEqual([true, true]);
  const envelopes = releases.contentsOf(id)["verdicts.intoto.jsonl"];
  expect((await verify({ envelopes, keys: publicJwk, files: [A.cnf, B.cnf] })).ok).toBe(true);
});

test("a damaged archive, a service that refuses and a run without one cost only time", async () => {
  const { server, service, run } = await setUp();
  await run();
  service.stored[0].archive = Buffer.from("damaged");
  const damaged = await run();
  server.fail(/CacheService/, { status: 403, body: { msg: "no" } }, 2);
  const without = await runAction({ files: TWO, inputs: { cache: "true", "upload-artifact": "false" } });
  for (const result of [damaged, await run(), without]) {
    expect([result.code, reusedIn(result), result.warnings.length > 0]).toEqual([0, [false, false], true]);
  }
});

test("a negative fixture passes, and reaches neither a signature nor the release", async () => {
  const server = await StandIn.start();
  const releases = new ReleaseService(server);
  const id = releases.addRelease("v1");
  const { attestations } = new SigstoreService(server);
  const fixture = { formula: "bad.cnf", certificate: "bad.lrat", expect: "rejected" };
  const files = { ...GOOD, "bad.cnf": B.twin, "bad.lrat": B.lrat, "proofseal.json": v2([PAIR, fixture]) };
  const inputs = { ...SIGNED, attest: "true", "release-tag": "v1", "upload-artifact": "false" };
  const { code, errors, outputs, verdicts } = await runAction({ server, files, inputs });
  expect([code, errors, outputs]).toMatchObject([0, [], { status: "verified", verified: "1", failed: "0" }]);
  expect([verdicts.length, attestations.length]).toEqual([2, 1]);
  const attached = releases.contentsOf(id);
  expect([
    JSON.parse(attached["verdicts.json"]).length,
    attached["verdicts.intoto.jsonl"].trim().split("\n").length,
  ]).toEqual([1, 1]);
});
