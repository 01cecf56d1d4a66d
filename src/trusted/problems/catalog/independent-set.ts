import { plural } from "../../text.ts";
import { define, type Instance } from "../definition.ts";
import { edgesToDraw, graph } from "../graphs.ts";
import { wholeNumber } from "../parameters.ts";
import { notAll, tabulate } from "../rules.ts";
import type { VertexSet } from "../witness.ts";

export const independentSet = define({
  name: "independent-set",
  example: "independent-set:graph=paley-13,size=4",
  parameters: { graph, size: wholeNumber(1) },
  value: {
    parameter: "size",
    kind: "largest",
    sentence: ({ graph }, value) => `the independence number of ${graph.title} is ${value}`,
  },
  instance({ graph, size }): Instance<VertexSet> {
    const { vertices } = graph;
    const all = (): number[] => tabulate(vertices, (vertex) => vertex);
    const set = `independent set of ${plural(size, "vertex", "vertices")}`;
    return {
      variables: vertices,
      constraintCounts: () => [
        { count: graph.edgeCount, kind: "clause", length: 2 },
        { count: 1, kind: "at-least", length: vertices, bound: size },
      ],
      *rules() {
        for (const edge of graph.edges()) yield notAll(edge);
        yield { kind: "at-least", literals: all(), bound: size };
      },
      decode: (isTrue) => ({ kind: "vertex-set", vertices, members: all().filter(isTrue), ...edgesToDraw(graph) }),
      faultOf({ members }) {
        const chosen = new Set(members);
        if (chosen.size < size) return `the set has only ${plural(chosen.size, "vertex", "vertices")}`;
        for (const [u, v] of graph.edges()) {
          if (chosen.has(u) && chosen.has(v)) return `the set holds the adjacent vertices ${u} and ${v}`;
        }
        return undefined;
      },
      sat: `${graph.title} has an ${set}`,
      unsat: `${graph.title} has no ${set}`,
    };
  },
});
