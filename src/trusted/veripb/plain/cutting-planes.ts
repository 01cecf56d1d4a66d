// The operations of `pol`, in their plain form. constraint.ts names the sources. An operation gives `undefined` where
// its operand is not allowed.
import { type Constraint, coefficientOf, type Literal, normalize, overVariables } from "./constraint.ts";

const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
/** From 0 to k - 1, whatever the sign of `a`. */
const mod = (a: bigint, k: bigint): bigint => ((a % k) + k) % k;
const floorDivide = (a: bigint, k: bigint): bigint => (a - mod(a, k)) / k;
const ceilDivide = (a: bigint, k: bigint): bigint => -floorDivide(-a, k);

/** The constraint with each coefficient `a` replaced by `change(a)`, and with a new degree. */
function rewrite({ terms }: Constraint, change: (a: bigint) => bigint, degree: bigint): Constraint {
  return normalize({
    terms: terms.map(({ coefficient, literal }) => ({ coefficient: change(coefficient), literal })),
    degree,
  });
}

/**
 * `x` or `~x` ([VeriPB], "Literal Axioms").
 * Sound because a literal is 0 or 1.
 */
export function literalAxiom(literal: Literal): Constraint {
  return { terms: [{ coefficient: 1n, literal }], degree: 0n };
}

/**
 * `+` ([VeriPB], "Addition").
 * Sound because the sum of two true inequalities is true.
 */
export function add(first: Constraint, second: Constraint): Constraint {
  return normalize({ terms: [...first.terms, ...second.terms], degree: first.degree + second.degree });
}

/**
 * `k *` ([VeriPB], "Scalar Multiplication").
 * Sound because a factor that is not negative keeps the direction of an inequality.
 */
export function multiply(constraint: Constraint, k: bigint): Constraint | undefined {
  if (k < 0n) return undefined;
  return rewrite(constraint, (a) => a * k, constraint.degree * k);
}

/**
 * `k d` ([VeriPB], "Boolean Division").
 * Sound because rounding the coefficients up only raises the left side, which is then an integer, so the degree may be
 * rounded up too.
 */
export function divide(constraint: Constraint, k: bigint): Constraint | undefined {
  if (k <= 0n) return undefined;
  return rewrite(constraint, (a) => ceilDivide(a, k), ceilDivide(constraint.degree, k));
}

/**
 * `k c` ([VeriPB], "Boolean Division").
 * Sound because the argument for `divide` holds for coefficients of any sign.
 */
export function divideOverVariables(constraint: Constraint, k: bigint): Constraint | undefined {
  return divide(overVariables(constraint), k);
}

/**
 * `k n`, the cut by mixed-integer rounding ([VeriPB], "MIR Cuts"; `mir` in [CakePB]).
 * Sound because `round` is monotonic and subadditive, so if the true terms reach the degree, their rounded
 * coefficients reach the rounded degree.
 */
export function mirCut(constraint: Constraint, k: bigint): Constraint | undefined {
  if (k <= 0n) return undefined;
  const remainder = mod(constraint.degree, k);
  const round = (a: bigint): bigint => floorDivide(a, k) * remainder + min(mod(a, k), remainder);
  return rewrite(constraint, round, round(constraint.degree));
}

/**
 * `k m` ([VeriPB], "MIR Cuts"; `var_mir` in [CakePB]).
 * Sound because the argument for `mirCut` holds for coefficients of any sign.
 */
export function mirCutOverVariables(constraint: Constraint, k: bigint): Constraint | undefined {
  return mirCut(overVariables(constraint), k);
}

/**
 * `s` ([VeriPB], "Boolean Saturation"; `saturate` in [CakePB] for a degree that is not positive).
 * Sound because a true literal whose coefficient reaches the degree satisfies the constraint, however much larger
 * that coefficient is.
 */
export function saturate(constraint: Constraint): Constraint {
  const { degree } = constraint;
  return degree > 0n ? rewrite(constraint, (a) => min(a, degree), degree) : { terms: [], degree };
}

/**
 * `x w` ([VeriPB], "Weakening").
 * Sound because the term that is dropped added at most its coefficient to the sum.
 */
export function weaken(constraint: Constraint, variable: number): Constraint {
  return {
    terms: constraint.terms.filter(({ literal }) => Math.abs(literal) !== variable),
    degree: constraint.degree - coefficientOf(constraint, variable) - coefficientOf(constraint, -variable),
  };
}

/**
 * `k -` ([VeriPB], "Reduce Right-hand Side").
 * Sound because a sum that reaches the degree reaches every lower one.
 */
export function lowerDegree({ terms, degree }: Constraint, k: bigint): Constraint | undefined {
  if (k < 0n) return undefined;
  return { terms, degree: degree - k };
}
