import { type Parameter } from "./parameters.ts";
import type { Edge } from "./witness.ts";
/** A simple graph on the vertices 1 to `vertices`. */
export interface Graph {
    /** As a problem string spells it. */
    spelling: string;
    /** As a sentence names it. */
    title: string;
    /** Not for a graph from a file. */
    family?: {
        paley: number;
    } | {
        multipartite: number[];
    };
    vertices: number;
    edgeCount: number;
    /** Each edge once, the lower end first, in ascending order. */
    edges(): Iterable<Edge>;
}
/** Stands in a problem's parameters for a graph that is yet to be read. */
export declare class GraphFile {
    readonly spelling: string;
    constructor(path: string);
}
/** A `GraphFile` passes for a graph here: `Problem` replaces it before any definition sees it. */
export declare const graph: Parameter<Graph>;
/** The part of a witness that lets its graph be drawn, if that is small enough to be worth a look. */
export declare function drawing(graph: Graph): {
    edges?: Edge[];
};
