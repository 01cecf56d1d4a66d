// What an exported file claims of a problem, in the terms of `Statements` in formal/Spec.v.
import type { Problem } from "../../trusted/problems/problem.ts";
import { type Notation, type ProvedName, parameterTerm, problemTerm } from "../../trusted/proved/encoders-term.ts";
import { ITEMS_PER_LIST, slices } from "../layout.ts";
import { list } from "./pack.ts";

const ITEMS_PER_LINE = 20;
const GRAPH_NAME = "given_graph";

interface CoqStatement {
  predicate: string;
  /** In the predicate's order. The parameter that an exact value speaks of comes last. */
  parameters: string[];
  /** The theorem of formal/Problems/Values.v that carries a refutation on to other settings. */
  lemma?: string;
}

const COQ_STATEMENTS: Record<ProvedName, CoqStatement> = {
  schur: { predicate: "schur_colorable", parameters: ["colors", "n"], lemma: "schur_value" },
  ramsey: { predicate: "ramsey_colorable", parameters: ["s", "t", "n"], lemma: "ramsey_value" },
  vdw: { predicate: "vdw_colorable", parameters: ["colors", "length", "n"], lemma: "vdw_value" },
  langford: { predicate: "langford_pairable", parameters: ["n"] },
  pigeonhole: { predicate: "pigeons_fit", parameters: ["pigeons", "holes"] },
  pythagorean: { predicate: "pythagorean_colorable", parameters: ["n"], lemma: "pythagorean_value" },
  "independent-set": { predicate: "has_independent_set", parameters: ["graph", "size"], lemma: "independence_value" },
  "equitable-coloring": { predicate: "equitably_colorable", parameters: ["graph", "colors"] },
  "bin-packing": { predicate: "packable", parameters: ["items", "capacity", "bins"], lemma: "no_fewer_bins" },
};

export function listTerm(items: readonly (string | number)[], scope: string): string {
  const lists = Array.from(slices(items, ITEMS_PER_LIST), (some) => list(some.map(String), ITEMS_PER_LINE));
  return lists.length > 1 ? `(concat [${lists.join(";\n")}])%${scope}` : `${lists[0] ?? "[]"}%${scope}`;
}

const IN_FULL: Notation<string> = {
  positive: String,
  positives: (numbers) => listTerm(numbers, "positive"),
  boolean: String,
  edges: (edges) =>
    listTerm(
      Array.from(edges, ([u, v]) => `(${u},${v})`),
      "Z",
    ),
  apply: (name, ...parameters) => `(${name} ${parameters.join(" ")})`,
};

const BY_NAME: Notation<string> = {
  ...IN_FULL,
  edges: () => "",
  apply: (name, ...parameters) => (name === "Listed" ? GRAPH_NAME : IN_FULL.apply(name, ...parameters)),
};

/** The definitions that must come before the problem's terms: its graph, if it has one. */
export function definitionsFor({ graph }: Problem): string {
  return graph ? `Definition ${GRAPH_NAME} : graph :=\n${parameterTerm(graph, IN_FULL)}.\n\n` : "";
}

export function termOf(problem: Problem): string {
  return problemTerm(problem, BY_NAME);
}

function coqStatementOf({ spec }: Problem): CoqStatement {
  return COQ_STATEMENTS[spec.definition.name as ProvedName];
}

function predicateAndArguments(problem: Problem): string[] {
  const { predicate, parameters } = coqStatementOf(problem);
  return [predicate, ...parameters.map((name) => parameterTerm(problem.values[name], BY_NAME))];
}

/** The Coq proposition that the problem's object exists. */
export function existence(problem: Problem): string {
  return predicateAndArguments(problem).join(" ");
}

/** An exact value and its proof, from the names of the theorem that `problem` is solvable and of the refutations. */
export function exactValue(problem: Problem, value: string, found: string, refuted: string[]): [string, string] {
  const family = predicateAndArguments(problem).slice(0, -1).join(" ");
  const lemma = `Values.${coqStatementOf(problem).lemma}`;
  const kind = problem.spec.definition.value?.kind;
  if (kind === "largest") return [`greatest (${family}) ${value}`, `${lemma} ${found} ${refuted[0]}`];
  if (kind === "threshold") return [`least (fun n => ~ ${family} n) ${value}`, `${lemma} ${found} ${refuted[0]}`];
  const noneBelow = refuted.reduce(
    (smaller, next) => (kind === "least" ? `(${lemma} ${next})` : `(Values.none_below_next ${smaller} ${next})`),
    `(Values.none_below_one (${family}))`,
  );
  return [`least (${family}) ${value}`, `conj ${found} ${noneBelow}`];
}
