import { UsageError } from "../failure.ts";
import { quote } from "../text.ts";
import { type Parameter, sumOf } from "./parameters.ts";
import type { Edge } from "./witness.ts";

/** A simple graph on the vertices 1 to `vertices`. */
export interface Graph {
  /** As a problem string spells it. */
  spelling: string;
  /** As a sentence names it. */
  title: string;
  /** The built-in family that it belongs to; unset for a graph from a file. */
  family?: { paley: number } | { multipartite: number[] };
  vertices: number;
  edgeCount: number;
  /** Each edge once, the lower end first, in ascending order. */
  edges(): Iterable<Edge>;
}

/** Stands in a problem's parameters for a graph that is yet to be read. */
export class GraphFile {
  readonly spelling: string;

  constructor(path: string) {
    this.spelling = path;
  }
}

const MOST_EDGES_DRAWN = 1000;
const MOST_VERTICES = 2 ** 31 - 1;

/** For a path this gives a `GraphFile`, typed as a `Graph`: `Problem` puts the graph in its place before any use. */
export const graph: Parameter<Graph> = {
  read(text) {
    if (/^paley-\d+$/.test(text)) return paley(Number(text.slice("paley-".length)));
    if (/^multipartite(-\d+)+$/.test(text)) return multipartite(text.split("-").slice(1).map(Number));
    if (/[./\\]/.test(text)) return new GraphFile(text) as Graph;
    throw new UsageError(`must be paley-P, multipartite-A-B-... or the path of a .col file, not ${quote(text)}`);
  },
  write: ({ spelling }) => spelling,
};

/** Two vertices are adjacent when their difference is a square modulo the prime `order`. */
function paley(order: number): Graph {
  if (order > MOST_VERTICES || order % 4 !== 1 || !isPrime(order)) {
    throw new UsageError("paley-P needs a prime P below 2^31 that leaves 1 when divided by 4, such as 5, 13, 17 or 29");
  }
  return {
    spelling: `paley-${order}`,
    title: `the Paley graph of order ${order}`,
    family: { paley: order },
    vertices: order,
    edgeCount: (order * (order - 1)) / 4,
    *edges() {
      const isSquare = new Uint8Array(order);
      for (let root = 1, square = 1; root < order; square = (square + 2 * root++ + 1) % order) isSquare[square] = 1;
      for (let u = 1; u <= order; u++) for (let v = u + 1; v <= order; v++) if (isSquare[v - u]) yield [u, v];
    },
  };
}

function isPrime(number: number): boolean {
  for (let divisor = 2; divisor * divisor <= number; divisor++) if (number % divisor === 0) return false;
  return number > 1;
}

/** The parts take the vertices in turn, and two vertices are adjacent when their parts differ. */
function multipartite(parts: number[]): Graph {
  const vertices = sumOf(parts);
  if (parts.includes(0) || vertices > MOST_VERTICES) {
    throw new UsageError("multipartite-A-B-... needs a vertex in each part, and fewer than 2^31 in all");
  }
  return {
    spelling: `multipartite-${parts.join("-")}`,
    title: `the complete multipartite graph K(${parts.join(",")})`,
    family: { multipartite: parts },
    vertices,
    edgeCount: sumOf(parts.map((part) => part * (vertices - part))) / 2,
    *edges() {
      let last = 0;
      for (const part of parts) {
        last += part;
        for (let u = last - part + 1; u <= last; u++) for (let v = last + 1; v <= vertices; v++) yield [u, v];
      }
    },
  };
}

/** The edges that a witness carries so that its graph can be drawn; none for a large graph. */
export function edgesToDraw(graph: Graph): { edges?: Edge[] } {
  return graph.edgeCount <= MOST_EDGES_DRAWN ? { edges: [...graph.edges()] } : {};
}
