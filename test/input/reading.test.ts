// Every byte of a file is hashed, counted and passed on, once and in order.

import { describe, expect, test } from "vitest";
import { Interruption, UsageError } from "../../src/trusted/failure.ts";
import { Input, PREFIX_LENGTH } from "../../src/trusted/input/input.ts";
import { hashOfHex } from "../../src/trusted/input/sha256.ts";
import { ProvedAttempt } from "../../src/trusted/proved/attempt.ts";
import { inChunks, Random } from "../support/random.ts";
import { contentOf, failure, inPieces, numberedLines, readAll, sha256, sourceOf, usePlatform } from "./support.ts";

const TEXT = numberedLines(200_000);
const WHOLE = { bytes: TEXT.length, sha256: sha256(TEXT) };

describe.each(["Node", "Web"])("with the %s platform's SHA-256", (platform) => {
  test.each([
    ["one chunk of megabytes", numberedLines(2_200_000), (bytes) => bytes],
    ["tiny and empty chunks", TEXT.subarray(0, 500), (bytes) => inChunks(bytes, new Random(1), 3)],
    ["chunks in a reused buffer", TEXT, (bytes) => inChunks(bytes, new Random(1), 30_000)],
  ])("a file in %s arrives whole", async (_name, bytes, deliver) => {
    usePlatform(platform);
    const input = await Input.open(sourceOf(deliver(bytes)));
    expect(sha256(input.prefix)).toBe(sha256(bytes.subarray(0, PREFIX_LENGTH)));
    expect(sha256(await readAll(input))).toBe(sha256(bytes));
    expect(await input.read()).toBeUndefined();
    expect(input.record).toMatchObject({ bytes: bytes.length, sha256: sha256(bytes) });
  });
});

test("a file has no digest until it is read to its end", async () => {
  const source = sourceOf(inPieces(TEXT, 10_000));
  await Input.open(source);
  expect(source.record.sha256).toBeUndefined();
  await source.drain();
  expect(source.record).toMatchObject(WHOLE);
});

test("finishing an input reads the rest", async () => {
  const input = await Input.open(sourceOf(inPieces(TEXT, 10_000)));
  await input.finish();
  expect(input.record).toMatchObject(WHOLE);
});

test("a stream that fails has not ended", async () => {
  const cause = new Error("the disk is gone");
  function* failing() {
    yield TEXT;
    throw cause;
  }
  const source = sourceOf(failing());
  await expect(source.drain()).rejects.toSatisfy((error) => error instanceof Interruption && error.cause === cause);
  expect(source.record.sha256).toBeUndefined();
});

test("a stream of wider numbers than bytes is refused", async () => {
  const source = sourceOf([Uint16Array.of(0x131, 0x120)] as never);
  await expect(source.drain()).rejects.toMatchObject({ cause: expect.any(UsageError) });
});

test("a read that timed out loses no bytes from the digest", async () => {
  async function* late() {
    await new Promise((resolve) => setTimeout(resolve, 100));
    yield TEXT;
  }
  const source = sourceOf(late(), { limits: { timeout: 0.01 } });
  await expect(source.read()).rejects.toMatchObject(failure("limit-time"));
  source.budget.extendDeadline();
  expect((await source.read())?.length).toBe(TEXT.length);
  await source.drain();
  expect(source.record).toMatchObject(WHOLE);
});

test("an abort stops the reading of bytes that are already buffered", async () => {
  const controller = new AbortController();
  const source = sourceOf(TEXT, { signal: controller.signal });
  const input = await Input.open(source);
  await input.read();
  controller.abort();
  await expect(input.read()).rejects.toBeInstanceOf(Interruption);
});

test("skipping drops just those bytes, and counts them once", async () => {
  const input = await Input.open(sourceOf(TEXT, { limits: { maxBytes: TEXT.length } }));
  await input.skip(640);
  expect(input.start).toEqual({ line: 11, byte: 640 });
  expect(sha256(await readAll(input))).toBe(sha256(TEXT.subarray(640)));
});

test("a prefix that is skipped again and again stays in one buffer, and shows the right bytes", async () => {
  const input = await Input.open(sourceOf(inChunks(TEXT, new Random(1), 30_000)));
  const { buffer } = input.prefix;
  for (let skipped = 0; skipped < TEXT.length; skipped = input.start.byte) {
    expect(sha256(input.prefix)).toBe(sha256(TEXT.subarray(skipped, skipped + PREFIX_LENGTH)));
    expect(input.prefix.buffer).toBe(buffer);
    await input.skip(Math.min(40_000, input.prefix.length));
  }
  expect(await readAll(input)).toHaveLength(0);
});

test("a kept copy outlives the producer's buffer, and is charged as memory", async () => {
  const source = sourceOf(inChunks(TEXT, new Random(1), 30_000));
  const input = await Input.open(source);
  const copy = new ProvedAttempt(source.budget).keepText(input);
  await input.finish();
  expect(sha256(Buffer.concat(copy))).toBe(WHOLE.sha256);
  expect(source.budget.memory).toBe(TEXT.length);
});

test.each([
  ["maxBytes", "limit-size"],
  ["maxWork", "limit-work"],
])("%s admits a file of that length, and none longer", async (limit, code) => {
  expect((await contentOf(TEXT, { limits: { [limit]: TEXT.length } })).length).toBe(TEXT.length);
  await expect(contentOf(TEXT, { limits: { [limit]: TEXT.length - 1 } })).rejects.toMatchObject(failure(code));
});

test("a digest of hex is that of the bytes which it spells", () => {
  expect(hashOfHex("00ff10")).toBe(sha256(Uint8Array.of(0, 255, 16)));
});
