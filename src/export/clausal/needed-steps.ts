// The part of a proof that its empty clause or its output needs, with hints that are all unit but the last, which is
// false. Each clause is deleted after its last use, so a step has no more goals than it had in the whole proof.
import { enginesDisagree } from "../../trusted/proved/disagreement.ts";
import { FALSE, groupMark, type HintedProof, opposite, splitHints, TRUE } from "./hinted-proof.ts";
import { NO_LITERAL, Propagation } from "./propagation.ts";

export interface NeededLemma {
  id: number;
  literals: Int32Array;
  /** With the groups of its goals. A goal whose image has a literal that is true by then has none. */
  hints: Int32Array;
  /** A step that is not RUP has the witness that `HintedProof.witnessOf` gives. */
  rule: "rup" | "rat" | "witness";
  /** The clauses that no later step needs. */
  expired: number[];
}

const UNUSED = -1;

/** The clause under a witness, without its false literals. There is none if it has a true one. */
function imageOf(literals: Int32Array, witness: Map<number, number>): number[] | undefined {
  const image: number[] = [];
  for (const literal of literals) {
    const to = witness.get(literal) ?? literal;
    if (to === TRUE) return undefined;
    if (to !== FALSE) image.push(to);
  }
  return image;
}

export class NeededSteps {
  readonly proof: HintedProof;
  /** The needed lemmas that are not RUP. */
  readonly rules = new Map<number, "rat" | "witness">();
  readonly #lastUses: Int32Array;
  readonly #propagation: Propagation;

  constructor(proof: HintedProof) {
    this.proof = proof;
    this.#propagation = new Propagation(proof);
    const last = proof.size - 1;
    this.#lastUses = new Int32Array(proof.size).fill(UNUSED).fill(last, proof.firstOutput ?? last);
    for (let id = last; id >= proof.formula.clauses; id--) {
      if (this.isNeeded(id)) proof.replaceHints(id, this.#neededHints(id));
    }
  }

  isNeeded(id: number): boolean {
    return this.#lastUses[id] !== UNUSED;
  }

  lastUseOf(id: number): number {
    return this.#lastUses[id];
  }

  /** The ids of the formula's clauses that are needed, or else of the others. */
  *core(needed = true): Iterable<number> {
    for (let id = 0; id < this.proof.formula.clauses; id++) if (this.isNeeded(id) === needed) yield id;
  }

  *lemmas(): Iterable<NeededLemma> {
    const { proof } = this;
    for (let id = proof.formula.clauses; id < proof.size; id++) {
      if (!this.isNeeded(id)) continue;
      const hints = proof.hintsOf(id);
      const expired = [...new Set(hints.filter((hint) => hint >= 0 && this.#lastUses[hint] === id))];
      yield { id, literals: proof.literalsOf(id), hints, rule: this.rules.get(id) ?? "rup", expired };
    }
  }

  /** Later steps have been dealt with, so it is known which clauses outlive this one. */
  #neededHints(id: number): number[] {
    const propagation = this.#propagation;
    const { shared, groups } = splitHints(this.proof.hintsOf(id));
    propagation.undoTo(0);
    const isTautology = propagation.falsify(id) !== NO_LITERAL;
    if (isTautology) return [];
    const trail = propagation.follow(shared);
    if (!trail.hasConflict) return this.#withGoals(id, trail.hints, groups);
    const causes = propagation.causesOf(trail);
    for (const cause of causes) this.#use(cause, id);
    return causes;
  }

  /** Appends to the shared hints a group for the lemma, and for each clause that is live at this step. */
  #withGoals(id: number, hints: number[], groups: Map<number, Int32Array>): number[] {
    const { proof } = this;
    const propagation = this.#propagation;
    this.rules.set(id, proof.hasRatWitness(id) ? "rat" : "witness");
    const witness = new Map<number, number>();
    for (const [from, to] of proof.witnessOf(id)) witness.set(from, to).set(opposite(from), opposite(to));
    for (const hint of hints) this.#use(hint, id);
    const { level } = propagation;
    // A clause that a group cites is live at this step, so it may be a goal itself: the list grows as it is walked.
    const goals = [...groups].filter(([goal]) => this.isNeeded(goal));
    for (const [goal, own] of goals) {
      const literals = proof.literalsOf(goal);
      const image = (goal === id || literals.some((literal) => witness.has(literal))) && imageOf(literals, witness);
      if (image && propagation.falsifyAll(image) === NO_LITERAL) {
        const trail = propagation.follow(own);
        if (!trail.hasConflict) throw enginesDisagree("the hints for a goal");
        hints.push(groupMark(goal));
        for (const cause of propagation.causesOf(trail)) {
          hints.push(cause);
          const group = this.#use(cause, id) && groups.get(cause);
          if (group) goals.push([cause, group]);
        }
      }
      propagation.undoTo(level);
    }
    return hints;
  }

  /** Returns whether this is the clause's last use, and so the first to be seen. */
  #use(clause: number, step: number): boolean {
    if (this.isNeeded(clause)) return false;
    this.#lastUses[clause] = step;
    return true;
  }
}
