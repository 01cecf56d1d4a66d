// Writes data as Coq definitions, in the forms that formal/Export/Data.v reads. They need `PACK_IMPORTS`.
import { latin1 } from "../../trusted/text.ts";
import { ITEMS_PER_LIST, slices } from "../layout.ts";

export const PACK_IMPORTS = `From Coq Require Import List ZArith Strings.Byte.
From Proofseal Require Import Spec Export.Data.
Import ListNotations.
`;

/** Coq's parser recurses over a string, so they are kept short. */
const BYTES_PER_PIECE = 2000;
const WORDS_PER_LINE = 6;
const DIGITS_PER_WORD = 10;
/** Tabs, line feeds and printable ASCII stand for themselves. Nothing else survives every editor and checkout. */
const RUNS = /([\t\n -~]+)|[^\t\n -~]+/g;

export function list(items: Iterable<string>, perLine: number): string {
  return `[${Array.from(slices(items, perLine), (line) => line.join(";")).join(";\n")}]`;
}

/** Defines the items in blocks, and returns the list of those. */
function* defineBlocks(name: string, blocks: Iterable<string>): Generator<string, string> {
  const names: string[] = [];
  for (const block of blocks) {
    names.push(`${name}_${names.length + 1}`);
    yield `Local Definition ${names.at(-1)} ${block}.\n`;
  }
  const lists = Array.from(slices(names, ITEMS_PER_LIST), (some) => list(some, WORDS_PER_LINE));
  return `(${lists.join(" ++\n") || "[]"})`;
}

function* digitsOf(numbers: Iterable<number | bigint>): Iterable<number> {
  for (const number of numbers) {
    const digits = number.toString(32);
    for (let at = 0; at < digits.length; at++) {
      yield 2 * Number.parseInt(digits[at], 32) + (at + 1 < digits.length ? 1 : 0);
    }
  }
}

function* wordsOf(numbers: Iterable<number | bigint>): Iterable<string> {
  for (const digits of slices(digitsOf(numbers), DIGITS_PER_WORD)) {
    yield `0x${digits.reduceRight((word, digit) => (word << 6n) | BigInt(digit), 0n).toString(16)}`;
  }
}

/** Defines `name : list positive`. */
export function* packNumbers(name: string, numbers: Iterable<number | bigint>): Iterable<string> {
  function* blocks(): Iterable<string> {
    for (const words of slices(wordsOf(numbers), ITEMS_PER_LIST)) {
      yield `: list word :=\n${list(words, WORDS_PER_LINE)}%word`;
    }
  }
  const all = yield* defineBlocks(name, blocks());
  yield `Definition ${name} := unpack_numbers ${all}.\n\n`;
}

function byteTerm(character: string): string {
  return `x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
}

function* piecesOf(bytes: Uint8Array): Iterable<string> {
  for (const [run, printable] of latin1(bytes).matchAll(RUNS)) {
    yield printable ? `"${run.replaceAll('"', '""')}"%piece` : `Bytes [${Array.from(run, byteTerm).join(";")}]`;
  }
}

/** Defines `name : text`, so that a reader can see the bytes in it. */
export function* packText(name: string, bytes: Uint8Array): Iterable<string> {
  function* blocks(): Iterable<string> {
    for (let from = 0; from < bytes.length; ) {
      const most = bytes.subarray(from, from + BYTES_PER_PIECE);
      const lines = most.subarray(0, most.lastIndexOf(0x0a) + 1 || most.length);
      yield `:= join_pieces [\n${[...piecesOf(lines)].join(";")}]`;
      from += lines.length;
    }
  }
  const all = yield* defineBlocks(name, blocks());
  yield `Definition ${name} : text := concat ${all}.\n\n`;
}

/** A proof script that applies `lemma`, and has Coq's kernel compute its last premise, `... = true`, only once. */
export function byComputation(lemma: string): string {
  return `Proof. apply (${lemma}). vm_cast_no_check (eq_refl true). Qed.\n\n`;
}
