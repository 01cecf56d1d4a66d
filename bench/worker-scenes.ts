// The loads of worker-load.ts. Each throws if an answer is wrong, and returns what it saw. None asserts a time.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { EngineChoice } from "../src/trusted/engine-choice.ts";
import { formatDuration } from "../src/trusted/text.ts";
import { type Files, lengthOf, multipart, outcomeOf, type Piece, post } from "./worker-client.ts";
import type { Metered } from "./worker-meter.ts";
import * as made from "./worker-proofs.ts";
import { PACKERS, REFUTATION, SQUARE } from "./worker-proofs.ts";

export const MAX_BODY_BYTES = 30e6;
const BUSY = "503 busy";
const PROBE_PAUSE_MS = 100;

/** From the range that is set aside for benchmarks. */
const addressOf = (client: number): string => `198.18.${client >> 8}.${client & 255}`;
const ofSquare = (...certificate: Piece[]): Files => ({ formula: SQUARE, certificate });
const sideBySide = <T>(count: number, client: (number: number) => Promise<T>): Promise<T[]> =>
  Promise.all(Array.from({ length: count }, (_, number) => client(number)));

function tally(outcomes: string[]): string {
  const counts = Map.groupBy(outcomes.toSorted(), (outcome) => outcome);
  return Array.from(counts, ([outcome, { length }]) => `${length} ${outcome}`).join(", ");
}

export async function memoryUsed({ url }: Metered): Promise<number> {
  return (await (await fetch(`${url}/health`)).json()).memory.used;
}

export async function crowd(service: Metered, files: Files, hasOneAddress: boolean): Promise<string> {
  const outcomes = await sideBySide(32, (number) =>
    outcomeOf(service, files, { address: addressOf(hasOneAddress ? 0 : number), length: lengthOf(files) }),
  );
  assert.equal(tally(outcomes), "32 verified");
  return tally(outcomes);
}

export async function flood(service: Metered, files: Files): Promise<string> {
  const outcomes = await sideBySide(500, (number) =>
    outcomeOf(service, number % 10 === 0 ? files : ofSquare(REFUTATION), { address: addressOf(number) }),
  );
  for (const outcome of outcomes) assert.ok(outcome === "verified" || outcome === BUSY, outcome);
  assert.ok(outcomes.includes("verified"));
  return tally(outcomes);
}

/** Small checks of every compression, one after another, from the address of the load beside them. */
async function smallChecks(service: Metered, seconds: number): Promise<string> {
  const kinds = [ofSquare(REFUTATION), ...Object.values(PACKERS).map((pack) => ofSquare(pack(REFUTATION)))];
  const times: number[] = [];
  for (const end = performance.now() + 1000 * seconds; performance.now() < end || times.length < kinds.length; ) {
    const started = performance.now();
    const files = kinds[times.length % kinds.length];
    assert.equal(await outcomeOf(service, files, { address: addressOf(0), length: lengthOf(files) }), "verified");
    times.push((performance.now() - started) / 1000);
    await sleep(PROBE_PAUSE_MS);
  }
  times.sort((one, other) => one - other);
  const [median, slowest] = [times[times.length >> 1], times[times.length - 1]].map(formatDuration);
  return `${times.length} small checks verified: median ${median}, slowest ${slowest}`;
}

/** The upload fills its window of 64 MiB, and then trickles until the small checks are done. */
export async function besideSlowUpload(service: Metered, seconds: number): Promise<string> {
  const text = Buffer.concat([made.comments(68_000), made.incompressibleComments(8000), Buffer.from(REFUTATION)]);
  const files = ofSquare(PACKERS["xz -9"](text));
  const body = Buffer.concat(Array.from(multipart(files), (piece) => Buffer.from(piece)));
  let isSlow = true;
  async function* trickle(): AsyncIterable<Piece> {
    for (let start = 0; start < body.length; start += 40_000) {
      yield body.subarray(start, start + 40_000);
      if (isSlow) await sleep(500);
    }
  }
  let outcome: string | undefined;
  const upload = outcomeOf(service, files, { address: addressOf(0) }, trickle()).then((ended) => (outcome = ended));
  while (!outcome && (await memoryUsed(service)) < 67e6) await sleep(PROBE_PAUSE_MS);
  const report = await smallChecks(service, seconds);
  isSlow = false;
  assert.equal(await upload, "verified");
  return report;
}

/** The long checks have all their bytes, so they end only because their clients leave. */
export async function besideLongChecks(service: Metered, count: number, seconds: number): Promise<string> {
  const leaving = new AbortController();
  const files = made.endlessDrat();
  const long = sideBySide(count, (number) =>
    assert.rejects(post(service.url, multipart(files), { address: addressOf(number), signal: leaving.signal })),
  );
  while ((await memoryUsed(service)) === 0) await sleep(PROBE_PAUSE_MS);
  const report = await smallChecks(service, seconds);
  leaving.abort();
  await long;
  return report;
}

async function oneAtATime(service: Metered, engine: string, all: Files[], expected: string): Promise<string> {
  const outcomes: string[] = [];
  for (const files of all) outcomes.push(await outcomeOf(service, files, { query: `engine=${engine}` }));
  assert.equal(tally(outcomes), `${all.length} ${expected}`);
  return tally(outcomes);
}

/** 66 MB of text in each compression, which fills the window of `xz -9`. */
export function fullWindows(service: Metered, engine: string): Promise<string> {
  const text = Buffer.concat([made.comments(66_000), Buffer.from(REFUTATION)]);
  const all = Object.values(PACKERS).map((pack) => ofSquare(pack(text)));
  return oneAtATime(service, engine, all, "verified");
}

/** The largest DIMACS formula that the engine takes with this format, less a fifth. So `best` falls back. */
export function nearLimit(service: Metered, engine: EngineChoice, format: "LRAT" | "VeriPB"): Promise<string> {
  const sizes = { LRAT: { fast: 800_000, proved: 390_000 }, VeriPB: { fast: 390_000, proved: 40_000 } };
  const clauses = sizes[format][engine === "proved" ? "proved" : "fast"];
  const files = {
    formula: made.largeCnf(clauses),
    certificate: [format === "LRAT" ? REFUTATION : made.cuttingPlanes()],
  };
  return oneAtATime(service, engine, [files, files, files], "verified");
}

/** Each grows to the limit, by its formula or by its proof, and each is sent twice. */
export function tooLarge(service: Metered, engine: string, format: "DIMACS" | "OPB"): Promise<string> {
  const { gzip } = PACKERS;
  const all =
    format === "DIMACS"
      ? [
          { formula: gzip(made.largeCnf(2_000_000)), certificate: [REFUTATION] },
          ofSquare(gzip(made.keptLemmas(200_000))),
        ]
      : [
          { formula: gzip(made.largeOpb(700_000)), certificate: [made.cuttingPlanes()] },
          { formula: made.largeOpb(1000), certificate: [gzip(made.cuttingPlanes(1_500_000))] },
        ];
  return oneAtATime(
    service,
    engine,
    all.flatMap((files) => [files, files]),
    "undecided limit-memory",
  );
}

function* thenDrop<T>(pieces: Iterable<T>): Iterable<T> {
  yield* pieces;
  throw new Error("dropped");
}

/** Good, wrong, cut, oversized and dropped uploads. Each has a formula of its own, so a mixed-up answer would show. */
export async function mixed(service: Metered, requestsEach: number): Promise<string> {
  const [deleted, kept] = [made.deletedLemmas(10_000), made.keptLemmas(20_000)];
  const kinds: [certificate: Piece[], expected: string, isClosed?: boolean][] = [
    [[REFUTATION], "verified"],
    [[deleted, REFUTATION], "verified"],
    [[kept, REFUTATION], "verified"],
    [[PACKERS.gzip(deleted), PACKERS.gzip(REFUTATION)], "verified"],
    [[deleted, "6 0 1 2 0\n", deleted], "rejected"],
    [[deleted], "rejected"],
    [[deleted], "400 malformed-multipart", false],
    [[...Array(11).fill(deleted), REFUTATION], "413 too-large"],
    [[PACKERS.gzip(made.keptLemmas(250_000))], "undecided limit-memory"],
    [[kept], "dropped", false],
  ];
  const send = async (kind: number, client: number, label: string): Promise<string> => {
    const [certificate, expected, isClosed] = kinds[kind];
    const files = { formula: `c ${label}\n${SQUARE}`, certificate };
    const [body, sending] = [multipart(files, isClosed), { address: addressOf(client) }];
    if (expected === "dropped") return assert.rejects(post(service.url, thenDrop(body), sending)).then(() => expected);
    return outcomeOf(service, files, sending, body);
  };
  const outcomes: string[] = [];
  await sideBySide(32, async (client) => {
    for (let turn = 0; turn < requestsEach; turn++) {
      const kind = (client + 3 * turn) % kinds.length;
      const outcome = await send(kind, client, `client ${client}, request ${turn}`);
      if (outcome !== BUSY) assert.equal(outcome, kinds[kind][1]);
      outcomes.push(outcome);
    }
  });
  // Alone, each kind must get its own answer: a service that always said 503 would have passed so far.
  for (const [kind, [, expected]] of kinds.entries()) assert.equal(await send(kind, 0, "alone"), expected);
  return tally(outcomes);
}
