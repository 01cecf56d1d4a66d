// Rewrites a formula that the checker accepts but solvers do not. The proof is still checked against the original, so a
// mistake here can only make it fail.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { OutputFile } from "../hosts/node/output-file.ts";
import type { FormulaFormat } from "../trusted/options.ts";
import type { Stats } from "../trusted/verdict/types.ts";

const SAMPLE_LENGTH = 256;
const CHUNK_LENGTH = 1 << 20;
const SATLIB_TRAILER = /\n%[\s0]*$/;
const OPB_HEADER = /^\* #variable= \d+ #constraint= \d+ #equal= \d+ intsize= \d+\n/;

/** The path to give the solver: `path`, or a mended copy beside it. `stats` are those of the checker's reading. */
export function adaptFormula(path: string, format: FormulaFormat, stats: Stats, isRoundingSat: boolean): string {
  const file = openSync(path, "r");
  const read = (start: number, length: number): Buffer => {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, readSync(file, bytes, 0, length, start));
  };
  try {
    const { size } = fstatSync(file);
    const tail = read(Math.max(0, size - SAMPLE_LENGTH), SAMPLE_LENGTH).toString("latin1");
    const end = format === "dimacs" ? size - (SATLIB_TRAILER.exec(tail)?.[0].slice(1).length ?? 0) : size;
    const lacksHeader =
      format === "opb" && isRoundingSat && !OPB_HEADER.test(read(0, SAMPLE_LENGTH).toString("latin1"));
    if (end === size && !lacksHeader) return path;

    const mended = join(dirname(path), `mended-${basename(path)}`);
    const copy = new OutputFile(mended);
    // RoundingSat uses only the sum of the middle two counts, and the checker's count has each equality twice.
    if (lacksHeader)
      copy.write(`* #variable= ${stats.variables} #constraint= ${stats.constraints} #equal= 0 intsize= 0\n`);
    for (let at = 0; at < end; at += CHUNK_LENGTH) copy.write(read(at, Math.min(CHUNK_LENGTH, end - at)));
    copy.keep();
    return mended;
  } finally {
    closeSync(file);
  }
}
