// xz files whose check is SHA-256, as `xz -C sha256` writes them.
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { LRAT } from "../support/samples.ts";
import { contentOf, failure, fixture, inPieces, sha256, usePlatform } from "./support.ts";

/** Three blocks, whose headers give no lengths. */
const BLOCKS = fixture("sha256-blocks.lrat.xz");
/** Streams with CRC-64, SHA-256 in two blocks, padding, SHA-256 with no block, CRC-32, and SHA-256. */
const STREAMS = fixture("sha256-streams.lrat.xz");

describe.each(["Node", "Web"])("on %s", (platform) => {
  test("every block and stream is read, however the file is divided", async () => {
    usePlatform(platform);
    const long = sha256(gunzipSync(fixture("long.lrat.gz")));
    for (const length of [7, 1 << 20]) expect(sha256(await contentOf(inPieces(BLOCKS, length)))).toBe(long);
    for (const length of [1, 5, 1000]) expect(String(await contentOf(inPieces(STREAMS, length)))).toBe(LRAT);
  });

  test.each(["2 0\n6 ", "0 5 3", " 0\n"])("a change to the stored block %j fails its check", async (content) => {
    usePlatform(platform);
    const changed = Buffer.from(STREAMS);
    changed[changed.indexOf(`${content}\0`)] ^= 1;
    const detail = { code: "damaged-compression", message: expect.stringContaining("does not have its SHA-256") };
    await expect(contentOf(changed)).rejects.toMatchObject({ detail });
  });
});

test("no bit after the magic number can change unnoticed", async () => {
  for (let bit = 6 * 8; bit < STREAMS.length * 8; bit++) {
    const changed = Buffer.from(STREAMS);
    changed[bit >> 3] ^= 1 << (bit & 7);
    const content = await contentOf(changed).then(String, ({ detail }) => detail.code);
    expect(["damaged-compression", "unsupported"], `bit ${bit}`).toContain(content);
  }
});

test("a file that is cut within a stream is refused", async () => {
  for (const length of [12, 13, 30, BLOCKS.length >> 1, ...[1, 12, 13, 20, 40, 60].map((cut) => BLOCKS.length - cut)])
    await expect(contentOf(BLOCKS.subarray(0, length))).rejects.toMatchObject(failure("damaged-compression"));
});

test("a number in the index that is longer than it has to be is refused", async () => {
  // The last index is 0, the count 1, two lengths, and its CRC; the footer follows.
  const count = STREAMS.length - 12 - 7;
  expect(STREAMS[count]).toBe(1);
  const padded = Buffer.concat([STREAMS.subarray(0, count), Buffer.of(0x81, 0), STREAMS.subarray(count + 1)]);
  await expect(contentOf(padded)).rejects.toMatchObject(failure("damaged-compression"));
});
