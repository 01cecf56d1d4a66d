// A problem as a term of formal/Spec.v, for extracted code and for an exported theorem alike.

import type { Graph } from "../problems/graphs.ts";
import type { Problem } from "../problems/problem.ts";
import type { Edge } from "../problems/witness.ts";
import { outsideProvedPart } from "./attempt.ts";

/** Each takes the problem's parameters in the order of the canonical spelling. */
const CONSTRUCTORS = {
  schur: "Schur",
  ramsey: "Ramsey",
  vdw: "VanDerWaerden",
  langford: "Langford",
  pigeonhole: "Pigeonhole",
  pythagorean: "Pythagorean",
  "independent-set": "IndependentSet",
  "equitable-coloring": "EquitableColoring",
  "bin-packing": "BinPacking",
} as const;

export type ProvedName = keyof typeof CONSTRUCTORS;
export type Constructor = (typeof CONSTRUCTORS)[ProvedName] | "Paley" | "Multipartite" | "Listed";

/** One way to write terms down. */
export interface Notation<T> {
  positive(number: number): T;
  positives(numbers: readonly number[]): T;
  boolean(value: boolean): T;
  edges(edges: Iterable<Edge>): T;
  apply(name: Constructor, ...parameters: T[]): T;
}

export function parameterTerm<T>(value: unknown, notation: Notation<T>): T {
  if (typeof value === "number") return notation.positive(value);
  if (typeof value === "boolean") return notation.boolean(value);
  if (Array.isArray(value)) return notation.positives(value);
  const graph = value as Graph;
  const { family } = graph;
  if (!family) return notation.apply("Listed", notation.positive(graph.vertices), notation.edges(graph.edges()));
  if ("paley" in family) return notation.apply("Paley", notation.positive(family.paley));
  return notation.apply("Multipartite", notation.positives(family.multipartite));
}

export function problemTerm<T>({ spec: { definition }, values }: Problem, notation: Notation<T>): T {
  if (!Object.hasOwn(CONSTRUCTORS, definition.name)) {
    throw outsideProvedPart(`the problem ${definition.name}`);
  }
  const parameters = Object.keys(definition.parameters).map((name) => parameterTerm(values[name], notation));
  return notation.apply(CONSTRUCTORS[definition.name as ProvedName], ...parameters);
}
