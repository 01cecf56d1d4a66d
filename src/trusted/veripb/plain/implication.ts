// Syntactic implication, in its plain form. constraint.ts names the sources.
import { type Constraint, coefficientOf, sumOfCoefficients } from "./constraint.ts";

/** Whether every assignment satisfies it. */
export function isTrivial({ degree }: Constraint): boolean {
  return degree <= 0n;
}

/** Whether no assignment satisfies it. */
export function isContradiction({ terms, degree }: Constraint): boolean {
  return sumOfCoefficients(terms) < degree;
}

/**
 * The rules `i` and `ia`, and the test that autoproving tries first ([VeriPB], "(i) Implies"; `imp` in [CakePB]).
 * Sound because cutting planes derive the goal: literal axioms lower each coefficient to the goal's, at the same cost
 * to the degree; saturation lowers for free those whose coefficient in the goal reaches the goal's degree; and more
 * literal axioms raise the coefficients that are too small.
 */
export function impliesSyntactically(premise: Constraint, goal: Constraint): boolean {
  if (isTrivial(goal) || isContradiction(premise)) return true;
  let { degree } = premise;
  for (const { coefficient, literal } of premise.terms) {
    const inGoal = coefficientOf(goal, literal);
    if (inGoal < coefficient && inGoal < goal.degree) degree -= coefficient - inGoal;
  }
  return degree >= goal.degree;
}
