import { type Input, PREFIX_LENGTH } from "../trusted/input/input.ts";

const USUAL_COMPRESSION = 4;

/** A guess at the length of a file's content: `Infinity` for a stream that fills the prefix. */
export function likelyLength({ prefix, size, record }: Pick<Input, "prefix" | "size" | "record">): number {
  if (prefix.length < PREFIX_LENGTH) return prefix.length;
  return (size ?? Infinity) * (record.compression ? USUAL_COMPRESSION : 1);
}
