// A small clause-learning solver for cubes that form no tree. It writes LRAT, and is not trusted.
import type { Budget } from "../../trusted/budget.ts";
import { undecided } from "../../trusted/failure.ts";
import { DecisionQueue } from "./decision-queue.ts";
import type { CoverProof, Search } from "./proof.ts";

const FIRST_RESTART = 100;
const RESTART_GROWTH = 1.05;
const FIRST_REDUCTION = 2000;
const REDUCTION_STEP = 300;
const [CLAUSE_BYTES, LITERAL_BYTES, VARIABLE_BYTES] = [150, 8, 250];
const WORK_PER_WATCH = 20;

/** Not empty, and with each variable once. */
export interface CoverClause {
  id: number;
  literals: number[];
}

/** Inside the solver, variables are numbered from 1 as they come, and a literal is twice that, plus one if negated. */
export class CoverSolver {
  readonly #budget: Budget;
  readonly #proof: CoverProof;
  readonly #names = [0];
  readonly #given: CoverClause[];
  #learnt: CoverClause[] = [];
  readonly #watches: CoverClause[][];
  /** By literal: 1 for true, -1 for false. */
  readonly #values: Int8Array;
  readonly #savedSigns: Uint8Array;
  readonly #levels: Int32Array;
  readonly #reasons: (CoverClause | undefined)[];
  /** For a variable set at level 0: the id of its unit clause. */
  readonly #unitIds: Float64Array;
  readonly #queue: DecisionQueue;
  readonly #trail: number[] = [];
  readonly #levelStarts: number[] = [];
  #propagated = 0;
  #reserved = 0;

  /** It changes the clauses in place, so the caller must not use them again. */
  constructor(budget: Budget, proof: CoverProof, clauses: CoverClause[]) {
    this.#budget = budget;
    this.#proof = proof;
    this.#given = clauses;
    const numbers = new Map<number, number>();
    for (const clause of clauses) {
      this.#accountFor(clause, 1);
      clause.literals = clause.literals.map((literal) => {
        const name = Math.abs(literal);
        if (!numbers.has(name)) numbers.set(name, this.#names.push(name) - 1);
        return 2 * (numbers.get(name) as number) + Number(literal < 0);
      });
    }
    const size = this.#names.length;
    budget.reserve(size * VARIABLE_BYTES);
    this.#reserved += size * VARIABLE_BYTES;
    this.#watches = Array.from({ length: 2 * size }, () => []);
    this.#values = new Int8Array(2 * size);
    this.#savedSigns = new Uint8Array(size);
    this.#levels = new Int32Array(size);
    this.#reasons = new Array(size);
    this.#unitIds = new Float64Array(size);
    this.#queue = new DecisionQueue(size - 1);
  }

  /** Each conflict counts `remaining` down, and the search gives up when none is left. */
  *solve(remaining: { conflicts: number }): Search {
    let conflict = this.#given.find((clause) => !this.#attach(clause));
    let [restartAfter, sinceRestart, mostLearnt] = [FIRST_RESTART, 0, FIRST_REDUCTION];
    for (conflict ??= this.#propagate(); !conflict || this.#levelStarts.length > 0; conflict = this.#propagate()) {
      if (conflict) {
        if (--remaining.conflicts < 0) {
          const cure = "write their formula with proofseal split, solve it, and give the proof with --cover";
          throw undecided(
            "limit-cover-search",
            `the search for a proof that the cubes cover everything gave up: ${cure}`,
          );
        }
        this.#learn(conflict);
        sinceRestart++;
        yield;
      } else if (sinceRestart > restartAfter) {
        [restartAfter, sinceRestart] = [restartAfter * RESTART_GROWTH, 0];
        this.#backtrack(0);
        if (this.#learnt.length < mostLearnt) continue;
        mostLearnt += REDUCTION_STEP;
        this.#forgetLongerHalf();
      } else if (!this.#decide()) return { gap: this.#neededLiterals() };
    }
    const id = this.#proof.derive(
      [],
      [...conflict.literals.map((literal) => this.#unitIds[literal >> 1]), conflict.id],
    );
    if (this.#proof.path.length > 0) this.#proof.delete(this.#learnt.map((clause) => clause.id));
    this.#budget.release(this.#reserved);
    return { id };
  }

  #accountFor({ literals }: CoverClause, sign: 1 | -1): void {
    const bytes = CLAUSE_BYTES + literals.length * LITERAL_BYTES;
    if (sign > 0) this.#budget.reserve(bytes);
    else this.#budget.release(bytes);
    this.#reserved += sign * bytes;
  }

  #external(literal: number): number {
    return literal & 1 ? -this.#names[literal >> 1] : this.#names[literal >> 1];
  }

  /** Returns false for a unit clause that is false. */
  #attach(clause: CoverClause): boolean {
    const [first, second] = clause.literals;
    if (second !== undefined) for (const literal of [first, second]) this.#watches[literal].push(clause);
    else if (this.#values[first] === 0) this.#assign(first, clause);
    return second !== undefined || this.#values[first] > 0;
  }

  /** `literal` must be the first of its reason's literals. At level 0 this also derives its unit clause. */
  #assign(literal: number, reason: CoverClause | undefined): void {
    const variable = literal >> 1;
    this.#values[literal] = 1;
    this.#values[literal ^ 1] = -1;
    this.#levels[variable] = this.#levelStarts.length;
    this.#reasons[variable] = reason;
    this.#trail.push(literal);
    if (!reason || this.#levelStarts.length > 0) return;
    const units = reason.literals.slice(1).map((other) => this.#unitIds[other >> 1]);
    this.#unitIds[variable] =
      units.length > 0 ? this.#proof.derive([this.#external(literal)], [...units, reason.id]) : reason.id;
  }

  #decide(): boolean {
    const variable = this.#queue.next((each) => this.#values[2 * each] === 0);
    if (variable === 0) return false;
    this.#levelStarts.push(this.#trail.length);
    this.#assign(2 * variable + this.#savedSigns[variable], undefined);
    return true;
  }

  #backtrack(level: number): void {
    const [start] = this.#levelStarts.splice(level);
    if (start === undefined) return;
    for (const literal of this.#trail.splice(start)) {
      this.#values[literal] = 0;
      this.#values[literal ^ 1] = 0;
      this.#savedSigns[literal >> 1] = literal & 1;
      this.#queue.reopen(literal >> 1);
    }
    this.#propagated = start;
  }

  /** Returns a clause that is false, if it meets one. */
  #propagate(): CoverClause | undefined {
    let conflict: CoverClause | undefined;
    while (!conflict && this.#propagated < this.#trail.length) {
      const falsified = this.#trail[this.#propagated++] ^ 1;
      const watching = this.#watches[falsified];
      this.#budget.spend((1 + watching.length) * WORK_PER_WATCH);
      let kept = 0;
      for (const clause of watching) {
        if (!conflict && this.#movesWatch(clause, falsified)) continue;
        watching[kept++] = clause;
        const [first] = clause.literals;
        if (conflict || this.#values[first] > 0) continue;
        if (this.#values[first] < 0) conflict = clause;
        else this.#assign(first, clause);
      }
      watching.length = kept;
    }
    return conflict;
  }

  /**
   * Tries to move the clause's watch off `falsified`. If it stays, the other watched literal is left in first place.
   */
  #movesWatch(clause: CoverClause, falsified: number): boolean {
    const { literals } = clause;
    literals[0] ^= literals[1] ^ falsified;
    literals[1] = falsified;
    if (this.#values[literals[0]] > 0) return false;
    for (let at = 2; at < literals.length; at++) {
      if (this.#values[literals[at]] < 0) continue;
      literals[1] = literals[at];
      literals[at] = falsified;
      this.#watches[literals[1]].push(clause);
      return true;
    }
    return false;
  }

  /** Resolves back to the first unique implication point. The clauses resolved, in reverse, are the hints. */
  #learn(conflict: CoverClause): void {
    const seen = new Set<number>();
    const [units, chain, earlier]: number[][] = [[], [], []];
    let [open, at] = [0, this.#trail.length];
    for (let clause = conflict; ; clause = this.#reasons[this.#trail[at] >> 1] as CoverClause) {
      chain.push(clause.id);
      for (const literal of clause.literals) {
        const variable = literal >> 1;
        if (seen.has(variable)) continue;
        seen.add(variable);
        if (this.#levels[variable] === this.#levelStarts.length) open++;
        else if (this.#levels[variable] > 0) earlier.push(literal);
        else units.push(this.#unitIds[variable]);
      }
      do at--;
      while (!seen.has(this.#trail[at] >> 1));
      if (--open === 0) break;
    }
    const literals = [this.#trail[at] ^ 1, ...earlier.sort((a, b) => this.#levels[b >> 1] - this.#levels[a >> 1])];
    const external = literals.map((literal) => this.#external(literal));
    const clause = { id: this.#proof.derive(external, [...units, ...chain.reverse()]), literals };
    this.#queue.bump([...seen]);
    this.#backtrack(earlier.length > 0 ? this.#levels[earlier[0] >> 1] : 0);
    this.#attach(clause);
    if (earlier.length === 0) return;
    this.#accountFor(clause, 1);
    this.#learnt.push(clause);
    this.#assign(literals[0], clause);
  }

  /** Only at level 0, where no reason is needed any more. */
  #forgetLongerHalf(): void {
    this.#learnt.sort((a, b) => a.literals.length - b.literals.length || b.id - a.id);
    const forgotten = new Set(this.#learnt.splice(this.#learnt.length >> 1));
    for (const clause of forgotten) this.#accountFor(clause, -1);
    for (const [literal, watching] of this.#watches.entries()) {
      this.#watches[literal] = watching.filter((clause) => !forgotten.has(clause));
    }
    this.#proof.delete(Array.from(forgotten, (clause) => clause.id));
  }

  /** Some of the current model's literals, enough to satisfy every clause. */
  #neededLiterals(): number[] {
    const needed = new Set<number>();
    for (const { literals } of this.#given) {
      if (literals.some((literal) => needed.has(literal))) continue;
      needed.add(literals.find((literal) => this.#values[literal] > 0) as number);
    }
    return Array.from(needed, (literal) => this.#external(literal)).sort((a, b) => Math.abs(a) - Math.abs(b));
  }
}
