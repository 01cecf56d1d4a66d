// Cuts the part worth showing out of a line that may be gigabytes long.
import { printable } from "./text.ts";
import type { Excerpt } from "./verdict/types.ts";

/** Characters kept on either side of the culprit. */
const CONTEXT = 48;

/** `before + culprit + after`, shortened and printable, with the culprit to be underlined. */
export function excerptAround(before: string, culprit: string, after: string): Excerpt {
  const show = (text: string): string => printable(text.replaceAll("\t", " "));
  const head = show(before.length > CONTEXT ? `...${before.slice(-CONTEXT)}` : before);
  const middle = show(culprit.slice(0, 2 * CONTEXT));
  const rest = culprit.slice(2 * CONTEXT) + after;
  const tail = show(rest.length > CONTEXT ? `${rest.slice(0, CONTEXT)}...` : rest);
  return { text: head + middle + tail, start: head.length, length: Math.max(1, middle.length) };
}

/** The token that starts at `index`, and its line. */
export function excerptOfLine(bytes: Uint8Array, index: number): { token: string; excerpt: Excerpt } {
  const decode = (from: number, to: number): string => new TextDecoder().decode(bytes.subarray(Math.max(0, from), to));
  const before = decode(index - 2 * CONTEXT, index).replace(/^.*\n|\r$/gs, "");
  const [, token, after] = /^([^\t-\r ]*)([^\r\n]*)/.exec(decode(index, index + 4 * CONTEXT)) as RegExpExecArray;
  return { token, excerpt: excerptAround(before, token, after) };
}
