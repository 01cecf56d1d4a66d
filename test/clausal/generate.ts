// Random formulas and proofs: honest ones, and ones that cheat as plausibly as they can.
import {
  type Assignment,
  assumeFalse,
  holdsWithHints,
  isRup,
  literalsNotFalse,
  withoutNegatedPivot,
} from "../../src/trusted/clausal/rules.ts";
import type { Random } from "../support/random.ts";
import { apply, type Clause, type Database, numbered, type Step } from "./reference.ts";

const randomLiteral = (random: Random, variables: number) => (1 + random.below(variables)) * random.pick([1, -1]);

/** Literals may repeat or clash. */
export function randomClause(random: Random, variables: number, lengths: number[]): Clause {
  return Array.from({ length: random.pick(lengths) }, () => randomLiteral(random, variables));
}

export function randomFormula(random: Random, variables = 2 + random.below(6)): Clause[] {
  const count = variables + random.below(4 * variables);
  return Array.from({ length: count }, () => randomClause(random, variables, [1, 2, 2, 2, 2, 3, 3, 3, 3, 3, 5, 6]));
}

/** Unit propagation that notes the clauses that it uses, and what it has made true. */
function traceUnits(database: Database, start: Assignment): { hints: number[]; conflict: boolean; truths: Assignment } {
  const truths = new Set(start);
  const hints = [];
  for (let before = -1; before < hints.length; ) {
    before = hints.length;
    for (const [id, clause] of database) {
      const open = literalsNotFalse(clause, truths);
      if (open.length > 1 || truths.has(open[0])) continue;
      hints.push(id);
      if (open.length === 0) return { hints, conflict: true, truths };
      truths.add(open[0]);
    }
  }
  return { hints, conflict: false, truths };
}

/** The best hints there are for RUP, or else for RAT, whether or not they suffice. */
export function findHints(database: Database, clause: Clause): number[] {
  const negation = assumeFalse(clause);
  if (negation === "conflict") return [];
  const { hints, conflict, truths } = traceUnits(database, negation);
  for (const [id, candidate] of conflict ? [] : database) {
    if (!candidate.includes(-clause[0])) continue;
    const own = assumeFalse(withoutNegatedPivot(candidate, clause[0]), truths);
    hints.push(-id, ...(own === "conflict" ? [] : traceUnits(database, own).hints));
  }
  return hints;
}

export interface Style {
  /** Whether lemmas may be RAT, and on new variables. */
  rat: boolean;
  /** How likely a lemma that does not hold is written all the same. */
  cheating: number;
  idAfter?: (id: number) => number;
}

/** A walk of random lemmas and deletions, then a search that refutes the formula if it can be refuted. */
export function randomProof(random: Random, formula: Clause[], style: Style): Step[] {
  const { rat, cheating, idAfter = (id) => id + 1 } = style;
  const variables = Math.max(1, ...formula.flat().map(Math.abs));
  const database = numbered(formula);
  const steps: Step[] = [];
  let id = formula.length;
  const write = (step: Step) => {
    steps.push(step);
    apply(database, step);
  };
  const derive = (clause: Clause, mayBeRat: boolean): boolean => {
    const hints = findHints(database, clause);
    const holds = isRup([...database.values()], clause) || (mayBeRat && holdsWithHints(database, clause, hints));
    if (!holds && !random.chance(cheating)) return false;
    id = idAfter(id);
    write({ id, clause, hints: mayBeRat ? hints : hints.filter((hint) => hint > 0) });
    return true;
  };
  for (let round = random.below(12); round > 0; round--) {
    const deletable = [...database.keys()].filter((each) => cheating > 0 || each > formula.length);
    if (deletable.length > 0 && random.chance(0.25)) write({ deleted: [random.pick(deletable)] });
    else derive([...new Set(randomClause(random, variables + (rat ? 2 : 0), [1, 1, 2, 2, 3, 5]))], rat);
  }
  const refute = (clause: Clause): boolean => {
    const next = clause.length + 1;
    if (derive(clause, false)) return true;
    return next <= variables && refute([...clause, next]) && refute([...clause, -next]) && derive(clause, false);
  };
  if (!refute([]) && cheating > 0) write({ id: idAfter(id), clause: [], hints: findHints(database, []) });
  return steps;
}

/** One small change to one step. */
export function mutate(random: Random, steps: Step[]): Step[] {
  const copy = structuredClone(steps);
  const index = random.below(copy.length);
  const step = copy[index];
  if (!step || "deleted" in step || random.chance(0.1)) return copy.toSpliced(index, 1);
  const ids = steps.flatMap((each) => ("id" in each ? [each.id, ...each.hints] : []));
  const hint = random.below(step.hints.length);
  const literal = random.below(step.clause.length);
  random.pick<() => unknown>([
    () => step.hints.splice(hint, 1),
    () => step.hints.splice(hint, 1, random.pick(ids)),
    () => step.hints.splice(hint, 0, -random.pick(ids)),
    () => step.hints.splice(hint, 0, step.id),
    () => step.hints.reverse(),
    () => step.clause.splice(literal, 1),
    () => Object.assign(step, { clause: step.clause.map((each, at) => (at === literal ? -each : each)) }),
    () => step.clause.reverse(),
    () => Object.assign(step, { id: Math.abs(random.pick(ids)) }),
    () => copy.splice(index, 0, { deleted: [Math.abs(random.pick(ids))] }),
  ])();
  return copy;
}

export function pigeonhole(holes: number): Clause[] {
  const range = (count: number) => Array.from({ length: count }, (_, index) => index);
  const sits = (pigeon: number, hole: number) => pigeon * holes + hole + 1;
  const apart = (pigeon: number) =>
    range(pigeon).flatMap((other) => range(holes).map((hole) => [-sits(pigeon, hole), -sits(other, hole)]));
  return range(holes + 1).flatMap((pigeon) => [range(holes).map((hole) => sits(pigeon, hole)), ...apart(pigeon)]);
}
