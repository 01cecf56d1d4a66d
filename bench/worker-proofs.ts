// Made-up files for the service's benchmarks.
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { constants, gzipSync, zstdCompressSync } from "node:zlib";
import type { Files, Piece } from "./worker-client.ts";

const SQUARE_CLAUSES = "1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n";
export const SQUARE = `p cnf 2 4\n${SQUARE_CLAUSES}`;
/** Refutes `SQUARE`, and any formula that starts with its clauses. */
export const REFUTATION = "90000001 2 0 1 2 0\n90000002 0 90000001 3 4 0\n";
const LITERALS = Array.from({ length: 100 }, (_, index) => index + 2).join(" ");

const joined = (count: number, line: (number: number) => string): Buffer =>
  Buffer.from(Array.from({ length: count }, (_, index) => line(index + 1)).join(""));

/** Each takes about 0.3 kB in the file and 0.45 kB of memory. */
export const keptLemmas = (count: number): Buffer => joined(count, (n) => `${n + 9} ${LITERALS} 0 1 2 0\n`);
export const deletedLemmas = (count: number): Buffer =>
  joined(count, (n) => `${n + 9} ${LITERALS} 0 1 2 0\n${n + 9} d ${n + 9} 0\n`);
/** Lines of 1 kB. */
export const comments = (count: number): Buffer => Buffer.alloc(1000 * count, `c${" ".repeat(998)}\n`);
export const incompressibleComments = (count: number): Buffer =>
  joined(count, () => `c ${randomBytes(747).toString("base64")}\n`);

/** Three literals a clause, and four clauses to a variable. */
const literalsOf = (n: number, count: number): number[] =>
  [n, 7 * n + 1, 13 * n + 2].map((spread, place) => 3 * (spread % Math.ceil(count / 12)) + place + 3);

export const largeCnf = (count: number): Buffer =>
  Buffer.concat([
    Buffer.from(`p cnf ${3 * Math.ceil(count / 12) + 2} ${count + 4}\n${SQUARE_CLAUSES}`),
    joined(count, (n) => `-${literalsOf(n, count).join(" ")} 0\n`),
  ]);

export const largeOpb = (count: number): Buffer =>
  Buffer.concat([
    Buffer.from("1 x1 1 x2 >= 1;\n1 ~x1 1 x2 >= 1;\n1 x1 1 ~x2 >= 1;\n1 ~x1 1 ~x2 >= 1;\n"),
    joined(count, (n) => `2 ~x${literalsOf(n, count).join(" 1 x")} >= 2;\n`),
  ]);

/** Refutes `largeCnf` or `largeOpb`, after this many steps that it does not need. */
export const cuttingPlanes = (steps = 0): Buffer =>
  Buffer.concat([
    Buffer.from("pseudo-Boolean proof version 3.0\n"),
    joined(steps, (n) => `pol ${5 + (n % 100)} ${6 + (n % 97)} + 2 d;\n`),
    Buffer.from("pol 1 2 + 2 d 3 4 + 2 d +;\noutput NONE;\nconclusion UNSAT : -1;\nend pseudo-Boolean proof;\n"),
  ]);

/** A few kilobytes that take minutes: each lemma is found by propagating along the whole chain. */
export function endlessDrat(): Files {
  const length = 20_000;
  const lemma = `-1 ${length} 0\n`;
  return {
    formula: `p cnf ${length} ${length - 1}\n${joined(length - 1, (n) => `-${n} ${n + 1} 0\n`)}`,
    certificate: [zstdCompressSync(Buffer.alloc(2_000_000 * (2 * lemma.length + 2), `${lemma}d ${lemma}`))],
  };
}

const through = (command: string, text: Piece): Buffer => {
  const [program, ...flags] = command.split(" ");
  return execFileSync(program, flags, { input: text, maxBuffer: 1e9 });
};

/** Each declares the largest window that its program offers, and otherwise compresses in a hurry. */
export const PACKERS = {
  gzip: (text: Piece): Buffer => gzipSync(text, { level: 1 }),
  "xz -9": (text: Piece): Buffer => through("xz -T1 --lzma2=preset=0,dict=64MiB", text),
  "zstd --long=27": (text: Piece): Buffer =>
    // zstd narrows the window to a text whose length it knows. The sixth byte holds the window's size.
    zstdCompressSync(text, { params: { [constants.ZSTD_c_contentSizeFlag]: 0 } }).fill((27 - 10) << 3, 5, 6),
  "bzip2 -9": (text: Piece): Buffer => through("bzip2 -9", text),
};
