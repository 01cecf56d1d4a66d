// Slack, unit propagation and `rup`, in their plain form. constraint.ts names the sources.
import { type Constraint, type Literal, negate, sumOfCoefficients } from "./constraint.ts";

/** The literals that are true. A variable may have no value. */
export type Assignment = ReadonlySet<Literal>;

/**
 * The test of a solution (`satisfies_constraint` in formal/Spec.v, for each completion).
 * Sound because no coefficient is negative, so the variables without a value cannot lower the sum.
 */
export function isSatisfied({ terms, degree }: Constraint, assignment: Assignment): boolean {
  return sumOfCoefficients(terms.filter(({ literal }) => assignment.has(literal))) >= degree;
}

/** By how much the sum would pass the degree if every literal that is not false were true. Below 0 is a conflict. */
export function slack({ terms, degree }: Constraint, assignment: Assignment): bigint {
  return sumOfCoefficients(terms.filter(({ literal }) => !assignment.has(-literal))) - degree;
}

/**
 * The unassigned literals that one constraint propagates (`update_assg` in [CakePB]).
 * Sound because, if a literal whose coefficient is above the slack were false, the others could not reach the degree.
 */
export function forcedLiterals(constraint: Constraint, assignment: Assignment): Literal[] {
  const spare = slack(constraint, assignment);
  return constraint.terms
    .filter(({ coefficient, literal }) => coefficient > spare && !assignment.has(literal) && !assignment.has(-literal))
    .map(({ literal }) => literal);
}

/**
 * Unit propagation, to a conflict or until nothing more is forced ([VeriPB], "(rup) Reverse Unit Propagation").
 * Sound because every solution of the constraints makes each forced literal true, and leaves no slack negative.
 */
export function propagate(constraints: readonly Constraint[]): Assignment | "conflict" {
  const assignment = new Set<Literal>();
  let sizeBefore: number;
  do {
    sizeBefore = assignment.size;
    for (const constraint of constraints) {
      if (slack(constraint, assignment) < 0n) return "conflict";
      for (const literal of forcedLiterals(constraint, assignment)) assignment.add(literal);
    }
  } while (assignment.size > sizeBefore);
  return assignment;
}

/**
 * `rup` ([VeriPB], "(rup) Reverse Unit Propagation").
 * Sound because the conflict shows that no solution of the premises falsifies the goal.
 */
export function isRup(premises: readonly Constraint[], goal: Constraint): boolean {
  return propagate([negate(goal), ...premises]) === "conflict";
}

/**
 * `rup` with hints ([VeriPB], "RUP Hints"). Each must be the id of a live constraint, or `~` for the goal's negation,
 * which takes part in any case. Their order affects only the speed.
 * Sound because the hinted constraints are among the live ones.
 */
export function isHintedRup(
  database: ReadonlyMap<number, Constraint>,
  goal: Constraint,
  hints: readonly (number | "~")[],
): boolean {
  const premises = hints.filter((hint) => hint !== "~").map((id) => database.get(id));
  return premises.every((premise) => premise !== undefined) && isRup(premises, goal);
}
