import * as z from "zod/mini";
import { described, natural, optional, positive } from "./primitives.ts";

export const edge = described("Two vertices.", z.array(positive).check(z.length(2)));
const edges = optional("For drawing. Only a small graph has it.", z.array(edge));

export const numberColoring = described(
  "The number i has the color `coloring[i - 1]`.",
  z.object({ kind: z.literal("number-coloring"), colors: natural, coloring: z.array(positive) }),
);

export const edgeColoring = described(
  "Of a complete graph. Every edge that is not red is blue.",
  z.object({ kind: z.literal("edge-coloring"), vertices: natural, red: z.array(edge) }),
);

export const vertexColoring = described(
  "Vertex v has the color `coloring[v - 1]`.",
  z.object({ kind: z.literal("vertex-coloring"), colors: natural, coloring: z.array(positive), edges }),
);

export const vertexSet = described(
  "Some of a graph's vertices. `members` ascend.",
  z.object({ kind: z.literal("vertex-set"), vertices: natural, members: z.array(positive), edges }),
);

export const sequence = described(
  "Numbers in a row.",
  z.object({ kind: z.literal("sequence"), sequence: z.array(positive) }),
);

export const packing = described(
  "Each bin lists its items; item i has the size `sizes[i - 1]`.",
  z.object({
    kind: z.literal("packing"),
    capacity: natural,
    sizes: z.array(natural),
    bins: z.array(z.array(positive)),
  }),
);

export const witness = described(
  "The object that a model describes. Numbers, vertices, colors and items all count from 1.",
  z.discriminatedUnion("kind", [numberColoring, edgeColoring, vertexColoring, vertexSet, sequence, packing]),
);
