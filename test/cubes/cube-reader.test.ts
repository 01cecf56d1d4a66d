import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { BASE, conquer, leavesFor } from "./support.ts";

const texts = leavesFor(BASE, [[1, 5], [1, -5], [-1]]);
const PLAIN = "a 1 5 0\na 1 -5 0\na -1 0\n";

test.each([
  ["a header and comments", `c from a cuber\np inccnf\n${PLAIN}c done\ns UNKNOWN\n`],
  ["a header with counts", `p inccnf 12 3\n${PLAIN}`],
  ["CRLF, tabs and no last line end", "a\t1 +5 0\r\n\r\n  a 1 -5 0 c second\r\na -1 0"],
  ["cubes across and along lines", "a 1\nc between\n5 0 a 1 -5 0 a\n-1\n0\n"],
  ["a long comment of any bytes", `c${"é ".repeat(50_000)}\n${PLAIN}`],
  ["UTF-16", Buffer.from(`\ufeff${PLAIN}`, "utf16le")],
  ["gzip", gzipSync(PLAIN)],
  ["a byte at a time", Array.from(Buffer.from(PLAIN), (byte) => Uint8Array.of(byte))],
])("cubes are read with %s", async (_, cubes) => {
  expect(await conquer({ cubes, texts })).toMatchObject({ status: "verified", cubes: { count: 3 }, warnings: [] });
});

test("clauses in an incremental file are no part of the formula", async () => {
  const verdict = await conquer({ cubes: `p inccnf\n1 2 3 0\n-1 0\n${PLAIN}`, texts });
  expect(verdict).toMatchObject({ status: "verified", warnings: [expect.stringContaining("passed over")] });
  const cheat = await conquer({ base: [[1]], cubes: "p inccnf\n-1 0\na 0\n", texts: ["0\n"] });
  expect(cheat.status).toBe("rejected");
});

test.each([
  ["", "no-cubes", 1],
  ["p inccnf\nc nothing\n", "no-cubes", 1],
  ["a 1 0\na -1", "cut-file", 2],
  ["a 1 0\na", "cut-file", 2],
  ["a 1\na -1 0\n", "syntax-error", 2],
  ["a 1 0\n-1 0\n", "syntax-error", 2],
  ["a 1 0\na -0\n", "syntax-error", 2],
  ["a 1.0 0\n", "syntax-error", 1],
  ["a - 0\n", "syntax-error", 1],
  ["a 1 0\nb -1 0\n", "syntax-error", 2],
  ["c\np cnf 1 1\n1 0\n", "bad-header", 2],
  ["a 1 0\na 4294967297 0\n", "limit-number", 2],
  ["a -2147483648 0\n", "limit-number", 1],
])("%j fails with %s on line %i", async (cubes, code, line) => {
  expect((await conquer({ cubes, texts })).error).toMatchObject({ code, line, input: "cubes" });
});
