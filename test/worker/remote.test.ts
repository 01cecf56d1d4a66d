// --remote against stand-ins that answer what no honest service would.

import { createServer, globalAgent } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { parseClaim } from "../../src/claim/parse.ts";
import { runHereOrRemotely } from "../../src/gate/here-or-remotely.ts";
import { check, checkProblem } from "../../src/library/check.ts";
import { Service } from "../../src/remote/service.ts";
import { generateKeyPair, importSigningKey } from "../../src/signing/keys.ts";
import { signVerdict } from "../../src/trusted/signatures/sign.ts";
import { folderWith, proofseal } from "../support/cli.ts";
import { CNF, DRAT, LRAT, WRONG_LRAT } from "../support/samples.ts";

const [own, other] = [await generateKeyPair(), await generateKeyPair()];
const HEALTH = { needsToken: false, jobs: false, limits: { maxBodyBytes: 1e6 } };

async function signed(verdict, key = own) {
  return { verdict, envelope: await signVerdict(await verdict, await importSigningKey(key.privateJwk)) };
}
const answerFor = (request = {}, key = own) =>
  signed(check({ formula: CNF, certificate: LRAT, readToEnd: true, ...request }), key);

/** `replies` answer the uploads in turn: each is a body, or a function of the response. */
async function checkAgainst(replies, { claim = {}, keys = undefined, ...settings } = {}) {
  const server = createServer(async (request, response) => {
    await request.toArray();
    const fixed = { "/health": HEALTH, "/.well-known/jwks.json": { keys: [own.publicJwk] } }[request.url];
    const reply = fixed ?? (await replies.shift());
    if (typeof reply === "function") reply(response);
    else response.end(JSON.stringify(reply));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const folder = folderWith({ f: CNF, c: claim.text ?? LRAT });
  const remote = { url: `http://127.0.0.1:${server.address().port}`, keys };
  const { text: _text, sha256, ...fields } = claim;
  const stated = parseClaim({ formula: `${folder}/f`, certificate: `${folder}/c`, ...fields });
  return runHereOrRemotely({ claim: stated, options: { formulaSha256: sha256 } }, { ...settings, remote });
}

test("an honest answer passes, after a busy service and a dropped connection", async () => {
  const busy = (response) => response.writeHead(503, { "Retry-After": "0" }).end('{"code":"busy"}');
  const { verdict, envelope } = await checkAgainst([busy, (response) => response.destroy(), answerFor()]);
  expect(verdict.status).toBe("verified");
  expect(envelope.signatures[0].keyid).toBe(own.publicJwk.kid);
});

test("only the signed verdict counts, not its copy", async () => {
  const { envelope } = await answerFor({ certificate: WRONG_LRAT });
  const lie = { verdict: await check({ formula: CNF, certificate: LRAT }), envelope };
  expect((await checkAgainst([lie], { claim: { text: WRONG_LRAT } })).verdict.status).toBe("rejected");
});

test("a chain is not sent, where its stages would be lost", async () => {
  const replies = [answerFor()];
  const { verdict } = await checkAgainst(replies, { claim: { via: [{ certificate: "s", outputFormula: "o" }] } });
  expect([verdict.error.code, replies.length]).toEqual(["unsupported", 1]);
});

const MODEL = "v 1 -2 -3 4 -5 6 7 -8 0\n";

test.for([
  ["another certificate", () => answerFor({ certificate: DRAT })],
  ["another formula", () => answerFor({ formula: `c\n${CNF}` })],
  ["a key that is not listed", () => answerFor({}, other)],
  ["a key that is not the pinned one", answerFor, { keys: [other.publicJwk] }],
  ["no envelope", async () => ({ verdict: { status: "verified" }, envelope: {} })],
  ["the expectation dropped", answerFor, { expect: "sat" }],
  ["the other engine", answerFor, { engine: "proved" }],
  ["the pin dropped", answerFor, { claim: { sha256: "0".repeat(64) } }],
  [
    "another problem",
    () => signed(checkProblem({ problem: "schur:colors=2,n=4", certificate: MODEL })),
    { claim: { formula: undefined, problem: "schur:colors=2,n=5", text: MODEL } },
  ],
])("an answer is not believed with %s", async ([, answer, settings]) => {
  const { verdict, envelope } = await checkAgainst([answer()], settings);
  expect(verdict).toMatchObject({ status: "undecided", error: { code: "untrusted-answer" } });
  expect(envelope).toBeUndefined();
});

test("a web page in place of an answer, and silence, are undecided", async () => {
  expect((await checkAgainst([(response) => response.end("<html>")])).verdict.error.code).toBe("remote-failed");
  expect((await checkAgainst([() => {}], { limits: { timeout: 0.2 } })).verdict.error.code).toBe("limit-time");
});

test("a failure at each of a name's addresses says why", async () => {
  const failure = new AggregateError([new Error("refused at the first"), new Error("refused at the second")]);
  const connect = vi.spyOn(globalAgent, "createConnection").mockImplementation((_options, done) => done(failure));
  onTestFinished(() => connect.mockRestore());
  const service = new Service({ url: "http://localhost" }, new AbortController().signal);
  await expect(service.call({ method: "GET", path: "health", once: true })).rejects.toThrow(/first; refused/);
});

test.for([
  ["--remote nowhere", "address"],
  ["--remote http://127.0.0.1:1 --max-memory 1G", "--max-memory"],
  ["--key k", "--remote"],
])("%s is wrong usage", async ([options, word]) => {
  const { code, stderr } = await proofseal(["check", "f", "c", ...options.split(" ")]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(word)]);
});
