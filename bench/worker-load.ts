// node bench/worker-load.ts: 32 clients at once against local workerd. Exits with 1 unless every answer is right or a
// clean 503, the isolate stays under 110 MB, and the memory budget is whole afterwards.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { openEnvelope } from "../src/trusted/signatures/open.ts";
import { describePeak, type Metered, measure, multipart, post, totalOf } from "./worker-meter.ts";

const CLIENTS = 32;
const REQUESTS_EACH = 12;
const MOST_MEMORY = 110e6;
const MAX_BODY_BYTES = 8e6;
const PAUSE_AFTER_503_MS = 300;

const FORMULA = "p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n";
const ENDING = "5 2 0 1 2 0\n6 0 5 3 4 0\n";
const LITERALS = Array.from({ length: 100 }, (_, index) => index + 2).join(" ");

/** Each takes about 0.3 kB in the file and 0.45 kB of memory. */
function lemmas(count: number, after: (id: number) => string = () => ""): Buffer {
  const ids = Array.from({ length: count }, (_, index) => index + 10);
  return Buffer.from(ids.map((id) => `${id} ${LITERALS} 0 1 2 0\n${after(id)}`).join(""));
}

const DELETED_LEMMAS = lemmas(10_000, (id) => `${id} d ${id} 0\n`);
const KEPT_LEMMAS = lemmas(20_000);
const TOO_MANY_LEMMAS = gzipSync(lemmas(250_000), { level: 1 });

interface Kind {
  certificate: (string | Uint8Array)[];
  /** The verdict's status and error code, or the HTTP status and the problem's code. */
  expected: string;
  isClosed?: boolean;
}

const KINDS: Record<string, Kind> = {
  small: { certificate: [ENDING], expected: "verified" },
  long: { certificate: [DELETED_LEMMAS, ENDING], expected: "verified" },
  heavy: { certificate: [KEPT_LEMMAS, ENDING], expected: "verified" },
  compressed: { certificate: [gzipSync(DELETED_LEMMAS), gzipSync(ENDING)], expected: "verified" },
  wrong: { certificate: [DELETED_LEMMAS, "6 0 1 2 0\n", DELETED_LEMMAS], expected: "rejected" },
  "cut proof": { certificate: [DELETED_LEMMAS], expected: "rejected" },
  "cut upload": { certificate: [DELETED_LEMMAS], isClosed: false, expected: "400 malformed-multipart" },
  oversized: { certificate: [DELETED_LEMMAS, DELETED_LEMMAS, DELETED_LEMMAS, ENDING], expected: "413 too-large" },
  "too much memory": { certificate: [TOO_MANY_LEMMAS], expected: "undecided" },
  disconnect: { certificate: [KEPT_LEMMAS], isClosed: false, expected: "dropped" },
};

class Dropped extends Error {}

function* thenDrop<T>(pieces: Iterable<T>): Iterable<T> {
  yield* pieces;
  throw new Dropped();
}

/** Sends one request, and says how it ended. Its formula is its own, so an answer meant for another would show. */
async function send({ url, key }: Metered, { certificate, expected, isClosed }: Kind, label: string): Promise<string> {
  const formula = `c ${label}\n${FORMULA}`;
  const body = multipart(formula, certificate, isClosed);
  if (expected === "dropped") {
    await assert.rejects(post(url, thenDrop(body)));
    return expected;
  }
  const { status, text, retryAfter } = await post(url, body);
  assert.ok(text.startsWith("{"), `HTTP ${status}: ${text.slice(0, 200)}`);
  const { envelope, code } = JSON.parse(text);
  if (status === 503) assert.ok(code === "busy" && Number(retryAfter) > 0, text);
  if (!envelope) return `${status} ${code}`;
  const { verdict } = await openEnvelope(envelope, [key]);
  assert.equal(status, verdict.status === "verified" ? 200 : 422);
  const digestOf = (pieces: Kind["certificate"]): string =>
    pieces.reduce((hash, piece) => hash.update(piece), createHash("sha256")).digest("hex");
  assert.deepEqual(
    verdict.inputs.map(({ sha256 }) => sha256),
    [digestOf([formula]), digestOf(certificate)],
  );
  return verdict.status;
}

const tally = new Map<string, number>();

async function client(service: Metered, number: number): Promise<void> {
  const kinds = Object.entries(KINDS);
  for (let turn = 0; turn < REQUESTS_EACH; turn++) {
    const [name, kind] = kinds[(number + 3 * turn) % kinds.length];
    const outcome = await send(service, kind, `client ${number}, request ${turn}`);
    tally.set(`${name}: ${outcome}`, (tally.get(`${name}: ${outcome}`) ?? 0) + 1);
    if (outcome === "503 busy") await sleep(PAUSE_AFTER_503_MS);
    else assert.equal(outcome, kind.expected, name);
  }
}

async function assertRecovered(service: Metered): Promise<void> {
  const used = async (): Promise<number> => (await (await fetch(`${service.url}/health`)).json()).memory.used;
  for (let tries = 0; tries < 100 && (await used()) > 0; tries++) await sleep(100);
  assert.equal(await used(), 0, "the budget is not whole");
  // Alone, each kind must get its own answer: a service that always said 503 would have passed so far.
  for (const [name, kind] of Object.entries(KINDS)) assert.equal(await send(service, kind, name), kind.expected, name);
}

const samples = await measure({ MAX_BODY_BYTES }, async (service) => {
  await Promise.all(Array.from({ length: CLIENTS }, (_, number) => client(service, number)));
  await assertRecovered(service);
});
for (const [outcome, count] of [...tally].sort()) console.log(`${String(count).padStart(4)} ${outcome}`);
console.log(`peak memory: ${describePeak(samples)}`);
assert.ok(Math.max(...samples.map(totalOf)) < MOST_MEMORY, "the isolate passed 110 MB");
