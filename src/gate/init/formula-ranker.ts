// Ranks the formulas that a certificate may be for, mostly by their paths. The rank only decides the order in which
// they are tried: a pairing needs a check that passes.

import { relativePath } from "../../hosts/node/workspace.ts";
import { formulaFormatNamed } from "../../trusted/input/file-names.ts";
import { stemOf } from "../endings.ts";
import { getOrCompute } from "../get-or-compute.ts";
import type { Candidate, Inventory } from "../inventory.ts";
import { bestSuited } from "../pairing.ts";

/** Added to a formula's score. For comparison, a word that both paths have adds about 1 to 10, more if it is rare. */
const BONUS = { sameFolder: 100, sameClauseCount: 50, unproved: 0.5 };
/** A word of the formula's path that the certificate's lacks counts against it by this share of its weight. */
const UNSHARED_SHARE = 0.25;

export interface Ranked {
  formula: Candidate;
  score: number;
}

export const areBeside = (a: Candidate, b: Candidate): boolean => a.folder.path === b.folder.path;

export class FormulaRanker {
  readonly #root: string;
  readonly #inventory: Inventory;
  readonly #formulas: Candidate[];
  readonly #byStem = new Map<string, Candidate[]>();
  readonly #words = new Map<Candidate, Set<string>>();
  readonly #frequencies = new Map<string, number>();

  constructor(root: string, formulas: Candidate[], inventory: Inventory) {
    this.#root = root;
    this.#inventory = inventory;
    this.#formulas = formulas;
    for (const formula of formulas) {
      getOrCompute(this.#byStem, stemOf(formula.name), () => []).push(formula);
      for (const word of this.#wordsOf(formula)) this.#frequencies.set(word, (this.#frequencies.get(word) ?? 0) + 1);
    }
  }

  /**
   * The formulas that the certificate's name suggests. If none in its folder has the same stem, the best ranked of
   * those that have it elsewhere come first.
   */
  namesakesOf(certificate: Candidate): Candidate[] {
    const stem = stemOf(certificate.name);
    const beside = this.#inventory.namesakesOf(certificate);
    if (beside.some(({ name }) => stemOf(name) === stem)) return beside;
    const elsewhere = this.#scored(certificate, bestSuited(certificate.name, this.#byStem.get(stem) ?? []));
    return [...elsewhere.filter(({ score }) => score === elsewhere[0].score).map(({ formula }) => formula), ...beside];
  }

  /** All formulas that the file's format allows, the likeliest first. A tie goes to one that has no proof yet. */
  async rank(file: Candidate, proved?: Set<Candidate>): Promise<Ranked[]> {
    const { kind, clauses } = await this.#inventory.contentOf(file);
    const isClausal = ({ name }: Candidate): boolean => (formulaFormatNamed(name) ?? "dimacs") === "dimacs";
    const formulas = kind === "steps" || kind === "clauses" ? this.#formulas.filter(isClausal) : this.#formulas;
    const sameCount = new Set<Candidate>();
    for (const formula of clauses === undefined ? [] : formulas) {
      if ((await this.#inventory.contentOf(formula)).clauses === clauses) sameCount.add(formula);
    }
    const bonusOf = (formula: Candidate): number =>
      (sameCount.has(formula) ? BONUS.sameClauseCount : 0) + (proved?.has(formula) ? 0 : BONUS.unproved);
    return this.#scored(file, formulas, bonusOf);
  }

  /** Sorts `others` by how much their paths resemble that of `file`, the closest first. */
  nearest(file: Candidate, others: Candidate[]): Candidate[] {
    return this.#scored(file, others).map(({ formula }) => formula);
  }

  /** Whether the two paths have numbers, and the same ones. */
  shareNumbers(a: Candidate, b: Candidate): boolean {
    const [first, second] = [a, b].map((file) =>
      [...this.#wordsOf(file)]
        .filter((word) => /\d/.test(word))
        .sort()
        .join(),
    );
    return first !== "" && first === second;
  }

  #scored(file: Candidate, formulas: Candidate[], bonusOf?: (formula: Candidate) => number): Ranked[] {
    const own = this.#wordsOf(file);
    const scoreOf = (formula: Candidate): number => {
      let score = (areBeside(file, formula) ? BONUS.sameFolder : 0) + (bonusOf?.(formula) ?? 0);
      for (const word of this.#wordsOf(formula)) {
        const weight = Math.log(1 + this.#formulas.length / (this.#frequencies.get(word) ?? 1));
        score += own.has(word) ? weight : -UNSHARED_SHARE * weight;
      }
      // Rounded, so that a tie does not depend on the order of the sum.
      return Math.round(score * 1e6) / 1e6;
    };
    return formulas.map((formula) => ({ formula, score: scoreOf(formula) })).sort((a, b) => b.score - a.score);
  }

  /** The runs of letters and of digits in its path, but for its ending. 07 and 7 are one word. */
  #wordsOf(file: Candidate): Set<string> {
    return getOrCompute(this.#words, file, ({ folder, name }) => {
      const text = `${relativePath(this.#root, folder.path)}/${stemOf(name)}`.toLowerCase();
      return new Set(text.match(/\p{L}+|\d+/gu)?.map((word) => word.replace(/^0+\B/, "")));
    });
  }
}
