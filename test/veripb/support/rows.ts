// Constraints as rows of weights: how tests make and write them, and decide them by exhaustive search.
import { type Constraint, coefficientOf, normalize } from "../../../src/trusted/veripb/plain/constraint.ts";

/** The sum of `weights[i]` times variable i is at least `bound`. Weights have any sign. */
export interface Row {
  weights: bigint[];
  bound: bigint;
}

export const nameOf = (variable: number) => `x${variable + 1}`;
const negativePart = (weights: bigint[]) => weights.reduce((sum, weight) => (weight < 0n ? sum + weight : sum), 0n);

/** The right side when all coefficients are made positive. */
export const degreeOf = ({ weights, bound }: Row) => bound - negativePart(weights);

export function withDegree(weights: bigint[], degree: bigint): Row {
  return { weights, bound: degree + negativePart(weights) };
}

/** An assignment is a number: bit i is variable i. */
export const valueAt = (weights: bigint[], assignment: number) =>
  weights.reduce((sum, weight, variable) => ((assignment >> variable) & 1 ? sum + weight : sum), 0n);

export const holds = (row: Row, assignment: number) => valueAt(row.weights, assignment) >= row.bound;

export function solutionsOf(rows: Row[], variables: number) {
  const all = Array.from({ length: 2 ** variables }, (_, assignment) => assignment);
  return all.filter((assignment) => rows.every((row) => holds(row, assignment)));
}

/** The row as the plain rules take it. */
export const constraintOf = ({ weights, bound }: Row): Constraint =>
  normalize({ terms: weights.map((coefficient, index) => ({ coefficient, literal: index + 1 })), degree: bound });

/** From a constraint in normal form. */
export function rowOf(constraint: Constraint, variables: number): Row {
  const weightOf = (x: number) => coefficientOf(constraint, x) - coefficientOf(constraint, -x);
  return withDegree(
    Array.from({ length: variables }, (_, index) => weightOf(index + 1)),
    constraint.degree,
  );
}

export const writeLiteral = (literal: number) => `${literal < 0 ? "~" : ""}x${Math.abs(literal)}`;

export const writeConstraint = ({ terms, degree }: Constraint) =>
  `${terms.map(({ coefficient, literal }) => `${coefficient} ${writeLiteral(literal)} `).join("")}>= ${degree}`;

export const writeTerms = (weights: bigint[]) =>
  weights.flatMap((weight, variable) => (weight === 0n ? [] : `${weight} ${nameOf(variable)} `)).join("");

export const writeRow = ({ weights, bound }: Row) => `${writeTerms(weights)}>= ${bound}`;
export const writeRows = (rows: Row[]) => rows.map((row) => `${writeRow(row)} ;\n`).join("");

/** From a constraint as the trace prints it. */
export function parseRow(text: string, variables: number): Row {
  const weights = new Array(variables).fill(0n);
  for (const [, coefficient, sign, number] of text.matchAll(/(\d+) (~?)x(\d+)/g)) {
    weights[number - 1] = BigInt(sign ? `-${coefficient}` : coefficient);
  }
  return withDegree(weights, BigInt(text.split(">= ")[1]));
}
