// Draws the object that a model describes.

import type { Edge, EdgeColoring, Packing, Sequence } from "../../../src/library/front-end.ts";
import { formatCount, plural } from "../../../src/library/front-end.ts";
import type { Witness } from "../../../src/library/web.ts";
import { html, svg } from "./dom.ts";

interface Drawing {
  caption: string;
  width: number;
  height: number;
  shapes: SVGElement[];
}

/** Light enough for dark labels in both themes. The first ones differ to the color-blind too. */
const PALETTE = ["#7cc0ee", "#f5b13d", "#56c9a2", "#e79fc6", "#efe36b", "#f38c5c", "#b3a4f5", "#b9c4a0"];
const NEUTRAL = "#d3d6df";
const CELL = 34;
/** Past this many things there is no room for their numbers. */
const MOST_LABELS = 200;
const MOST_ON_CIRCLE = 120;
const MOST_IN_A_ROW = 32;
const MOST_DRAWN = 250_000;

const colorOf = (number: number): string => PALETTE[number - 1] ?? `hsl(${(number * 137.5) % 360} 65% 72%)`;
const label = (x: number, y: number, text: number): SVGElement => svg("text", { x, y }, String(text));

function tile(x: number, y: number, width: number, fill: string, text?: number): SVGElement {
  const box = svg("rect", { x: x + 1, y: y + 1, width: Math.max(0.5, width - 2), height: CELL - 2, rx: 5, fill });
  return svg("g", {}, box, text !== undefined && label(x + width / 2, y + CELL / 2, text));
}

/** Cells in reading order, labelled 1, 2, ... by default. */
function grid(fills: string[], caption: string, labels?: number[]): Drawing {
  const isLabelled = fills.length <= MOST_LABELS;
  const columns = isLabelled
    ? Math.min(fills.length, fills.length > 60 ? 15 : 11)
    : Math.ceil(1.4 * Math.sqrt(fills.length));
  const size = isLabelled ? CELL : Math.max(1, Math.floor(560 / columns));
  const placeOf = (index: number): [number, number] => [(index % columns) * size, Math.floor(index / columns) * size];
  const frame = { width: columns * size, height: Math.ceil(fills.length / columns) * size };
  if (isLabelled) {
    const shapes = fills.map((fill, index) => tile(...placeOf(index), size, fill, labels?.[index] ?? index + 1));
    return { caption, ...frame, shapes };
  }
  const paths = new Map<string, string>();
  for (const [index, fill] of fills.entries()) {
    paths.set(fill, `${paths.get(fill) ?? ""}M${placeOf(index)}h${size}v${size}h${-size}z`);
  }
  const shapes = Array.from(paths, ([fill, d]) => svg("path", { d, fill, "shape-rendering": "crispEdges" }));
  return { caption: `${caption}, ${columns} to a row`, ...frame, shapes };
}

/** A graph with its vertices on a circle, and one style for each list of edges. */
function ring(fills: string[], layers: Record<string, Edge[]>, caption: string): Drawing {
  const [radius, dot] = [Math.max(130, fills.length * 4.4), 13];
  const center = radius + dot + 1;
  const placeOf = (vertex: number): [number, number] => {
    const angle = (2 * Math.PI * (vertex - 1)) / fills.length;
    return [center + radius * Math.sin(angle), center - radius * Math.cos(angle)];
  };
  const lines = Object.entries(layers).map(([style, edges]) =>
    svg("path", { class: style, d: edges.map(([from, to]) => `M${placeOf(from)}L${placeOf(to)}`).join("") }),
  );
  const dots = fills.map((fill, index) => {
    const [cx, cy] = placeOf(index + 1);
    return svg("g", {}, svg("circle", { cx, cy, r: dot, fill }), label(cx, cy, index + 1));
  });
  return { caption, width: 2 * center, height: 2 * center, shapes: [...lines, ...dots] };
}

function vertices(fills: string[], edges: Edge[] | undefined, caption: string): Drawing {
  return edges && fills.length <= MOST_ON_CIRCLE ? ring(fills, { edges }, caption) : grid(fills, caption);
}

function edgeColoring({ vertices: count, red }: EdgeColoring): Drawing | undefined {
  if (count > MOST_ON_CIRCLE) return undefined;
  const isRed = new Set(red.map(([from, to]) => `${Math.min(from, to)} ${Math.max(from, to)}`));
  const blue: Edge[] = [];
  for (let to = 2; to <= count; to++) {
    for (let from = 1; from < to; from++) if (!isRed.has(`${from} ${to}`)) blue.push([from, to]);
  }
  const caption = `The complete graph on ${count} vertices: ${red.length} red edges (thick) and ${blue.length} blue`;
  return ring(Array(count).fill(NEUTRAL), { blue, red }, caption);
}

function pairing({ sequence }: Sequence): Drawing {
  if (sequence.length > MOST_IN_A_ROW) return grid(sequence.map(colorOf), "The sequence, row by row", sequence);
  const top = (sequence.length * CELL) / 8 + (2 * CELL) / 3;
  const arcs = sequence.flatMap((value, index) => {
    const span = (sequence.indexOf(value, index + 1) - index) * CELL;
    const d = `M${(index + 0.5) * CELL},${top}a${span / 2},${span / 4} 0 0 1 ${span},0`;
    return span > 0 ? svg("path", { class: "arcs", d, stroke: colorOf(value) }) : [];
  });
  const tiles = sequence.map((value, index) => tile(index * CELL, top, CELL, colorOf(value), value));
  const caption = "The sequence, with each pair joined";
  return { caption, width: sequence.length * CELL, height: top + CELL, shapes: [...arcs, ...tiles] };
}

function packing({ bins, sizes, capacity }: Packing): Drawing {
  const width = capacity === 1 ? 3 * CELL : 420;
  const pitch = CELL + 6;
  const shapes = bins.slice(0, MOST_LABELS).flatMap((items, row) => {
    let x = 0;
    const tiles = items.map((item) => {
      const length = (width * sizes[item - 1]) / capacity;
      const text = capacity === 1 ? item : sizes[item - 1];
      x += length;
      return tile(x - length, row * pitch, length, colorOf(row + 1), length > 9 * `${text} `.length ? text : undefined);
    });
    return [svg("rect", { class: "room", y: row * pitch, width, height: CELL, rx: 6 }), ...tiles];
  });
  const rows = Math.min(bins.length, MOST_LABELS);
  const labels = capacity === 1 ? "numbers" : "sizes";
  const shown = rows < bins.length ? ` (the first ${rows})` : "";
  const caption = `${plural(bins.length, "bin")} of capacity ${formatCount(capacity)}${shown}, with the items' ${labels}`;
  return { caption, width, height: rows * pitch - 6, shapes };
}

function drawingOf(witness: Witness): Drawing | undefined {
  if ("coloring" in witness && witness.coloring.length > MOST_DRAWN) return undefined;
  switch (witness.kind) {
    case "number-coloring": {
      const caption = `The numbers 1 to ${formatCount(witness.coloring.length)} in ${plural(witness.colors, "color")}`;
      return grid(witness.coloring.map(colorOf), caption);
    }
    case "vertex-coloring":
      return vertices(
        witness.coloring.map(colorOf),
        witness.edges,
        `The vertices in ${plural(witness.colors, "color")}`,
      );
    case "vertex-set": {
      if (witness.vertices > MOST_DRAWN) return undefined;
      const fills = Array<string>(witness.vertices).fill(NEUTRAL);
      for (const member of witness.members) fills[member - 1] = colorOf(2);
      const members = witness.members.length <= 20 ? `{${witness.members.join(", ")}}` : "found";
      return vertices(fills, witness.edges, `The set ${members}, in orange`);
    }
    case "edge-coloring":
      return edgeColoring(witness);
    case "sequence":
      return pairing(witness);
    case "packing":
      return packing(witness);
  }
}

export function drawWitness(witness: Witness): HTMLElement {
  const drawing = drawingOf(witness);
  if (!drawing) return html("p", { class: "hint" }, "The witness is too large to draw. It is in the verdict below.");
  const { caption, width, height, shapes } = drawing;
  const frame = { width: 1.2 * width, height: 1.2 * height, viewBox: `0 0 ${width} ${height}` };
  const picture = svg("svg", { class: "witness", ...frame, role: "img", "aria-label": caption }, ...shapes);
  return html("figure", {}, html("figcaption", {}, caption), picture);
}
