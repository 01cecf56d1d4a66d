// What the fast checker tells the proved one. None of it is trusted: wrong advice is refused, never believed.

export type Integer = number | bigint;

/** A variable is a number from 1, in the adviser's own numbering; its negation is the negative number. */
export type Literal = number;

/**
 * Names a constraint. The formula's are 1, 2, ... in order, an equality as two (`>=` first). Any other integer but 0
 * may name a derived one, so an adviser can keep the proof's ids and count down from -1 for lemmas of its own.
 */
export type Id = number;

/** Among hints, the negation of the constraint being derived. */
export const NEGATION: Id = 0;

/** The sum of `coefficients[i]` times `literals[i]` is at least `degree`. Any order, any signs, repeats allowed. */
export interface Inequality {
  readonly coefficients: ArrayLike<Integer>;
  readonly literals: ArrayLike<Literal>;
  readonly degree: Integer;
}

/** The operators of `pol` that take a number, as VeriPB spells them. */
export type ScalarOperator = "*" | "d" | "c" | "m" | "n" | "-";

/** Variables and their images. */
export type Witness = Iterable<readonly [variable: number, image: Literal | boolean]>;

/** A goal of `red`: a live constraint under the witness, the new one under it, or that the objective does not rise. */
export type Goal = Id | "constraint" | "objective";

/** Objective values are in the minimising sense: those of a `max:` objective are negated. */
export type Claim =
  | { kind: "unsat"; contradiction: Id }
  /** Rests on an earlier `solution`. */
  | { kind: "sat" }
  /**
   * `premise` is a contradiction or syntactically implies "objective >= lower", and may be left out where that is
   * trivial. `lower` is at most every value given to `improve`. `upper` rests on an earlier `solution`.
   */
  | { kind: "bounds"; lower: Integer | "INF"; premise?: Id; upper: Integer | "INF" };

/**
 * Takes a proof step by step, each after the fast checker has accepted it. Arguments are read during the call only, so
 * buffers may be reused. Any call may throw a `Failure`.
 */
export interface Advice {
  /** Before all else. `nameOf` is asked once for each variable, when it is first used; DIMACS variable 7 is "x7". */
  start(nameOf: (variable: number) => string): void;

  /** `pol`, a call for each operation, then `store`. No degree is ever raised to 0, not even by saturation. */
  push(id: Id): void;
  pushAxiom(literal: Literal): void;
  add(): void;
  apply(operator: ScalarOperator, operand: Integer): void;
  saturate(): void;
  weaken(variable: number): void;
  store(id: Id): void;

  /**
   * Derives `constraint`. From the empty assignment, its negation and then each hint in turn propagate, once each; a
   * hint may repeat or do nothing. So the reasons of the trail in order, then the conflict, are always enough.
   * If no conflict arises, `premise` must syntactically imply `constraint` under what was propagated: with no hints,
   * that is `ia`.
   */
  derive(id: Id, constraint: Inequality, hints: ArrayLike<Id>, premise?: Id): void;

  /** Opens a subproof of `constraint`, with its negation as `negation`. It serves `pbc`, `red` and each `proofgoal`. */
  assume(negation: Id, constraint: Inequality): void;
  /** Closes the innermost subproof: all derived in it is forgotten, and its constraint is stored as `id`. */
  refute(id: Id, contradiction: Id): void;
  /**
   * Closes the only open subproof by redundance, and stores its constraint as `id`. `premises` pairs goals with
   * constraints, live in the subproof, that syntactically imply them: so prove a goal by `derive`, or by `assume` and
   * `refute`, and name the result. A goal needs no premise if the witness leaves it alone, or if it is trivial, or
   * syntactically implied by the constraint it comes from or by the subproof's negation.
   */
  redundant(id: Id, witness: Witness, premises: Iterable<readonly [Goal, Id]>): void;

  /** Every deletion, checked or not, and of an adviser's own lemmas too: whatever is live is a goal of `red`. */
  remove(id: Id): void;

  /**
   * A solution of the original formula; variables left out are false. Only the one that the conclusion rests on is
   * needed. A `v` line solution is this and the claim "sat".
   */
  solution(literals: ArrayLike<Literal>): void;
  /** Stores "objective <= value - 1" as `id`, outside any subproof: the constraint of `soli` and `obji`. */
  improve(id: Id, value: Integer): void;
  /**
   * `obju`, outside any subproof: the objective becomes the sum of `objective` less its degree. `premise` syntactically
   * implies that the old objective is at least the new one, and may be left out where that is trivial.
   */
  reformulate(objective: Inequality, premise?: Id): void;

  conclude(claim: Claim): void;
}
