import { expect, test } from "vitest";
import { privateJwk } from "../signing/support.ts";
import { WRONG_LRAT } from "../support/samples.ts";
import { ReleaseService } from "./support/release-service.ts";
import { GOOD, pullRequestFrom, runAction } from "./support/runner.ts";
import { StandIn } from "./support/server.ts";
import { SigstoreService } from "./support/sigstore-service.ts";

const inputs = {
  "signing-key": JSON.stringify(privateJwk),
  attest: "true",
  "release-tag": "v1",
  "asset-prefix": "linux.",
  "upload-artifact": "false",
};

async function run(job) {
  const server = await StandIn.start();
  const [{ attestations }, releases] = [new SigstoreService(server), new ReleaseService(server)];
  releases.addRelease("v1");
  return { ...(await runAction({ server, inputs, ...job })), attestations, releases, server };
}

test.concurrent.each(["stranger/repo", null])(
  "a pull request from %s is checked, and told what is left out",
  async (fork) => {
    const result = await run({ event: pullRequestFrom(fork) });
    const told = expect.stringMatching(/from a fork.*not signed, attested or released/);
    expect(result).toMatchObject({ code: 0, errors: [], warnings: [], notices: [told], summary: told });
    expect([result.outputs.status, result.outputs["envelopes-path"], result.server.calls]).toEqual([
      "verified",
      undefined,
      [],
    ]);
  },
);

test.concurrent("a fork's wrong proof fails", async () => {
  const result = await run({ event: pullRequestFrom("stranger/repo"), files: { ...GOOD, "a.lrat": WRONG_LRAT } });
  expect(result).toMatchObject({ code: 1, outputs: { status: "rejected" }, errors: [{ file: "a.lrat" }] });
});

test.concurrent.each([
  ["a branch of a repository that is itself a fork", { event: pullRequestFrom("owner/repo") }],
  [
    "pull_request_target",
    { event: pullRequestFrom("stranger/repo"), env: { GITHUB_EVENT_NAME: "pull_request_target" } },
  ],
])("%s has its rights, and uses them", async (_what, job) => {
  const { code, notices, attestations, releases } = await run(job);
  expect([code, notices, attestations.length, releases.assets.length]).toEqual([0, [], 1, 5]);
});
