// What a formula or a whole proof should come to: by exhaustive search, and by the plain rules of
// src/trusted/clausal/rules.ts, applied step by step.
import {
  deleteByIds,
  deleteByLiterals,
  holdsWithHints,
  holdsWithoutHints,
  isHintedRup,
  isOriginal,
  isRup,
  propagate,
  splitStep,
} from "../../src/trusted/clausal/rules.ts";

export type Clause = number[];
export type Database = Map<number, Clause>;
/** `witness` is as a file has it: from the repeated pivot on. */
export type Lemma = { id: number; clause: Clause; witness?: number[]; hints: number[] };
export type Step = Lemma | { deleted: number[] };
export type DratStep = { deletes: boolean; clause: Clause; witness?: number[] };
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

export const bodyOf = ({ clause, witness = [] }) => [...clause, ...witness];

/** A witness of the pivot alone is none. One that is malformed leaves only RUP. */
const hasWitness = ({ witness = [] }) => witness.length > 1;

export function holdsHinted(database: Database, step: Lemma): boolean {
  if (!hasWitness(step)) return holdsWithHints(database, step);
  const { witness } = splitStep(bodyOf(step));
  return witness ? holdsWithHints(database, step, witness) : isHintedRup(database, step.clause, step.hints);
}

export function holdsUnhinted(clauses, step: Omit<DratStep, "deletes">): boolean {
  if (!hasWitness(step)) return holdsWithoutHints(clauses, step.clause);
  const { witness } = splitStep(bodyOf(step));
  return witness ? holdsWithoutHints(clauses, step.clause, witness) : isRup(clauses, step.clause);
}

function replayWithHints(formula: Clause[], database: Database, steps: Step[], holds): Outcome {
  for (const [index, step] of steps.entries()) {
    if ("id" in step && !holds(database, step)) return index + 1;
    if ("id" in step && step.clause.length === 0) return "unsat";
    apply(database, step);
  }
  return formula.some((clause) => clause.length === 0) ? "unsat" : "unfinished";
}

export function replayLrat(formula: Clause[], steps: Step[]): Outcome {
  return replayWithHints(formula, numbered(formula), steps, holdsHinted);
}

/** A step with no hints adds a clause of the formula. */
export function replayGrit(formula: Clause[], steps: Step[]): Outcome {
  return replayWithHints(formula, new Map(), steps, (database, { clause, hints }) =>
    hints.length === 0 ? isOriginal(formula, clause) : isHintedRup(database, clause, hints),
  );
}

export function replayDrat(formula: Clause[], steps: DratStep[]): Outcome {
  let clauses: Parameters<typeof propagate>[0] = formula;
  for (const [index, step] of steps.entries()) {
    const { deletes, clause } = step;
    if (!deletes && !holdsUnhinted(clauses, step)) return index + 1;
    clauses = deletes ? deleteByLiterals(clauses, clause) : [...clauses, clause];
  }
  return propagate(clauses) === "conflict" ? "unsat" : "unfinished";
}

/** The hints do not matter, and no id is used twice. A deletion that DRAT would ignore waits for a lemma that is no RUP. */
export function replayFrat(formula: Clause[], steps: Step[]): Outcome {
  const database = numbered(formula);
  const live = () => [...database.values()];
  const putOff = [];
  for (const [index, step] of steps.entries()) {
    if (propagate(live()) === "conflict") return "unsat";
    if ("id" in step) {
      if (!isRup(live(), step.clause)) deleteByIds(database, putOff.splice(0));
      if (!holdsUnhinted(live(), step)) return index + 1;
    }
    const [id] = step.deleted ?? [];
    const isKept = database.has(id) && deleteByLiterals(live(), database.get(id)).length === database.size;
    if (isKept) putOff.push(id);
    else apply(database, step);
  }
  return propagate(live()) === "conflict" ? "unsat" : "unfinished";
}
