// The operators of cutting planes that change one constraint, the top one of the stack: the tuned form of those in
// plain/cutting-planes.ts.

import type { Pausable } from "../../pausable.ts";
import { opposite, positive } from "./inequality.ts";
import { add, ceilDivide, floorDivide, type Integer, larger, modulo, multiply, smaller, subtract } from "./integer.ts";
import type { TermStack } from "./term-stack.ts";

/** The operators that take a number, as proofs spell them. */
export type ScalarOperator = "*" | "d" | "c" | "m" | "n" | "-";

/** `operand` is not negative, and a divisor is positive. */
export function* applyScalar(terms: TermStack, operator: ScalarOperator, operand: Integer): Pausable {
  switch (operator) {
    // A factor that is not negative keeps the direction of an inequality.
    case "*":
      return yield* terms.map((value) => multiply(value, operand), operand);
    // Rounding up only raises the left side, which is then an integer, so the degree may be rounded up too.
    case "d":
    case "c":
      return yield* terms.map((value) => ceilDivide(value, operand), operand, operator === "c");
    case "n":
    case "m":
      return yield* roundMixedInteger(terms, operand, operator === "m");
    // A lower degree asks for less.
    case "-":
      terms.degree = subtract(terms.degree, operand);
  }
}

/** The rounding function is monotonic and subadditive, so the images of the true terms reach the degree's image. */
function roundMixedInteger(terms: TermStack, divisor: Integer, overVariables: boolean): Pausable {
  const rest = modulo(overVariables ? terms.degreeOverVariables() : terms.degree, divisor);
  const round = (value: Integer): Integer => {
    const quotient = floorDivide(value, divisor);
    return add(multiply(quotient, rest), smaller(subtract(value, multiply(quotient, divisor)), rest));
  };
  return terms.map(round, divisor, overVariables);
}

/** A true literal whose coefficient reaches the degree satisfies the constraint, however much larger it is. */
export function saturate(terms: TermStack): void {
  terms.clamp(larger(terms.degree, 0));
}

/** Weakening adds a multiple of the axiom that the opposite literal is at least 0. */
export function weaken(terms: TermStack, variable: number): void {
  const literal = positive(variable);
  terms.addAxiom(opposite(literal), terms.coefficientOf(literal));
  terms.addAxiom(literal, terms.coefficientOf(opposite(literal)));
}
