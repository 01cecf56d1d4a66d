import type { Witness } from "../trusted/verdict/types.ts";

function classes(coloring: number[]): string[] {
  const members = new Map<number, number[]>();
  for (const [index, color] of coloring.entries()) {
    if (!members.has(color)) members.set(color, []);
    members.get(color)?.push(index + 1);
  }
  return [...members].sort(([a], [b]) => a - b).map(([color, list]) => `color ${color}: ${list.join(" ")}`);
}

/** The object for people: a line, of any length, for each color or bin that is in use. */
export function describeWitness(witness: Witness): string[] {
  switch (witness.kind) {
    case "number-coloring":
    case "vertex-coloring":
      return classes(witness.coloring);
    case "edge-coloring":
      return [`red edges: ${witness.red.map((edge) => edge.join("-")).join(" ") || "none"}`, "blue edges: the others"];
    case "vertex-set":
      return [`vertices: ${witness.members.join(" ")}`];
    case "sequence":
      return [`sequence: ${witness.sequence.join(" ")}`];
    case "packing":
      return witness.bins.flatMap((items, index) => {
        const sizes = witness.capacity > 1 ? ` (${items.map((item) => witness.sizes[item - 1]).join(" + ")})` : "";
        return items.length > 0
          ? `bin ${index + 1}: item${items.length > 1 ? "s" : ""} ${items.join(" ")}${sizes}`
          : [];
      });
  }
}
