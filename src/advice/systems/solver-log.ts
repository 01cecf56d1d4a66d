// The lines of a solver's log that may stand before a certificate.
import type { Input } from "../../trusted/input/input.ts";
import { PREFIX_LENGTH } from "../../trusted/input/input.ts";

/** The length of the whole `c`, `s` and blank lines that `text` starts with, and of Glucose's and PicoSAT's headers. */
function logLinesLength(text: string): number {
  // A comment of binary FRAT ends at a zero byte, and a step follows.
  const line = /(?!c[^\n\0]*\0[oact])[ \t\r]*(?:(?:c|s[ \t]|o proof|%RUP)[^\n]*)?\n/y;
  let length = 0;
  while (line.test(text)) length = line.lastIndex;
  return length;
}

/**
 * Skips a solver's log lines until the prefix shows enough of the certificate to tell its format. Returns the prefix
 * without its leading log lines.
 */
export async function skipSolverLog(input: Input): Promise<string> {
  for (let inComment = false; ; ) {
    const text = input.prefixText;
    const length: number = inComment ? text.indexOf("\n") + 1 : logLinesLength(text);
    const isFull = text.length === PREFIX_LENGTH;
    const fillsPrefix: boolean = length === 0 && (inComment ? text !== "" : isFull && /^c[^\n]*$/.test(text));
    if (!inComment && !fillsPrefix && (!isFull || length === 0)) return text.slice(length);
    await input.skip(fillsPrefix ? text.length : length);
    inComment = fillsPrefix;
  }
}
