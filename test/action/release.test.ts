import { expect, test } from "vitest";
import { privateJwk } from "../signing/support.ts";
import { WRONG_LRAT } from "../support/samples.ts";
import { ReleaseService } from "./support/release-service.ts";
import { GOOD, runAction } from "./support/runner.ts";
import { jsonOf, StandIn } from "./support/server.ts";

const UPLOAD = /^POST \/uploads/;
const EARLIER = { "verdicts.json": "earlier verdicts", "verdicts.intoto.jsonl": "earlier envelopes" };

async function setUp(assets: Record<string, string> = {}, traits = {}) {
  const server = await StandIn.start();
  const service = new ReleaseService(server);
  for (let count = 0; count < 120; count++) service.addRelease(`old/${count}`);
  const id = service.addRelease("lib/v1", traits);
  for (const [name, content] of Object.entries(assets)) service.addAsset(id, name, content);
  const run = async (inputs = {}, files = GOOD) => {
    const standard = { "release-tag": "lib/v1", "signing-key": JSON.stringify(privateJwk), "upload-artifact": "false" };
    return runAction({ server, files, inputs: { ...standard, ...inputs } });
  };
  return { server, service, id, run, attached: () => service.contentsOf(id) };
}

const filesOf = ({ fileOf }) => ({
  "verdicts.json": fileOf("verdicts-path"),
  "verdicts.intoto.jsonl": fileOf("envelopes-path"),
  "verdicts.list.dsse.json": fileOf("list-path"),
  "VERDICTS.md": fileOf("notes-path"),
});

test.concurrent.each([
  ["a published release", {}],
  ["a draft on the second page", { draft: true }],
  ["a draft that the list of releases shows only after a while", { draft: true, lagMs: 12_000 }],
])("the verdicts are attached to %s", async (_what, traits) => {
  const { run, attached } = await setUp({}, traits);
  const result = await run();
  expect(result).toMatchObject({ code: 0, warnings: [] });
  expect(attached()).toEqual(filesOf(result));
});

test.concurrent("a rerun replaces them, and the release is never without a copy", async () => {
  const others = Object.fromEntries(Array.from({ length: 110 }, (_, index) => [`file${index}`, "other"]));
  const leftovers = { "verdicts.json.new": "left", "verdicts.intoto.jsonl.old": "left" };
  const { run, attached, service } = await setUp({ ...others, ...EARLIER, ...leftovers });
  const result = await run();
  expect([result.code, attached()]).toEqual([0, { ...others, ...filesOf(result) }]);
  for (const name of Object.keys(EARLIER)) {
    const content = filesOf(result)[name];
    expect(service.history.filter((then) => !then.includes(content) && !then.includes(EARLIER[name]))).toEqual([]);
  }
});

test.concurrent("an upload that fails leaves both earlier files in place", async () => {
  const { run, attached, server } = await setUp(EARLIER);
  server.fail(UPLOAD, (proceed) => proceed());
  server.fail(UPLOAD, { status: 500, body: { message: "Server Error" } }, Infinity);
  const { code, errors, outputs } = await run();
  expect([code, outputs.status]).toEqual([1, "verified"]);
  expect(errors).toMatchObject([{ message: expect.stringMatching(/500.*run this job again/) }]);
  expect(attached()).toMatchObject(EARLIER);
});

test.concurrent("a rename that fails gives the earlier file its name back", async () => {
  const { run, attached, server } = await setUp(EARLIER);
  server.fail(/^PATCH/, (proceed) => proceed());
  server.fail(/^PATCH/, { status: 422, body: { message: "Validation Failed" } });
  expect((await run()).code).toBe(1);
  expect(server.callsTo(/^PATCH/).map((call) => jsonOf(call).name)).toEqual([
    "verdicts.json.old",
    "verdicts.json",
    "verdicts.json",
  ]);
  expect(attached()).toMatchObject(EARLIER);
});

test.concurrent("the empty asset that a 502 leaves, and the 422 that follows, are got over", async () => {
  const { run, attached, server, service, id } = await setUp();
  server.fail(UPLOAD, () => {
    service.addAsset(id, "verdicts.json", "", "starter");
    return { status: 502, body: { message: "Bad Gateway" } };
  });
  const result = await run();
  expect([result.code, attached()]).toEqual([0, filesOf(result)]);
});

test.concurrent("requests that take effect but lose their answers do no harm", async () => {
  const { run, attached, server } = await setUp();
  for (const pattern of [UPLOAD, /^PATCH/, /^DELETE/]) server.fail(pattern, (proceed) => proceed() && { status: 504 });
  const result = await run();
  expect([result.code, attached()]).toEqual([0, filesOf(result)]);
});

const exhausted = (reset: number) => ({
  status: 403,
  headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset": String(reset) },
  body: { message: "API rate limit exceeded for installation" },
});

test.concurrent("both kinds of rate limit are waited out", async () => {
  const { run, attached, server } = await setUp();
  const resetAfter = (time: number) => Math.ceil(time / 1000) + 1;
  server.fail(/tags/, (_proceed, { time }) => exhausted(resetAfter(time)));
  const body = { message: "You have exceeded a secondary rate limit" };
  server.fail(UPLOAD, { status: 429, headers: { "retry-after": "3" }, body });
  const result = await run();
  expect([result.code, attached()]).toEqual([0, filesOf(result)]);
  const [lookups, uploads] = [server.callsTo(/tags/), server.callsTo(UPLOAD)];
  expect(lookups[1].time).toBeGreaterThanOrEqual(resetAfter(lookups[0].time) * 1000);
  expect(uploads[1].time - uploads[0].time).toBeGreaterThan(2900);
});

const IMMUTABLE = { status: 422, body: { message: "Cannot upload assets to an immutable release." } };

test.concurrent.each([
  { what: "a missing permission", cure: /add "contents: write"/, mayWrite: false },
  {
    what: "a draft that the token cannot see",
    cure: /add "contents: write"/,
    mayWrite: false,
    traits: { draft: true },
  },
  {
    what: "a missing release",
    cure: /v2: there is no such release.*gh release create v2/,
    inputs: { "release-tag": "v2" },
  },
  { what: "an immutable release", cure: /immutable: create the release as a draft/, traits: { immutable: true } },
  { what: "one that became immutable", cure: /immutable: create the release as a draft/, reply: IMMUTABLE },
  { what: "a bad token", cure: /does not accept github-token/, inputs: { "github-token": "expired" } },
  { what: "an hour's rate limit", cure: /again later/, reply: exhausted(Math.ceil(Date.now() / 1000) + 3600) },
])("$what fails, says what to change, and costs no asset", async ({ cure, mayWrite = true, traits, inputs, reply }) => {
  const { run, attached, server, service } = await setUp(EARLIER, traits);
  service.mayWrite = mayWrite;
  if (reply) server.fail(UPLOAD, reply);
  const { code, errors } = await run(inputs);
  expect([code, attached()]).toEqual([1, EARLIER]);
  expect(errors).toMatchObject([{ message: expect.stringMatching(cure) }]);
});

test.concurrent("a release is said to be missing only after half a minute of looking", async () => {
  const { run, server } = await setUp({}, { draft: true, lagMs: Infinity });
  expect((await run()).code).toBe(1);
  const lookups = server.callsTo(/tags/);
  expect(lookups.at(-1).time - lookups[0].time).toBeGreaterThan(29_000);
});

test.concurrent("one rejection keeps all from the release", async () => {
  const { run, server } = await setUp();
  const { code, summary } = await run({}, { ...GOOD, "a_2.lrat": WRONG_LRAT });
  expect([code, server.calls]).toEqual([1, []]);
  expect(summary).toContain("Nothing is attested or attached");
});

test.concurrent("a prefix keeps jobs apart, and an unsigned run warns of what it leaves", async () => {
  const before = { ...EARLIER, "linux.verdicts.intoto.jsonl": "earlier" };
  const { run, attached } = await setUp(before);
  const { code, warnings, fileOf } = await run({
    "signing-key": "",
    "asset-prefix": "linux.",
    "release-tag": "refs/tags/lib/v1",
  });
  expect([code, attached()]).toEqual([0, { ...before, "linux.verdicts.json": fileOf("verdicts-path") }]);
  expect(warnings).toEqual(
    [/unsigned/, /keeps linux.verdicts.intoto.jsonl/].map((text) => expect.stringMatching(text)),
  );
});
