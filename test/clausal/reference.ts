// What a formula or a whole proof should come to: by exhaustive search, and by the plain rules of
// src/trusted/clausal/rules.ts, applied step by step.
import {
  deleteByIds,
  deleteByLiterals,
  holdsWithHints,
  holdsWithoutHints,
  isHintedRup,
  isOriginal,
  propagate,
} from "../../src/trusted/clausal/rules.ts";

export type Clause = number[];
export type Database = Map<number, Clause>;
export type Step = { id: number; clause: Clause; hints: number[] } | { deleted: number[] };
export type DratStep = { deletes: boolean; clause: Clause };
/** A number is that of the first step that does not hold. */
export type Outcome = "unsat" | "unfinished" | number;

export const numbered = (formula: Clause[]): Database => new Map(formula.map((clause, index) => [index + 1, clause]));

export function isSatisfiable(formula: Clause[]): boolean {
  const variables = [...new Set(formula.flat().map(Math.abs))];
  for (let bits = 0; bits < 2 ** variables.length; bits++) {
    const holds = (literal: number) => Boolean((bits >> variables.indexOf(Math.abs(literal))) & 1) === literal > 0;
    if (formula.every((clause) => clause.some(holds))) return true;
  }
  return false;
}

export function apply(database: Database, step: Step): void {
  if ("id" in step) database.set(step.id, step.clause);
  else deleteByIds(database, step.deleted);
}

function replayWithHints(formula: Clause[], database: Database, steps: Step[], holds: typeof holdsWithHints): Outcome {
  for (const [index, step] of steps.entries()) {
    if ("id" in step && !holds(database, step.clause, step.hints)) return index + 1;
    if ("id" in step && step.clause.length === 0) return "unsat";
    apply(database, step);
  }
  return formula.some((clause) => clause.length === 0) ? "unsat" : "unfinished";
}

export function replayLrat(formula: Clause[], steps: Step[]): Outcome {
  return replayWithHints(formula, numbered(formula), steps, holdsWithHints);
}

/** A step with no hints adds a clause of the formula. */
export function replayGrit(formula: Clause[], steps: Step[]): Outcome {
  return replayWithHints(formula, new Map(), steps, (database, clause, hints) =>
    hints.length === 0 ? isOriginal(formula, clause) : isHintedRup(database, clause, hints),
  );
}

export function replayDrat(formula: Clause[], steps: DratStep[]): Outcome {
  let clauses: Parameters<typeof propagate>[0] = formula;
  for (const [index, { deletes, clause }] of steps.entries()) {
    if (!deletes && !holdsWithoutHints(clauses, clause)) return index + 1;
    clauses = deletes ? deleteByLiterals(clauses, clause) : [...clauses, clause];
  }
  return propagate(clauses) === "conflict" ? "unsat" : "unfinished";
}
