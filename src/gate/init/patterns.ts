// From verified pairs to the few entries that a person would write.

import { inNaturalOrder } from "../../hosts/node/natural-order.ts";
import { relativePath } from "../../hosts/node/workspace.ts";
import type { Conclusion } from "../../trusted/verdict/types.ts";
import { getOrCompute } from "../get-or-compute.ts";
import { fillIn, literalPattern, matchPattern } from "../manifest/pattern.ts";
import type { ManifestEntry } from "../manifest/schema.ts";
import type { Tree } from "../tree.ts";
import type { ForwardCost } from "./backward.ts";
import { type PathTemplate, type Piece, templateOf, tokensOf } from "./path-template.ts";

/** A pattern with a fixed prefix or suffix around its placeholder is written only for at least this many pairs. */
const LEAST_FOR_NARROWED = 3;
/**
 * A pattern cannot expect each pair's own optimum or count, so where those differ it needs at least this many pairs.
 */
const LEAST_FOR_UNPINNED = 10;
/** A pattern may match one unverified certificate for each so many verified pairs. That one then fails the gate. */
const PAIRS_PER_UNVERIFIED = 10;

/** Paths are from the manifest's folder. */
export interface Pair {
  formula: string;
  certificate: string;
  outputFormula?: string;
  conclusion: Conclusion;
  /** Set if it passes only backward. */
  backward?: boolean;
  cost?: ForwardCost;
}

export interface SearchContext {
  root: string;
  workspace: string;
  tree: Tree;
  /** The certificates that were not verified. */
  unverified: Set<string>;
}

export interface Summary {
  /** Each with the pairs that it checks. */
  entries: Map<ManifestEntry, Pair[]>;
  /** For each unverified certificate that a pattern matches: that pattern. */
  matchedUnverified: Map<string, string>;
}

type TemplatedPair = Pair & { template: PathTemplate };

/** The strictest `expect` that this conclusion meets. */
export function expectationOf(conclusion: Conclusion): string | undefined {
  if (conclusion.kind === "enumeration") return conclusion.complete ? `enumeration=${conclusion.count}` : undefined;
  const isOptimal =
    conclusion.kind === "bounds" && conclusion.lower === conclusion.upper && !conclusion.lower.endsWith("INF");
  return isOptimal ? `optimal=${conclusion.lower}` : conclusion.kind;
}

const kindOf = ({ conclusion }: Pair): string | undefined => expectationOf(conclusion)?.split("=")[0];

function groupedBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) getOrCompute(groups, keyOf(item), () => []).push(item);
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/** How many tokens all the lists start with. */
function sharedLength(lists: string[][]): number {
  const at = lists[0].findIndex((token, index) => lists.some((list) => list[index] !== token));
  return at < 0 ? lists[0].length : at;
}

/** The placeholder, between the prefix and the suffix that all its values share. */
function narrowed(placeholder: string, values: string[]): string {
  const lists = values.map(tokensOf);
  const before = sharedLength(lists);
  const rests = lists.map((list) => list.slice(before).reverse());
  const after = rests[0].slice(0, sharedLength(rests)).reverse();
  return literalPattern(lists[0].slice(0, before).join("")) + placeholder + literalPattern(after.join(""));
}

const valuesAt = (pairs: TemplatedPair[], index: number): string[] => [
  ...new Set(pairs.map(({ template }) => template.values[index])),
];

/** The pattern for pairs that share a path template. A value that is the same in all of them gets no placeholder. */
function patternOf(pairs: TemplatedPair[], isNarrowed: boolean): { formula: string; certificate: string } {
  const { certificate, formula, values } = pairs[0].template;
  const counts = { dir: 0, name: 0 };
  const texts = values.map((value, index) => {
    const all = valuesAt(pairs, index);
    if (all.length === 1) return literalPattern(value);
    const word = certificate.indexOf(index) < certificate.lastIndexOf("/") ? "dir" : "name";
    const placeholder = `{${word}${++counts[word] > 1 ? counts[word] : ""}}`;
    return isNarrowed ? narrowed(placeholder, all) : placeholder;
  });
  const written = (pieces: Piece[]): string =>
    pieces.map((piece) => (typeof piece === "number" ? texts[piece] : literalPattern(piece))).join("");
  return { formula: written(formula), certificate: written(certificate) };
}

/**
 * Divides pairs that no one pattern fits: by the value that varies least or, if only one varies, by the first token in
 * which it differs.
 */
function split(pairs: TemplatedPair[]): TemplatedPair[][] {
  const varying = pairs[0].template.values
    .map((_, index) => ({ index, all: valuesAt(pairs, index) }))
    .filter(({ all }) => all.length > 1);
  const [least] = varying.sort((a, b) => a.all.length - b.all.length);
  if (!least) return [];
  const shared = varying.length > 1 ? undefined : sharedLength(least.all.map(tokensOf));
  return groupedBy(pairs, ({ template: { values } }) =>
    shared === undefined ? values[least.index] : (tokensOf(values[least.index])[shared] ?? ""),
  );
}

class Summariser {
  readonly summary: Summary = { entries: new Map(), matchedUnverified: new Map() };
  /** The pairs that no entry has yet, by their certificates. */
  readonly open: Map<string, Pair>;
  readonly #context: SearchContext;

  constructor(pairs: Pair[], context: SearchContext) {
    this.open = new Map(pairs.map((pair) => [pair.certificate, pair]));
    this.#context = context;
  }

  cover(group: TemplatedPair[]): void {
    const pairs = group.filter(({ certificate }) => this.open.has(certificate));
    if (
      pairs.length < 2 ||
      this.#adopt(pairs, false) ||
      (pairs.length >= LEAST_FOR_NARROWED && this.#adopt(pairs, true))
    )
      return;
    for (const part of split(pairs)) this.cover(part);
  }

  /**
   * Writes a pattern for the pairs, if one fits. It is tested with the manifest's own matcher, so that it makes only
   * checks that were seen to pass, but for a few of unverified certificates.
   */
  #adopt(pairs: TemplatedPair[], isNarrowed: boolean): boolean {
    const { root, workspace, tree, unverified } = this.#context;
    const pattern = patternOf(pairs, isNarrowed);
    const { backward } = pairs[0];
    const [covered, matchedUnverified]: [Pair[], string[]] = [[], []];
    for (const { file, bindings } of matchPattern(pattern.certificate, root, workspace, tree)) {
      const path = relativePath(root, file.path);
      const pair = this.open.get(path);
      const fits =
        pair?.formula === fillIn(pattern.formula, bindings) &&
        kindOf(pair) === kindOf(pairs[0]) &&
        pair.backward === backward &&
        !pair.outputFormula;
      if (fits) covered.push(pair);
      else if (unverified.has(path)) matchedUnverified.push(path);
      else return false;
    }
    const expectations = new Set(covered.map(({ conclusion }) => expectationOf(conclusion)));
    const least = Math.max(
      2,
      matchedUnverified.length * PAIRS_PER_UNVERIFIED,
      expectations.size > 1 ? LEAST_FOR_UNPINNED : 0,
    );
    if (covered.length < least) return false;
    for (const { certificate } of covered) this.open.delete(certificate);
    for (const path of matchedUnverified) this.summary.matchedUnverified.set(path, pattern.certificate);
    const expect = expectations.size > 1 ? kindOf(pairs[0]) : [...expectations][0];
    this.summary.entries.set({ ...pattern, expect, backward }, covered);
    return true;
  }
}

export function literalEntry({ formula, certificate, outputFormula, conclusion, backward }: Pair): ManifestEntry {
  return {
    formula: literalPattern(formula),
    certificate: literalPattern(certificate),
    outputFormula: outputFormula && literalPattern(outputFormula),
    expect: expectationOf(conclusion),
    backward,
  };
}

export function summarise(pairs: Pair[], context: SearchContext): Summary {
  const firsts = new Map(pairs.toReversed().map((pair) => [pair.certificate, pair]));
  const summariser = new Summariser([...firsts.values()], context);
  const templated = [...firsts.values()]
    .filter(({ outputFormula }) => !outputFormula)
    .map((pair) => ({ ...pair, template: templateOf(pair.certificate, pair.formula) }));
  const shapeOf = (pair: TemplatedPair): string =>
    JSON.stringify([pair.template.certificate, pair.template.formula, kindOf(pair), pair.backward]);
  for (const group of groupedBy(templated, shapeOf)) summariser.cover(group);
  const { entries, matchedUnverified } = summariser.summary;
  // A pattern gives a certificate one formula, so any further one is written out.
  const further = pairs.filter((pair) => firsts.get(pair.certificate)?.formula !== pair.formula);
  for (const pair of [...summariser.open.values(), ...further]) entries.set(literalEntry(pair), [pair]);
  return {
    entries: new Map(inNaturalOrder([...entries], ([{ certificate }]) => String(certificate))),
    matchedUnverified,
  };
}
