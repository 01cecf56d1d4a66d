// Our xz decoder refuses streams with SHA-256 checks. This walks the container, as "The .xz File Format" lays it out,
// and turns each such stream into one with no checks, handing the digests to the caller to verify. The compressed data
// passes unchanged, and the decoder still holds the blocks to their headers and to the index.
import type { Budget } from "../budget.ts";
import type { Chunks } from "../host.ts";
import { toHex } from "../text.ts";
import { ByteReader } from "./byte-reader.ts";
import { startsWith } from "./chunks.ts";

/** Bytes for the decoder; or the start or the end of a block whose content must have a SHA-256. */
export type XzPiece = Uint8Array | "hashed block" | { sha256: string };

const MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0x00];
const FOOTER_MAGIC = [0x59, 0x5a];
const Check = { none: 0, sha256: 10 };
/** Seven of these bytes hold 49 bits, which is exact in a double and more than any file needs. */
const LONGEST_NUMBER = 7;
const WORK_PER_FIELD = 3000;

const checkLength = (check: number): number => (check === Check.none ? 0 : 4 << Math.floor((check - 1) / 3));
const paddingFor = (length: number): number => (4 - (length % 4)) % 4;
const word = (value: number): number[] => [0, 8, 16, 24].map((shift) => (value >>> shift) & 0xff);

/** Bit by bit, since it sees only headers, footers and indexes. */
function crc32(bytes: Iterable<number>, before = 0): number {
  let crc = ~before;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

const headerOf = (check: number): number[] => [...MAGIC, 0, check, ...word(crc32([0, check]))];

function numberBytes(value: number): number[] {
  return value < 0x80 ? [value] : [0x80 + (value % 0x80), ...numberBytes(Math.floor(value / 0x80))];
}

function assertSound(holds: boolean): void {
  if (!holds) throw new Error("bad data");
}

/** A stream's index, of which only the length and the CRC are held. */
class Index {
  #length = 1;
  #crc = crc32([0]);

  add(...numbers: number[]): number[] {
    const bytes = numbers.flatMap(numberBytes);
    this.#length += bytes.length;
    this.#crc = crc32(bytes, this.#crc);
    return bytes;
  }

  /** All that must follow the records: padding, the index's CRC, and the stream's footer. */
  ending(check: number): number[] {
    const padding = new Array<number>(paddingFor(this.#length)).fill(0);
    const fields = [...word((this.#length + padding.length) / 4), 0, check];
    return [...padding, ...word(crc32(padding, this.#crc)), ...word(crc32(fields)), ...fields, ...FOOTER_MAGIC];
  }
}

async function readNumber(reader: ByteReader): Promise<number> {
  for (let value = 0, place = 0; ; place++) {
    const [byte] = await reader.take(1);
    // A number is never written longer than it has to be.
    assertSound(place < LONGEST_NUMBER && (byte > 0 || place === 0));
    value += (byte & 0x7f) * 0x80 ** place;
    if (byte < 0x80) return value;
  }
}

/** A block up to its check. Its end is found from the lengths of its LZMA2 chunks, since its header need not give it. */
async function* walkBlock(reader: ByteReader, headerLength: number, budget: Budget): AsyncIterable<Uint8Array> {
  const start = reader.position;
  yield* reader.pass(headerLength);
  while ((await reader.peek()) !== 0) {
    budget.spend(WORK_PER_FIELD);
    // Both kinds of chunk, stored and compressed, give the length of their data less one. Some then have a byte more.
    const [control] = await reader.take(1);
    assertSound(control <= 2 || control >= 0x80);
    const lengths = await reader.take(control >= 0x80 ? 4 : 2);
    yield Uint8Array.of(control, ...lengths);
    const [high, low] = lengths.subarray(-2);
    yield* reader.pass((high << 8) + low + 1 + (control >= 0xc0 ? 1 : 0));
  }
  yield* reader.pass(1 + paddingFor(reader.position + 1 - start));
}

/** The index gives each block's length with its check, so it is read as it is and written for the new checks. */
async function* walkIndex(
  reader: ByteReader,
  check: number,
  newCheck: number,
  budget: Budget,
): AsyncIterable<Uint8Array> {
  const [read, written] = [new Index(), new Index()];
  const removed = checkLength(check) - checkLength(newCheck);
  yield* reader.pass(1);
  const count = await readNumber(reader);
  read.add(count);
  yield Uint8Array.from(written.add(count));
  for (let record = 0; record < count; record++) {
    budget.spend(2 * WORK_PER_FIELD);
    const [length, contentLength] = [await readNumber(reader), await readNumber(reader)];
    assertSound(length > removed);
    read.add(length, contentLength);
    yield Uint8Array.from(written.add(length - removed, contentLength));
  }
  const ending = read.ending(check);
  assertSound(startsWith(await reader.take(ending.length), ending));
  yield Uint8Array.from(written.ending(newCheck));
}

async function* walkStream(reader: ByteReader, budget: Budget): AsyncIterable<XzPiece> {
  budget.spend(4 * WORK_PER_FIELD);
  const header = await reader.take(headerOf(Check.none).length);
  const check = header[MAGIC.length + 1];
  // Any other header goes to the decoder as it is, which refuses it if it is wrong.
  const isHashed = startsWith(header, headerOf(Check.sha256));
  yield isHashed ? Uint8Array.from(headerOf(Check.none)) : header;
  for (let first = await reader.peek(); first !== 0; first = await reader.peek()) {
    budget.spend(4 * WORK_PER_FIELD);
    if (isHashed) yield "hashed block";
    yield* walkBlock(reader, 4 * (first + 1), budget);
    if (isHashed) yield { sha256: toHex(await reader.take(checkLength(check))) };
    else yield* reader.pass(checkLength(check));
  }
  yield* walkIndex(reader, check, isHashed ? Check.none : check, budget);
}

/** Each piece must have gone to the decoder before the next is asked for. */
export async function* withoutSha256(compressed: Chunks, budget: Budget): AsyncIterable<XzPiece> {
  const reader = new ByteReader(compressed);
  while (await reader.hasMore()) {
    // Zeros may stand between streams.
    yield* (await reader.peek()) === 0 ? [reader.takeZeros()] : walkStream(reader, budget);
  }
}
