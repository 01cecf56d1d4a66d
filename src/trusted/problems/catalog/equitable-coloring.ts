import { plural } from "../../text.ts";
import { define, type Instance } from "../definition.ts";
import { edgesToDraw, graph } from "../graphs.ts";
import { wholeNumber } from "../parameters.ts";
import { Grid, notAll, tabulate } from "../rules.ts";
import { coloringFault, type VertexColoring } from "../witness.ts";

export const equitableColoring = define({
  name: "equitable-coloring",
  example: "equitable-coloring:graph=multipartite-3-3-1,colors=4",
  parameters: { graph, colors: wholeNumber(1) },
  value: {
    parameter: "colors",
    // K(3,3) has an equitable coloring with 2 colors, but none with 3.
    kind: "least-of-all",
    sentence: ({ graph }, value) => `the equitable chromatic number of ${graph.title} is ${value}`,
  },
  instance({ graph, colors }): Instance<VertexColoring> {
    const { vertices } = graph;
    const grid = new Grid(vertices, colors);
    const [fewest, most] = [Math.floor(vertices / colors), Math.ceil(vertices / colors)];
    const coloring = `equitable coloring with ${plural(colors, "color")}`;
    return {
      variables: grid.variables,
      constraintCounts: () => [
        grid.rowGroup("exactly-one"),
        { count: graph.edgeCount * colors, kind: "clause", length: 2 },
        { count: colors, kind: "at-least", length: vertices, bound: fewest },
        { count: colors, kind: "at-most", length: vertices, bound: most },
      ],
      *rules() {
        yield* grid.eachRow("exactly-one");
        for (const [u, v] of graph.edges()) {
          for (let color = 1; color <= colors; color++) yield notAll([grid.at(u, color), grid.at(v, color)]);
        }
        for (let color = 1; color <= colors; color++) {
          yield { kind: "at-least", literals: grid.column(color), bound: fewest };
          yield { kind: "at-most", literals: grid.column(color), bound: most };
        }
      },
      decode: (isTrue) => ({ kind: "vertex-coloring", colors, coloring: grid.choices(isTrue), ...edgesToDraw(graph) }),
      faultOf({ coloring }) {
        const uncolored = coloringFault(coloring, vertices, colors, "vertex");
        if (uncolored) return uncolored;
        for (const [u, v] of graph.edges()) {
          if (coloring[u - 1] === coloring[v - 1]) return `the adjacent vertices ${u} and ${v} have the same color`;
        }
        const counts = tabulate(colors, () => 0);
        for (const color of coloring) counts[color - 1]++;
        const smallest = counts.reduce((a, b) => Math.min(a, b));
        const large = counts.findIndex((count) => count > smallest + 1);
        if (large < 0) return undefined;
        return `color ${large + 1} has ${counts[large]} vertices, and color ${counts.indexOf(smallest) + 1} has ${smallest}`;
      },
      sat: `${graph.title} has an ${coloring}`,
      unsat: `${graph.title} has no ${coloring}`,
    };
  },
});
