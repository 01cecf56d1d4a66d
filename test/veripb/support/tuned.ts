// Takes the values of the plain rules to the form in which the checker computes with them.
import type { Budget } from "../../../src/trusted/budget.ts";
import type { Inequality } from "../../../src/trusted/veripb/algebra/inequality.ts";
import { fromBigInt } from "../../../src/trusted/veripb/algebra/integer.ts";
import type { Constraint } from "../../../src/trusted/veripb/plain/constraint.ts";
import { Variables } from "../../../src/trusted/veripb/syntax/variables.ts";

export const encodeLiteral = (literal: number) => 2 * Math.abs(literal) + Number(literal < 0);
export const decodeLiteral = (code: number) => (code & 1 ? -(code >> 1) : code >> 1);

export function inequalityOf({ terms, degree }: Constraint): Inequality {
  return {
    literals: terms.map(({ literal }) => encodeLiteral(literal)),
    coefficients: terms.map(({ coefficient }) => fromBigInt(coefficient)),
    degree: fromBigInt(degree),
  };
}

/** Only sorts the terms, so that a result that is not in normal form shows as such. */
export function constraintFrom({ literals, coefficients, degree }: Inequality): Constraint {
  const terms = literals.map((code, index) => ({
    coefficient: BigInt(coefficients[index]),
    literal: decodeLiteral(code),
  }));
  return { terms: terms.sort((a, b) => Math.abs(a.literal) - Math.abs(b.literal)), degree: BigInt(degree) };
}

/** x1 to x`count`, numbered as they are named. */
export function variablesUpTo(budget: Budget, count: number): Variables {
  const variables = new Variables(budget);
  for (let number = 1; number <= count; number++) variables.numbered("x", number);
  return variables;
}
