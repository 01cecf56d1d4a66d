import type { Chunks } from "../host.ts";
import { peek, prepend, startsWith } from "./chunks.ts";

const UTF8_BOM = [0xef, 0xbb, 0xbf];
const SAMPLE_LENGTH = 16;
const LF = 0x0a;
const CR = 0x0d;

function utf16Variant(sample: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (startsWith(sample, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(sample, [0xfe, 0xff])) return "utf-16be";
  // With no byte-order mark, ASCII text in UTF-16 has a zero in every other byte. So may a very short file or a
  // binary proof, which starts with "a" or "d", and those must not be recoded.
  if (sample.length < 8 || sample[0] === 0x61 || sample[0] === 0x64) return undefined;
  if (sample.every((byte, index) => (byte === 0) === (index % 2 === 1))) return "utf-16le";
  if (sample.every((byte, index) => (byte === 0) === (index % 2 === 0))) return "utf-16be";
  return undefined;
}

async function* transcode(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
  yield encoder.encode(decoder.decode());
}

/** UTF-16 becomes UTF-8, and a byte-order mark is dropped. Any other bytes pass as they are. */
export async function toUtf8(chunks: Chunks): Promise<Chunks> {
  const { prefix, all } = await peek(chunks, SAMPLE_LENGTH);
  const utf16 = utf16Variant(prefix);
  if (utf16) return transcode(all, utf16);
  if (!startsWith(prefix, UTF8_BOM)) return all;
  // The first chunk is the prefix: replace it with the prefix less the mark.
  await all.next();
  return prepend([prefix.subarray(UTF8_BOM.length)], all);
}

/**
 * Whether this is text whose lines end in CR alone, as on old Macs. A CR in the last place may be half of a CRLF, and
 * a zero byte means a binary proof.
 */
export function endsLinesWithCr(prefix: Uint8Array): boolean {
  const first = prefix.indexOf(CR);
  return first >= 0 && first < prefix.length - 1 && !prefix.includes(LF) && !prefix.includes(0);
}

export async function* crToLf(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield chunk.map((byte) => (byte === CR ? LF : byte));
}
