// The objects that models describe. Numbers, vertices, colors and items all count from 1.
import type { Packing, Witness } from "../verdict/generated/types.ts";

export type {
  Edge,
  EdgeColoring,
  NumberColoring,
  Packing,
  Sequence,
  VertexColoring,
  VertexSet,
} from "../verdict/generated/types.ts";

const BYTES_PER_NUMBER = 48;
const BYTES_PER_LIST = 160;

/** What a witness takes, with its copies in the verdict and in JSON. A model of a few bytes may describe a huge one. */
export function bytesFor(witness: Witness): number {
  const add = (sum: number, part: unknown): number =>
    Array.isArray(part) ? part.reduce(add, sum + BYTES_PER_LIST) : sum + BYTES_PER_NUMBER;
  return add(0, Object.values(witness));
}

/** Why `coloring` does not give each of `count` things one of `colors` colors. */
export function coloringFault(coloring: number[], count: number, colors: number, thing: string): string | undefined {
  for (let index = 0; index < count; index++) {
    if (!(coloring[index] >= 1 && coloring[index] <= colors)) return `${thing} ${index + 1} has no color`;
  }
  return undefined;
}

/** `binOf` holds each item's bin, or 0. */
export function packingOf(binOf: number[], count: number, sizes: number[], capacity: number): Packing {
  const bins = Array.from({ length: count }, (): number[] => []);
  for (const [index, bin] of binOf.entries()) bins[bin - 1]?.push(index + 1);
  return { kind: "packing", capacity, sizes, bins };
}

/** Why `bins` does not hold every item with no bin over `capacity`. */
export function packingFault(
  bins: number[][],
  sizes: number[],
  capacity: number,
  [item, bin]: [string, string],
): string | undefined {
  const placed = new Set(bins.flat());
  const missing = sizes.findIndex((_, index) => !placed.has(index + 1));
  if (missing >= 0) return `${item} ${missing + 1} is in no ${bin}`;
  for (const [index, items] of bins.entries()) {
    const load = items.reduce((sum, item) => sum + sizes[item - 1], 0);
    if (!(load <= capacity)) return `${bin} ${index + 1} holds ${load}, and has room for ${capacity}`;
  }
  return undefined;
}
