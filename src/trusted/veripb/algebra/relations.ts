// Substitution, equality and syntactic implication: the tuned form of `substitute` in plain/constraint.ts, and of
// plain/implication.ts. Each function computes on the term stack, and but for `load` leaves it as it was.
import type { Store } from "../database/store.ts";
import { FALSE, type Inequality, imageOf, opposite, type Substitution, TRUE } from "./inequality.ts";
import { add, type Integer, subtract } from "./integer.ts";
import type { TermStack } from "./term-stack.ts";

/** By literal: 1 if true, -1 if false, else 0 or nothing. */
export type Values = Int8Array;
const NO_VALUES: Values = new Int8Array(0);

export function substitute(terms: TermStack, constraint: Inequality, substitution: Substitution): Inequality {
  const { literals, coefficients } = constraint;
  terms.budget.spend(100 + 25 * literals.length);
  terms.open(constraint.degree);
  for (let index = 0; index < literals.length; index++) {
    const image = imageOf(literals[index], substitution);
    if (image === TRUE) terms.degree = subtract(terms.degree, coefficients[index]);
    else if (image !== FALSE) terms.addTerm(image, coefficients[index]);
  }
  return terms.take();
}

/**
 * The constraint "if all `conditions` hold, so does `constraint`". The opposite of each condition is added with the
 * degree as its coefficient, so that one false condition satisfies it.
 */
export function conditional(terms: TermStack, conditions: readonly number[], constraint: Inequality): Inequality {
  if (constraint.degree <= 0) return constraint;
  load(terms, constraint);
  for (const condition of conditions) terms.addTerm(opposite(condition), constraint.degree);
  return terms.take();
}

/** Pushes `constraint` with `values` substituted into it. */
export function load(terms: TermStack, { literals, coefficients, degree }: Inequality, values = NO_VALUES): void {
  terms.budget.spend(10 * literals.length);
  terms.open(degree);
  for (let index = 0; index < literals.length; index++) {
    const value = literals[index] < values.length ? values[literals[index]] : 0;
    if (value === 0) terms.addTerm(literals[index], coefficients[index]);
    else if (value > 0) terms.degree = subtract(terms.degree, coefficients[index]);
  }
}

/** Whether the stored constraint has the same terms and degree. */
export function isEqual(terms: TermStack, store: Store, ref: number, constraint: Inequality): boolean {
  const size = store.size(ref);
  if (size !== constraint.literals.length || store.degree(ref) !== constraint.degree) return false;
  load(terms, constraint);
  let index = 0;
  while (index < size && terms.coefficientOf(store.literal(ref, index)) === store.coefficient(ref, index)) index++;
  terms.drop();
  return index === size;
}

/** The first of the stored `premises` that syntactically implies `goal` once `values` are put into both, or 0. */
export function findImplying(
  terms: TermStack,
  store: Store,
  premises: Iterable<number>,
  goal: Inequality,
  values = NO_VALUES,
): number {
  load(terms, goal, values);
  let found = 0;
  for (const ref of premises) {
    if (!impliesTop(terms, store, ref, values)) continue;
    found = ref;
    break;
  }
  terms.drop();
  return found;
}

/**
 * Whether the stored premise implies the goal on top of the stack. Literal axioms bring each coefficient down to the
 * goal's, at that cost to the degree. Where the goal's coefficient reaches its degree, saturation does it at no cost.
 * Further axioms add whatever is then missing.
 */
export function impliesTop(terms: TermStack, store: Store, ref: number, values = NO_VALUES): boolean {
  if (terms.degree <= 0 || store.isContradiction(ref)) return true;
  const degree = store.degree(ref);
  let needed: Integer = terms.degree;
  let index = 0;
  for (const size = store.size(ref); index < size && needed <= degree; index++) {
    const literal = store.literal(ref, index);
    if (literal < values.length && values[literal] < 0) continue;
    const offered = store.coefficient(ref, index);
    const wanted = terms.coefficientOf(literal);
    if (wanted < offered && wanted < terms.degree) needed = add(needed, subtract(offered, wanted));
  }
  terms.budget.spend(20 + 8 * index);
  return needed <= degree;
}
