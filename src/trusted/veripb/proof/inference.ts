// The ways in which a constraint is seen to follow from those that a context may use.
import { type Inequality, isTrivial, negation } from "../algebra/inequality.ts";
import { findImplying, isEqual, type Values } from "../algebra/relations.ts";
import type { Assignment } from "../propagation/assignment.ts";
import type { Context } from "./context.ts";

/** Why a constraint follows; with neither part, it is trivial. It lasts until the database is next used. */
export interface Evidence {
  /** What its negation, the reason with the id 0, propagated. Unless there is a `premise`, that is a conflict. */
  assignment?: Assignment;
  /** The `ref` of a constraint that syntactically implies it, under `assignment` if there is one. */
  premise?: number;
}

/** Stands among hints for the negation of the constraint. */
export const NEGATION = 0;

/** Propagates the constraint's negation and the hints, in their order and again, until a conflict or nothing new. */
export function propagateHints(
  { database, store }: Context,
  constraint: Inequality,
  hints: readonly number[],
): Assignment {
  const assignment = database.blankAssignment();
  const negated = store.stage(negation(constraint));
  for (let height = -1; height < assignment.height && assignment.conflict === 0; ) {
    height = assignment.height;
    assignment.propagate(negated);
    for (let index = 0; index < hints.length && assignment.conflict === 0; index++) {
      assignment.propagate(hints[index] === NEGATION ? negated : hints[index]);
    }
  }
  return assignment;
}

/** Propagates the constraint's negation and all usable constraints, until a conflict or nothing new. */
export function propagateAll({ database, coreOnly }: Context, constraint: Inequality): Assignment {
  const propagator = database.propagator(coreOnly);
  propagator.refutes(negation(constraint));
  return propagator.assignment;
}

/** The `ref`s of the usable constraints that equal `constraint`, oldest first. */
export function findEqual(context: Context, constraint: Inequality): number[] {
  const equal: number[] = [];
  for (const ref of context.database.lookalikes.of(constraint)) {
    if (context.mayUse(ref) && isEqual(context.terms, context.store, ref, constraint)) equal.push(ref);
  }
  return equal;
}

/** A premise that is not falsified can imply a goal that is not trivial only through an open literal of the goal. */
function* candidatesFor(context: Context, goal: Inequality, values?: Values): Iterable<number> {
  for (const literal of goal.literals) {
    if (values?.[literal]) continue;
    for (const ref of context.database.occurrences.of(literal)) if (context.mayUse(ref)) yield ref;
  }
}

/** Whether some usable constraint syntactically implies `goal`. */
export function findImplication(context: Context, goal: Inequality): Evidence | undefined {
  if (isTrivial(goal)) return {};
  const premise =
    context.database.findContradiction(context.coreOnly) ||
    findEqual(context, goal)[0] ||
    findImplying(context.terms, context.store, candidatesFor(context, goal), goal);
  return premise ? { premise } : undefined;
}

/** Whether the usable constraints hold a contradiction, or propagate to one. */
export function findRefutation({ database, coreOnly }: Context): Evidence | undefined {
  const premise = database.findContradiction(coreOnly);
  if (premise !== 0) return { premise };
  const propagator = database.propagator(coreOnly);
  return propagator.isRefuted() ? { assignment: propagator.assignment } : undefined;
}

/** The half of autoproving that needs no propagation. `likely` are the usable premises to try before all. */
export function proveAtSight(
  context: Context,
  goal: Inequality,
  likely: readonly number[],
  seeksEqual: boolean,
): Evidence | undefined {
  if (isTrivial(goal)) return {};
  const premise =
    findImplying(context.terms, context.store, likely, goal) || (seeksEqual && findEqual(context, goal)[0]);
  return premise ? { premise } : undefined;
}

/** The other half: reverse unit propagation, and then syntactic implication under what that has assigned. */
export function proveByPropagation(context: Context, goal: Inequality): Evidence | undefined {
  const assignment = propagateAll(context, goal);
  if (assignment.conflict !== 0) return { assignment };
  const { values } = assignment;
  const premise = findImplying(context.terms, context.store, candidatesFor(context, goal, values), goal, values);
  return premise === 0 ? undefined : { assignment, premise };
}
