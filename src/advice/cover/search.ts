// Looks for a refutation of the negated cubes, or for a gap: an assignment that is in no cube. Nothing here is trusted:
// what it writes is checked like any cover certificate.
import type { Budget } from "../../trusted/budget.ts";
import type { CubeList } from "../../trusted/cubes/cube-list.ts";
import type { CoverProof, Search, SearchResult } from "./proof.ts";
import { type CoverClause, CoverSolver } from "./solver.ts";

const WORK_PER_CUBE = 50;
const WORK_PER_NODE = 500;
/** The most literals that `minimizeGap` tries to drop, since each costs a pass over the cubes. */
const MOST_LITERALS_TRIED = 64;

/**
 * A node of the search. Its path is the first `depth` literals of the current one, and then `literal`. The cubes that
 * contain this path lie in `order` from `from` to before `to`.
 */
interface Branch {
  from: number;
  to: number;
  depth: number;
  literal: number;
}

/** Stands on the stack below two branches: once both are refuted, they refute the path's first `depth` literals. */
interface Join {
  depth: number;
  from?: undefined;
}

/**
 * Cubers split on one variable at a time, so the search does too, as long as some variable is in every cube that is
 * left. Cubes that form a tree are thus refuted directly, in whatever order they come. Any part that is no tree goes to
 * the solver.
 */
export class CoverSearch {
  readonly #budget: Budget;
  readonly #cubes: CubeList;
  readonly #proof: CoverProof;
  readonly #order: Int32Array;
  readonly #remaining: { conflicts: number };

  constructor(budget: Budget, cubes: CubeList, proof: CoverProof, mostConflicts: number) {
    budget.reserve(cubes.count * Int32Array.BYTES_PER_ELEMENT);
    this.#budget = budget;
    this.#cubes = cubes;
    this.#proof = proof;
    this.#order = new Int32Array(cubes.count).map((_, index) => index + 1);
    this.#remaining = { conflicts: mostConflicts };
  }

  *run(): Search {
    const proof = this.#proof;
    const refutations: number[] = [];
    const stack: (Branch | Join)[] = [{ from: 0, to: this.#cubes.count, depth: 0, literal: 0 }];
    for (let next = stack.pop(); next; next = stack.pop()) {
      this.#budget.spend(WORK_PER_NODE);
      proof.backtrackTo(next.depth);
      if (next.from === undefined) {
        const both = refutations.splice(-2);
        refutations.push(proof.derive([], both));
        if (next.depth > 0) proof.delete(both);
        yield;
        continue;
      }
      if (next.literal) proof.assume(next.literal);
      const variable = this.#commonVariable(next);
      if (variable) {
        const [middle, depth] = [this.#partition(next, variable), proof.path.length];
        stack.push({ depth }, { from: middle, to: next.to, depth, literal: -variable });
        stack.push({ from: next.from, to: middle, depth, literal: variable });
        continue;
      }
      const result: SearchResult = yield* this.#solve(next);
      if (result.gap) return { gap: this.#minimizeGap([...proof.path, ...result.gap]) };
      refutations.push(result.id);
    }
    // If an empty cube refutes the formula by itself, the proof still needs a step that derives the empty clause.
    return { id: refutations[0] > this.#cubes.count ? refutations[0] : proof.derive([], refutations) };
  }

  /**
   * Drops literals while the gap still meets no cube. If one cube is missing from the list, the result is that cube.
   */
  #minimizeGap(gap: number[]): number[] {
    const kept = new Set(gap);
    const isEntered = (number: number): boolean => !this.#cubes.cube(number).some((literal) => kept.has(-literal));
    for (const literal of gap.slice(-MOST_LITERALS_TRIED).reverse()) {
      this.#budget.spend(this.#cubes.count * WORK_PER_CUBE);
      kept.delete(literal);
      const holdsVariable = (number: number): boolean => this.#cubes.literalOf(number, Math.abs(literal)) !== 0;
      if (this.#order.some((number) => holdsVariable(number) && isEntered(number))) kept.add(literal);
    }
    return gap.filter((literal) => kept.has(literal));
  }

  /** A variable that is not on the path and is in each of the cubes, or 0. */
  #commonVariable({ from, to }: Branch): number {
    const { assumed } = this.#proof;
    if (from === to) return 0;
    for (const literal of this.#cubes.cube(this.#order[from])) {
      const variable = Math.abs(literal);
      if (assumed.has(variable)) continue;
      let at = from;
      while (at < to && this.#cubes.literalOf(this.#order[at], variable)) at++;
      this.#budget.spend((at - from) * WORK_PER_CUBE);
      if (at === to) return variable;
    }
    return 0;
  }

  /** Puts the cubes that hold the variable before those that hold its negation, and returns where those start. */
  #partition({ from, to }: Branch, variable: number): number {
    const order = this.#order;
    let middle = from;
    for (let at = from; at < to; at++) {
      const number = order[at];
      if (this.#cubes.literalOf(number, variable) < 0) continue;
      order[at] = order[middle];
      order[middle++] = number;
    }
    return middle;
  }

  /** What is left of a cube's clause under the path; `undefined` if the cube contradicts the path or itself. */
  #residue(number: number): number[] | undefined {
    const residue = new Set<number>();
    for (const literal of this.#cubes.cube(number)) {
      const assumed = this.#proof.assumed.get(Math.abs(literal));
      if (assumed === -literal || residue.has(literal)) return undefined;
      if (assumed === undefined) residue.add(-literal);
    }
    return [...residue];
  }

  *#solve({ from, to }: Branch): Search {
    const clauses: CoverClause[] = [];
    for (let at = from; at < to; at++) {
      const id = this.#order[at];
      const literals = this.#residue(id);
      this.#budget.spend(WORK_PER_NODE);
      if (literals?.length === 0) return { id };
      if (literals) clauses.push({ id, literals });
    }
    return yield* new CoverSolver(this.#budget, this.#proof, clauses).solve(this.#remaining);
  }
}
