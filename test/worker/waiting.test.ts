// Requests that compete for one isolate's memory and processor.
import { zstdCompressSync } from "node:zlib";
import { afterEach, expect, test, vi } from "vitest";
import { CNF, LRAT, WRONG_LRAT } from "../support/samples.ts";
import {
  CLOSING,
  deployedWith,
  form,
  hoardingLemmas,
  MULTIPART,
  memoryOf,
  memoryUsed,
  openUpload,
  partHead,
  signedVerdict,
  useService,
} from "./support.ts";

const WAIT = { timeout: 60_000, interval: 100 };
/** Enough for all that came before to be read and checked. */
const PADDING = "c\n".repeat(100_000);

const service = useService();
const from = (client) => ({ "CF-Connecting-IP": `192.0.2.${client}` });
const until = (field, holds) =>
  vi.waitFor(async () => expect(await memoryOf(service)).toSatisfy((memory) => holds(memory[field])), WAIT);
const statusOf = async ({ answer }) => {
  const { body } = await answer;
  return body.verdict?.status ?? body.code;
};

async function checkSmall(headers) {
  const body = form(["formula", CNF], ["certificate", zstdCompressSync(LRAT)]);
  return (await signedVerdict(await fetch(`${service.url}/v1/check`, { method: "POST", body, headers }))).status;
}

/** A check that takes about `megabytes` for each `grow`, and ends with `finish`. */
function openCheck(headers, formula = CNF) {
  const { upload, answer } = openUpload(`${service.directUrl}/v1/check`, { ...MULTIPART, ...headers });
  upload.write(`${partHead("formula")}${formula}\r\n${partHead("certificate")}`);
  let nextId = 10;
  const grow = (megabytes) => {
    const count = 2200 * megabytes;
    upload.write(hoardingLemmas(count, nextId) + PADDING);
    nextId += count;
  };
  const leave = () => upload.socket.resetAndDestroy();
  return { upload, answer, grow, leave, finish: () => upload.end(LRAT + CLOSING) };
}

/** A slow upload that has grown to this size. */
async function holding(megabytes, headers) {
  const before = await memoryUsed(service);
  const check = openCheck(headers);
  check.grow(megabytes);
  const trickle = setInterval(() => check.upload.writableEnded || check.upload.write(PADDING), 200);
  void check.answer.then(() => clearInterval(trickle));
  await until("used", (used) => used > before + megabytes * 0.85e6);
  return check;
}

afterEach(() => until("used", (used) => used === 0));

test("a check that finds no room waits for it, while a small one goes ahead", async () => {
  const first = await holding(50, from(1));
  const second = openCheck(from(2));
  second.grow(40);
  second.finish();
  await until("waiting", (count) => count === 1);
  expect(await checkSmall(from(1))).toBe("verified");
  first.finish();
  expect([await statusOf(first), await statusOf(second)]).toEqual(["verified", "verified"]);
});

test("a crowd that could never fit at once all get their verdicts", async () => {
  const certificate = zstdCompressSync(hoardingLemmas(60_000) + LRAT);
  const checks = Array.from({ length: 12 }, (_, client) => openCheck(from(client)));
  for (const { upload } of checks) upload.end(Buffer.concat([certificate, Buffer.from(CLOSING)]));
  expect(await Promise.all(checks.map(statusOf))).toEqual(checks.map(() => "verified"));
});

test("the wait is bounded, and a client that leaves frees its share", async () => {
  const first = await holding(50, from(1));
  const second = openCheck({ ...from(2), ...deployedWith({ WAIT_SECONDS: 1 }) });
  second.grow(40);
  second.finish();
  expect(await second.answer).toMatchObject({ status: 503, headers: { "retry-after": "2" }, body: { code: "busy" } });
  first.upload.destroy();
});

test("of two checks that outgrow the pool together, the later one gives way", async () => {
  const [first, second] = [await holding(25, from(1)), await holding(25, from(2))];
  second.grow(35);
  second.finish();
  await until("waiting", (count) => count === 1);
  first.grow(30);
  first.finish();
  expect([await statusOf(first), await statusOf(second)]).toEqual(["verified", "busy"]);
});

test("a check does not time out for a later one that sits on the memory", async () => {
  const first = await holding(10, { ...from(1), ...deployedWith({ WAIT_SECONDS: 1 }) });
  const second = await holding(40, from(2));
  first.grow(40);
  first.finish();
  expect(await statusOf(first)).toBe("verified");
  second.finish();
  expect(await statusOf(second)).toBe("busy");
});

test("one address cannot take every place", async () => {
  const large = await holding(60, from(1));
  const idle = Array.from({ length: 20 }, () => openCheck(from(1)));
  await until("waiting", (count) => count >= 16);
  expect(await checkSmall(from(2))).toBe("verified");
  for (const check of [large, ...idle]) check.finish();
  for (const check of [large, ...idle]) expect(await statusOf(check)).toBe("verified");
});

test("a check that has failed gives its memory back while its upload goes on", async () => {
  const check = await holding(30, from(1));
  check.upload.write(WRONG_LRAT + PADDING);
  await until("used", (used) => used > 0 && used < 5e6);
  check.finish();
  expect(await statusOf(check)).toBe("rejected");
});

/** Each lemma is found by propagating along the whole chain: some ten minutes in all. */
async function endlessCheck(headers) {
  const chain = Array.from({ length: 50_000 }, (_, index) => `-${index + 1} ${index + 2} 0\n`);
  const check = openCheck(headers, `p cnf 50001 50000\n${chain.join("")}`);
  check.upload.end(Buffer.concat([zstdCompressSync("-1 50001 0\nd -1 50001 0\n".repeat(2e6)), Buffer.from(CLOSING)]));
  await until("used", (used) => used > 10e6);
  return check;
}

test("a check that has all its bytes ends when its client leaves", async () => {
  const check = await endlessCheck(from(1));
  check.leave();
  await vi.waitFor(() => expect(service.logs.join()).toContain('"code":"client-left"'), WAIT);
});

test("the share of a request that was killed comes back within a minute", async () => {
  const check = await endlessCheck({ "X-Mortal": "yes" });
  const logged = service.logs.length;
  check.leave();
  await until("used", (used) => used === 0);
  expect(service.logs.slice(logged).join()).not.toContain("/v1/check");
});

test("time in which the isolate is occupied is no stall of the client's", async () => {
  const check = openCheck(deployedWith({ STALL_SECONDS: 2, UPLOAD_SECONDS: 2 }));
  await until("used", (used) => used > 0);
  await fetch(`${service.directUrl}/v1/occupy`);
  check.finish();
  expect(await statusOf(check)).toBe("verified");
});
