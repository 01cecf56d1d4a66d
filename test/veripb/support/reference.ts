// Pseudo-Boolean constraints, plainly and on BigInt, sharing no code with the checker.

/** The sum of `weights[i]` times variable i is at least `bound`. Weights have any sign. */
export interface Row {
  weights: bigint[];
  bound: bigint;
}

export const nameOf = (variable: number) => `x${variable + 1}`;
const magnitude = (value: bigint) => (value < 0n ? -value : value);
const least = (a: bigint, b: bigint) => (a < b ? a : b);
const modulo = (a: bigint, b: bigint) => ((a % b) + b) % b;
const floor = (a: bigint, b: bigint) => (a - modulo(a, b)) / b;
const ceil = (a: bigint, b: bigint) => -floor(-a, b);
const negativePart = (weights: bigint[]) => weights.reduce((sum, weight) => sum + least(weight, 0n), 0n);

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

export const negate = ({ weights, bound }: Row): Row => ({
  weights: weights.map((weight) => -weight),
  bound: 1n - bound,
});

export const sum = (a: Row, b: Row): Row => ({
  weights: a.weights.map((weight, variable) => weight + b.weights[variable]),
  bound: a.bound + b.bound,
});

const overVariables = (row: Row, change): Row => ({ weights: row.weights.map(change), bound: change(row.bound) });

function overLiterals(row: Row, change, degree = change(degreeOf(row))): Row {
  return withDegree(
    row.weights.map((weight) => (weight < 0n ? -change(-weight) : change(weight))),
    degree,
  );
}

const mir = (divisor: bigint, right: bigint) => (value: bigint) =>
  floor(value, divisor) * modulo(right, divisor) + least(modulo(value, divisor), modulo(right, divisor));

export const SCALAR_OPERATORS = {
  "*": (row: Row, k: bigint) => overVariables(row, (value) => value * k),
  d: (row: Row, k: bigint) => overLiterals(row, (value) => ceil(value, k)),
  c: (row: Row, k: bigint) => overVariables(row, (value) => ceil(value, k)),
  n: (row: Row, k: bigint) => overLiterals(row, mir(k, degreeOf(row))),
  m: (row: Row, k: bigint) => overVariables(row, mir(k, row.bound)),
  "-": (row: Row, k: bigint) => ({ ...row, bound: row.bound - k }),
};

export function saturated(row: Row): Row {
  const degree = degreeOf(row);
  return overLiterals(row, (value) => (degree < 0n ? 0n : least(value, degree)), degree);
}

export function weakened(row: Row, variable: number): Row {
  return withDegree(row.weights.with(variable, 0n), degreeOf(row) - magnitude(row.weights[variable]));
}

/** Whether the rows propagate to a conflict. */
export function propagatesToConflict(rows: Row[]) {
  const values = new Map<number, boolean>();
  for (let known = -1; known < values.size; ) {
    known = values.size;
    for (const row of rows) {
      const isFalse = (weight, variable) => values.get(variable) === weight < 0n;
      const slack = row.weights.reduce(
        (all, w, variable) => (isFalse(w, variable) ? all : all + magnitude(w)),
        -degreeOf(row),
      );
      if (slack < 0n) return true;
      for (const [variable, weight] of row.weights.entries()) {
        if (!values.has(variable) && magnitude(weight) > slack) values.set(variable, weight > 0n);
      }
    }
  }
  return false;
}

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
