import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { check } from "../../src/library/check.ts";
import { inChunks, Random } from "../support/random.ts";
import { CNF, LRAT } from "../support/samples.ts";
import { sha256, usePlatform } from "./support.ts";

const FOLDER = "test/fixtures/compressed";
const UNSUPPORTED = "delta.lrat.xz";
const NAMES = { gz: "gzip", xz: "xz", zst: "zstd", bz2: "bzip2" };

describe.each(["Node", "Web"])("with the %s platform's gzip and SHA-256", (platform) => {
  test.each(readdirSync(FOLDER).filter((name) => name !== UNSUPPORTED))(
    "%s is told by its bytes, and hashed as given",
    async (name) => {
      usePlatform(platform);
      const bytes = readFileSync(`${FOLDER}/${name}`);
      for (const longest of [3, 10_000]) {
        const verdict = await check({ formula: CNF, certificate: inChunks(bytes, new Random(1), longest) });
        expect(verdict.error).toBeUndefined();
        const compression = NAMES[name.split(".").at(-1)];
        expect(verdict.inputs[1]).toMatchObject({ compression, bytes: bytes.length, sha256: sha256(bytes) });
      }
    },
  );

  test.each(Object.keys(NAMES))("a .%s file cut anywhere is rejected, even after the empty clause", async (ending) => {
    usePlatform(platform);
    const bytes = readFileSync(`${FOLDER}/members.lrat.${ending}`);
    for (let length = 6; length < bytes.length; length++) {
      const { error } = await check({ formula: CNF, certificate: bytes.subarray(0, length) });
      expect(error?.message, `at ${length}`).toMatch(/\bcut\b/);
    }
  });

  test("a wrong gzip checksum is noticed", async () => {
    usePlatform(platform);
    const bytes = gzipSync(LRAT);
    bytes[bytes.length - 6] ^= 1;
    expect((await check({ formula: CNF, certificate: bytes })).error?.code).toBe("damaged-compression");
  });
});

test.each(Object.keys(NAMES))("the size limit counts what a .%s file unpacks to", async (ending) => {
  const certificate = readFileSync(`${FOLDER}/long.lrat.${ending}`);
  const verdict = await check({ formula: CNF, certificate, limits: { maxBytes: 500_000 } });
  expect(verdict).toMatchObject({ status: "undecided", error: { code: "limit-size" } });
});

test("an xz option that the decoder lacks is undecided, with the cure", async () => {
  const verdict = await check({ formula: CNF, certificate: readFileSync(`${FOLDER}/${UNSUPPORTED}`) });
  expect(verdict).toMatchObject({ status: "undecided", error: { message: expect.stringContaining('plain "xz"') } });
});
