import { rejected } from "../failure.ts";
import type { ByteSource, InputFile } from "../options.ts";
import { plural } from "../text.ts";
import type { Span } from "./shard.ts";

/** The certificates of the leaves, in any clausal format, compressed or not. */
export interface LeafFiles {
  /** What the verdict calls them all, such as `leaf{n}.lrat`. */
  readonly name: string;
  /** Where leaves are matched to cubes by their order alone: how many there are, which must be one for each cube. */
  readonly count?: number;
  /**
   * The certificate for cube `number`, counted from 1, or `undefined` if there is none. Numbers never go down. Bytes,
   * text, a Blob or a file with a `size` may be asked for twice in a row, to explain a failure.
   */
  open(number: number): InputFile | ByteSource | undefined | Promise<InputFile | ByteSource | undefined>;
}

/**
 * Leaves that are matched by order must be as many as the cubes. With one missing, every later leaf would be checked
 * against the wrong cube, and an extra one would never be read.
 */
export function assertLeafCount({ name, count }: LeafFiles, cubes: number): void {
  if (count === undefined || count === cubes) return;
  const found = `${name} matches ${plural(count, "file")}, but the cube file has ${plural(cubes, "cube")}`;
  throw rejected("leaf-count", `${found}: a wildcard needs one file for each cube, so else number them with {n}`);
}

/** The key under which leaves on disk tell how other threads can open them too. */
export const SHAREABLE = Symbol("shareable");

export interface ShareableLeaves extends LeafFiles {
  [SHAREABLE]?: {
    /** Plain data, which goes to each thread. */
    location: unknown;
    /** The mean time that a leaf of this share takes, as the bytes of text LRAT that take as long. */
    meanCost(share: Span): number;
    /** The error that a thread has met while it read a file, from the plain data that it sent. */
    readError(data: unknown): unknown;
  };
}
