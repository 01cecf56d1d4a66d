// Finds what a certificate's path and its formula's have in common. A manifest's patterns are made from that.
import { splitName } from "../../trusted/input/file-names.ts";

/** Fixed text, or the index in `values` of a text that may differ from pair to pair. */
export type Piece = string | number;

export interface PathTemplate {
  certificate: Piece[];
  formula: Piece[];
  values: string[];
}

/** Runs of letters, runs of digits, and all other characters one by one. */
export function tokensOf(text: string): string[] {
  return text.match(/\p{L}+|\d+|./gsu) ?? [];
}

/** The ending is one token, which starts with a dot and so is never shared. */
function tokensOfPath(path: string): Piece[] {
  const { stem } = splitName(path);
  return stem.length > path.lastIndexOf("/") ? [...tokensOf(stem), path.slice(stem.length)] : tokensOf(path);
}

const isWord = (piece: Piece): boolean => typeof piece === "string" && /^[\p{L}\d]/u.test(piece);
const isWithinName = (piece: Piece | undefined): piece is string =>
  typeof piece === "string" && !/^(?:\/|\..+)$/.test(piece);

/** The longest run of tokens that both paths have within one name, beginning and ending with a word. */
function longestSharedRun(first: Piece[], second: Piece[]): string[] {
  let best: string[] = [];
  for (let start = 0; start < first.length; start++) {
    for (let other = 0; other < second.length && isWord(first[start]); other++) {
      let length = 0;
      while (isWithinName(first[start + length]) && first[start + length] === second[other + length]) length++;
      while (length > 0 && !isWord(first[start + length - 1])) length--;
      const run = first.slice(start, start + length) as string[];
      if (run.join("").length > best.join("").length) best = run;
    }
  }
  return best;
}

function replaceRun(pieces: Piece[], run: string[], index: number): Piece[] {
  const replaced: Piece[] = [];
  for (let at = 0; at < pieces.length; ) {
    const isRun = run.every((token, offset) => pieces[at + offset] === token);
    replaced.push(isRun ? index : pieces[at]);
    at += isRun ? run.length : 1;
  }
  return replaced;
}

/** The values are the texts that both paths have, and then the numbers that only the certificate's has. */
export function templateOf(certificatePath: string, formulaPath: string): PathTemplate {
  let [certificate, formula] = [tokensOfPath(certificatePath), tokensOfPath(formulaPath)];
  const values: string[] = [];
  for (let run = longestSharedRun(certificate, formula); run.length > 0; run = longestSharedRun(certificate, formula)) {
    [certificate, formula] = [certificate, formula].map((pieces) => replaceRun(pieces, run, values.length));
    values.push(run.join(""));
  }
  certificate = certificate.map((piece) =>
    typeof piece === "string" && /^\d/.test(piece) ? values.push(piece) - 1 : piece,
  );
  // Numbered from left to right, so that paths of one shape have equal pieces whatever their values' lengths.
  const order = [...new Set(certificate.filter((piece) => typeof piece === "number"))];
  const renumbered = (pieces: Piece[]): Piece[] =>
    pieces.map((piece) => (typeof piece === "number" ? order.indexOf(piece) : piece));
  return {
    certificate: renumbered(certificate),
    formula: renumbered(formula),
    values: order.map((index) => values[index]),
  };
}
