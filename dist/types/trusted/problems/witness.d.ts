export type Edge = [number, number];
/** The number i has the color `coloring[i - 1]`. */
export interface NumberColoring {
    kind: "number-coloring";
    colors: number;
    coloring: number[];
}
/** Of a complete graph. Every edge that is not red is blue. */
export interface EdgeColoring {
    kind: "edge-coloring";
    vertices: number;
    red: Edge[];
}
/** Vertex v has the color `coloring[v - 1]`. `edges` is for drawing, and only a small graph has it. */
export interface VertexColoring {
    kind: "vertex-coloring";
    colors: number;
    coloring: number[];
    edges?: Edge[];
}
/** `members` ascend. `edges` is for drawing, and only a small graph has it. */
export interface VertexSet {
    kind: "vertex-set";
    vertices: number;
    members: number[];
    edges?: Edge[];
}
export interface Sequence {
    kind: "sequence";
    sequence: number[];
}
/** Each bin lists its items; item i has the size `sizes[i - 1]`. */
export interface Packing {
    kind: "packing";
    capacity: number;
    sizes: number[];
    bins: number[][];
}
export type Witness = NumberColoring | EdgeColoring | VertexColoring | VertexSet | Sequence | Packing;
/** What a witness takes, with its copies in the verdict and in JSON. A model of a few bytes may describe a huge one. */
export declare function bytesFor(witness: Witness): number;
/** Why `coloring` does not give each of `count` things one of `colors` colors. */
export declare function coloringFault(coloring: number[], count: number, colors: number, thing: string): string | undefined;
/** `binOf` holds each item's bin, or 0. */
export declare function packingOf(binOf: number[], count: number, sizes: number[], capacity: number): Packing;
/** Why `bins` does not hold every item with no bin over `capacity`. */
export declare function packingFault(bins: number[][], sizes: number[], capacity: number, [item, bin]: [string, string]): string | undefined;
