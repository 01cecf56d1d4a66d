import { expect, test } from "vitest";
import { privateJwk } from "../signing/support.ts";
import { WRONG_LRAT } from "../support/samples.ts";
import { ArtifactService } from "./support/artifact-service.ts";
import { GOOD, runAction } from "./support/runner.ts";
import { StandIn } from "./support/server.ts";

async function setUp() {
  const server = await StandIn.start();
  return { server, artifacts: new ArtifactService(server) };
}

test.concurrent("a failing run uploads its verdicts and envelopes", async () => {
  const { server, artifacts } = await setUp();
  const files = { ...GOOD, "a.lrat": WRONG_LRAT };
  const { code, outputs, fileOf } = await runAction({
    server,
    files,
    inputs: { "signing-key": JSON.stringify(privateJwk) },
  });
  expect(code).toBe(1);
  expect(artifacts.contents).toEqual({
    [outputs["artifact-name"]]: {
      "verdicts.json": fileOf("verdicts-path"),
      "verdicts.intoto.jsonl": fileOf("envelopes-path"),
      "verdicts.list.dsse.json": fileOf("list-path"),
    },
  });
});

test.concurrent.each([
  ["the default name", {}, /^proofseal-proofs-\w{8},proofseal-proofs-\w{8}$/, 2],
  ["a name of their own, after a 409", { "artifact-name": "mine" }, /^mine,mine-\w{8}$/, 3],
])("two legs of a matrix both upload under %s", async (_what, inputs, names, creations) => {
  const { server, artifacts } = await setUp();
  const legs = await Promise.all([runAction({ server, inputs }), runAction({ server, inputs })]);
  expect(legs).toMatchObject(Array(2).fill({ code: 0, warnings: [] }));
  expect(Object.keys(artifacts.contents).join()).toMatch(names);
  expect(server.callsTo(/CreateArtifact/)).toHaveLength(creations);
});

test.concurrent("a rate limit and server errors are waited out", async () => {
  const { server, artifacts } = await setUp();
  server.fail(/CreateArtifact/, { status: 429, headers: { "retry-after": "1" }, body: { code: "resource_exhausted" } });
  server.fail(/^PUT/, { status: 503 });
  server.fail(/FinalizeArtifact/, { status: 500, body: { code: "internal" } });
  expect(await runAction({ server })).toMatchObject({ code: 0, warnings: [] });
  expect(Object.keys(artifacts.contents)).toHaveLength(1);
});

test.concurrent("a full quota is a warning", async () => {
  const { server } = await setUp();
  server.fail(/CreateArtifact/, { status: 403, body: { msg: "insufficient usage to create artifact" } });
  expect(await runAction({ server })).toMatchObject({ code: 0, warnings: [expect.stringContaining("quota")] });
});

test.concurrent.each([
  ["Enterprise Server", { env: { GITHUB_SERVER_URL: "https://git.example.test" } }, [/Enterprise Server/]],
  ["a local run", { env: { ACTIONS_RUNTIME_TOKEN: "" } }, [/no artifact service/]],
  ["upload-artifact: false", { inputs: { "upload-artifact": "false" } }, []],
])("with %s nothing is sent, and the result stands", async (_what, job, messages) => {
  const { server } = await setUp();
  const { code, warnings } = await runAction({ server, ...job });
  expect([code, warnings, server.calls]).toEqual([0, messages.map((message) => expect.stringMatching(message)), []]);
});
