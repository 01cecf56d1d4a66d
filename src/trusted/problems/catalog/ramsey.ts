import { define, type Instance } from "../definition.ts";
import { wholeNumber } from "../parameters.ts";
import { type ConstraintGroup, clause, notAll, tabulate } from "../rules.ts";
import type { Edge, EdgeColoring } from "../witness.ts";

export const ramsey = define({
  name: "ramsey",
  example: "ramsey:s=3,t=4,n=9",
  parameters: { s: wholeNumber(2), t: wholeNumber(2), n: wholeNumber(1) },
  value: {
    parameter: "n",
    kind: "threshold",
    sentence: ({ s, t }, value) => `the Ramsey number R(${s},${t}) is ${value}`,
  },
  instance({ s, t, n }): Instance<EdgeColoring> {
    const isRed = ([u, v]: number[]): number => edgeNumber(n, u, v);
    const edgesOf = (vertices: number[]): number[] => {
      const edges: number[] = [];
      for (const [index, u] of vertices.entries()) for (const v of vertices.slice(index + 1)) edges.push(isRed([u, v]));
      return edges;
    };
    const cliques = (size: number): ConstraintGroup => ({
      count: choose(n, size),
      kind: "clause",
      length: choose(size, 2),
    });
    const coloring = `red-blue coloring of the edges of K${n}`;
    return {
      variables: choose(n, 2),
      constraintCounts: () => [cliques(s), cliques(t)],
      *rules() {
        for (const vertices of subsets(n, s)) yield notAll(edgesOf(vertices));
        for (const vertices of subsets(n, t)) yield clause(edgesOf(vertices));
      },
      decode(isTrue) {
        const red: Edge[] = [];
        for (const [u, v] of subsets(n, 2)) if (isTrue(isRed([u, v]))) red.push([u, v]);
        return { kind: "edge-coloring", vertices: n, red };
      },
      faultOf({ red }) {
        const matrix = tabulate(n + 1, () => new Uint8Array(n + 1));
        for (const [u, v] of red) matrix[u][v] = 1;
        return (
          cliqueFault(n, s, "red", (u, v) => matrix[u][v] === 1) ??
          cliqueFault(n, t, "blue", (u, v) => matrix[u][v] === 0)
        );
      },
      sat: `some ${coloring} has no red K${s} and no blue K${t}, so R(${s},${t}) > ${n}`,
      unsat: `every ${coloring} has a red K${s} or a blue K${t}, so R(${s},${t}) <= ${n}`,
    };
  },
});

/** The variable of the edge u < v in Kn. */
export function edgeNumber(n: number, u: number, v: number): number {
  return (u - 1) * n - (u * (u - 1)) / 2 + (v - u);
}

function choose(n: number, k: number): number {
  let count = k <= n ? 1 : 0;
  for (let i = 1; i <= Math.min(k, n - k) && count < Infinity; i++) count = Math.round((count * (n - i + 1)) / i);
  return count;
}

/** The subsets of 1..n of one size, in lexicographic order. Each is valid until the next. */
function* subsets(n: number, size: number): Iterable<number[]> {
  if (size > n) return;
  const subset = tabulate(size, (index) => index);
  for (;;) {
    yield subset;
    const moving = subset.findLastIndex((vertex, index) => vertex < n - size + index + 1);
    if (moving < 0) return;
    for (let index = moving, vertex = subset[moving] + 1; index < size; index++) subset[index] = vertex++;
  }
}

/** Searches by backtracking for `size` vertices of which every two are joined. */
function cliqueFault(
  n: number,
  size: number,
  color: string,
  joined: (lower: number, higher: number) => boolean,
): string | undefined {
  const clique: number[] = [];
  for (let next = 1; clique.length < size; next++) {
    if (clique.length + (n - next + 1) >= size) {
      if (clique.every((member) => joined(member, next))) clique.push(next);
      continue;
    }
    const last = clique.pop();
    if (last === undefined) return undefined;
    next = last;
  }
  return `every edge between the vertices ${clique.join(", ")} is ${color}`;
}
