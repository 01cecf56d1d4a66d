// Which files are recoded, and that all others keep their bytes.
import { expect, test } from "vitest";
import { PREFIX_LENGTH } from "../../src/trusted/input/input.ts";
import { contentOf, inPieces } from "./support.ts";

const TEXT = "c a comment, longer than the sample: é € 𝔽\n1 -2 0\n";
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE with no mark", utf16(TEXT)],
  ["UTF-16BE with no mark", utf16(TEXT).swap16()],
  ["CR line ends", Buffer.from(TEXT.replaceAll("\n", "\r"))],
])("%s becomes plain UTF-8, wherever the chunks end", async (_name, bytes) => {
  for (const length of [1, 3, 1000]) expect(String(await contentOf(inPieces(bytes, length)))).toBe(TEXT);
});

test("half a character at the end of UTF-16 is not dropped", async () => {
  expect(String(await contentOf(utf16("1 -2 0\n3").subarray(0, -1)))).toBe("1 -2 0\n\ufffd");
});

test("UTF-16 goes on after a chunk that completes no character", async () => {
  const text = "1 0\n".repeat(PREFIX_LENGTH / 4);
  const content = await contentOf([utf16(text), ...inPieces(utf16("2 0\n"), 1)]);
  expect(String(content.subarray(text.length))).toBe("2 0\n");
});

test.each([
  ["a single byte", "0"],
  ["a binary proof of empty additions", "a\0".repeat(8)],
  ["a binary proof that starts with an empty deletion", `d\0${"a\0".repeat(7)}`],
  ["a binary proof that holds the byte of CR", "a\r\x02\0a\0"],
  ["text with CRLF", "1 0\r\n2 0\r\n"],
  ["text with a CR inside a comment", "c one\r1 0\n2 0\n"],
  ["text whose first CRLF the prefix cuts in two", `${"c".repeat(PREFIX_LENGTH - 1)}\r\n1 0\r\n`],
  ["text whose first line is longer than the prefix", `${"c".repeat(PREFIX_LENGTH)}\r1 0\n`],
  ["text that starts almost as bzip2 does", "BZh0 >= 1;"],
  ["text that starts with bzip2's letters", "BZhx >= 1;"],
  ["bytes that start almost as a skippable zstd frame does", "a\x2a\x4d\x18\0"],
])("%s keeps its bytes", async (_name, text) => {
  expect((await contentOf(Buffer.from(text, "latin1"))).toString("latin1")).toBe(text);
});
