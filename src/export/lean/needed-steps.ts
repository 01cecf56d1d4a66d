// The part of a refutation that its empty clause needs, with hints that are all unit but the last, which is false.
// Each clause is deleted after its last use, so a RAT step has no more candidates than it had in the whole proof.
import { enginesDisagree } from "../../trusted/proved/disagreement.ts";
import { groupMark, type HintedProof, opposite, splitHints } from "./hinted-proof.ts";
import { NO_LITERAL, Propagation } from "./propagation.ts";

export interface NeededLemma {
  id: number;
  literals: Int32Array;
  hints: Int32Array;
  /**
   * Only for a RAT step, whose pivot is its first literal: each live clause that has the pivot's opposite, in the
   * order of ids. One that has a true literal besides has no hints.
   */
  candidates?: [id: number, hints: Int32Array][];
  /** The clauses that no later step needs. */
  expired: number[];
}

const UNUSED = -1;
const NO_HINTS = new Int32Array();

export class NeededSteps {
  readonly proof: HintedProof;
  readonly #lastUses: Int32Array;
  readonly #ratSteps = new Set<number>();
  readonly #propagation: Propagation;

  /** The proof's last clause must be the empty one. */
  constructor(proof: HintedProof) {
    this.proof = proof;
    this.#propagation = new Propagation(proof);
    const last = proof.size - 1;
    this.#lastUses = new Int32Array(proof.size).fill(UNUSED);
    this.#lastUses[last] = last;
    for (let id = last; id >= proof.formula.clauses; id--) {
      if (!this.#isNeeded(id)) continue;
      const hints = this.#cleanHints(id);
      proof.replaceHints(id, hints);
      for (const hint of hints) if (hint >= 0 && !this.#isNeeded(hint)) this.#lastUses[hint] = id;
    }
  }

  lastUseOf(id: number): number {
    return this.#lastUses[id];
  }

  /** The ids of the formula's clauses that are needed. */
  *core(): Iterable<number> {
    for (let id = 0; id < this.proof.formula.clauses; id++) if (this.#isNeeded(id)) yield id;
  }

  *lemmas(): Iterable<NeededLemma> {
    const { proof } = this;
    const occurrences = new Map<number, number[]>();
    for (const id of this.#ratSteps) occurrences.set(opposite(proof.literalsOf(id)[0]), []);
    for (let id = 0; id < proof.size; id++) {
      if (!this.#isNeeded(id)) continue;
      const literals = proof.literalsOf(id);
      if (id >= proof.formula.clauses) {
        const all = proof.hintsOf(id);
        const expired = [...new Set(all.filter((hint) => hint >= 0 && this.#lastUses[hint] === id))];
        if (this.#ratSteps.has(id)) {
          const { shared, groups } = splitHints(all);
          const live = (occurrences.get(opposite(literals[0])) ?? []).filter((other) => this.#lastUses[other] >= id);
          occurrences.set(opposite(literals[0]), live);
          const candidates: NeededLemma["candidates"] = live.map((other) => [other, groups.get(other) ?? NO_HINTS]);
          yield { id, literals, hints: shared, candidates, expired };
        } else yield { id, literals, hints: all, expired };
      }
      if (occurrences.size > 0) for (const literal of literals) occurrences.get(literal)?.push(id);
    }
  }

  #isNeeded(id: number): boolean {
    return this.#lastUses[id] !== UNUSED;
  }

  /** Later steps have been cleaned, so it is known which of a RAT step's candidates are still live. */
  #cleanHints(id: number): number[] {
    const propagation = this.#propagation;
    const { shared, groups } = splitHints(this.proof.hintsOf(id));
    propagation.undoTo(0);
    propagation.falsify(id);
    const trail = propagation.follow(shared);
    if (trail.hasConflict) return propagation.causesOf(trail);

    this.#ratSteps.add(id);
    const lost = opposite(this.proof.literalsOf(id)[0]);
    const { hints } = trail;
    const { level } = propagation;
    for (const [candidate, own] of groups) {
      if (!this.#isNeeded(candidate) || !this.proof.literalsOf(candidate).includes(lost)) continue;
      if (propagation.falsify(candidate, lost) === NO_LITERAL) {
        const ownTrail = propagation.follow(own);
        if (!ownTrail.hasConflict) throw enginesDisagree("the hints of a RAT step");
        hints.push(groupMark(candidate));
        for (const hint of propagation.causesOf(ownTrail)) hints.push(hint);
      }
      propagation.undoTo(level);
    }
    return hints;
  }
}
