// Turns a problem's constraints into clauses.
import type { Constraint, ConstraintGroup } from "./rules.ts";

/** The size of the clauses that one constraint becomes. */
export interface Cost {
  /** The auxiliary variables that it adds. */
  variables: number;
  constraints: number;
  /** Only for limits, so it need not be exact. */
  literals: number;
  longest: number;
}

export function cnfCost({ kind, length, bound = 1 }: ConstraintGroup): Cost {
  const pairs = (length * (length - 1)) / 2;
  switch (kind) {
    case "clause":
      return { variables: 0, constraints: 1, literals: length, longest: length };
    case "at-most-one":
      return { variables: 0, constraints: pairs, literals: 2 * pairs, longest: 2 };
    case "exactly-one":
      return { variables: 0, constraints: pairs + 1, literals: 2 * pairs + length, longest: length };
    case "at-least":
      return counterCost(length, bound, bound === 0 ? 0 : bound + length * (2 * bound - 1) + 1);
    case "at-most":
      return counterCost(length, bound + 1, (2 * length + 1) * (bound + 1) + 1);
  }
}

function counterCost(length: number, width: number, constraints: number): Cost {
  return { variables: (length + 1) * width, constraints, literals: 2 * constraints, longest: 3 };
}

/** Cardinality constraints become sequential counters, whose variables are numbered in turn from `variables + 1`. */
export function* clausesOf(rules: Iterable<Constraint>, variables: number): Iterable<number[]> {
  let used = variables;
  for (const constraint of rules) {
    const { kind, literals } = constraint;
    if (kind === "clause" || kind === "exactly-one") yield literals;
    if (kind === "at-most-one" || kind === "exactly-one") yield* noTwo(literals);
    if (kind === "at-least" || kind === "at-most") {
      const width = kind === "at-least" ? constraint.bound : constraint.bound + 1;
      const base = used;
      const reached: Counter = (terms, sum) => base + terms * width + sum;
      used += (literals.length + 1) * width;
      for (let sum = 1; sum <= width; sum++) yield [-reached(0, sum)];
      yield* kind === "at-least"
        ? reaches(literals, width, reached)
        : staysBelow(literals, constraint.weights, width, reached);
    }
  }
}

function* noTwo(literals: number[]): Iterable<number[]> {
  for (let i = 0; i < literals.length; i++) {
    for (let j = i + 1; j < literals.length; j++) yield [-literals[i], -literals[j]];
  }
}

/** The variable that means "the first `terms` terms add up to at least `sum`". */
type Counter = (terms: number, sum: number) => number;

/** Sound, since a term adds at most 1: a sum is reached only if it was before, or this term raises it by the last 1. */
function* reaches(literals: number[], bound: number, reached: Counter): Iterable<number[]> {
  if (bound === 0) return;
  for (let i = 1; i <= literals.length; i++) {
    for (let sum = 1; sum <= bound; sum++) {
      yield [-reached(i, sum), reached(i - 1, sum), literals[i - 1]];
      if (sum > 1) yield [-reached(i, sum), reached(i - 1, sum - 1)];
    }
  }
  yield [reached(literals.length, bound)];
}

/** Sound, since a sum once reached stays reached, and a true term raises it by its weight. */
function* staysBelow(
  literals: number[],
  weights: readonly number[] | undefined,
  excess: number,
  reached: Counter,
): Iterable<number[]> {
  for (let i = 1; i <= literals.length; i++) {
    const weight = weights?.[i - 1] ?? 1;
    for (let sum = 1; sum <= excess; sum++) {
      yield [-reached(i - 1, sum), reached(i, sum)];
      yield [-literals[i - 1], ...(sum > weight ? [-reached(i - 1, sum - weight)] : []), reached(i, sum)];
    }
  }
  yield [-reached(literals.length, excess)];
}
