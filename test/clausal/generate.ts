// Random formulas and proofs: honest ones, and ones that cheat as plausibly as they can.
import {
  type Assignment,
  assumeFalse,
  goalsOf,
  isRup,
  literalsNotFalse,
  making,
  splitStep,
} from "../../src/trusted/clausal/rules.ts";
import type { Random } from "../support/random.ts";
import {
  apply,
  bodyOf,
  type Clause,
  type Database,
  holdsHinted,
  type Lemma,
  numbered,
  type Step,
} from "./reference.ts";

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

/** The best hints there are for RUP, or else for the witness or RAT, whether or not they suffice. */
export function findHints(database: Database, clause: Clause, id = 0, written: number[] = []): number[] {
  const negation = assumeFalse(clause);
  if (negation === "conflict") return [];
  const { hints, conflict, truths } = traceUnits(database, negation);
  if (conflict || clause.length === 0) return hints;
  const { witness = making(clause[0]) } = splitStep(bodyOf({ clause, witness: written }));
  for (const [goal, image] of goalsOf(database, id, clause, witness)) {
    const own = assumeFalse(image, truths);
    hints.push(-goal, ...(own === "conflict" ? [] : traceUnits(database, own).hints));
  }
  return hints;
}

/** With a symmetry, so that some mappings hold: it swaps variables 1 and 2, and 3 and 4. */
export function symmetricFormula(random: Random): Clause[] {
  const variables = 4 + random.below(2);
  const mirror = (literal: number) => Math.sign(literal) * ([0, 2, 1, 4, 3][Math.abs(literal)] ?? Math.abs(literal));
  const half = Array.from({ length: 3 + random.below(9) }, () => randomClause(random, variables, [2, 2, 3, 3, 3]));
  return half.flatMap((clause) => [clause, clause.map(mirror)]);
}

/** It may contradict itself, move the pivot, send two variables to one, or end with half a pair. */
export function randomWitness(random: Random, [pivot]: Clause, variables: number): number[] {
  const literals = (lengths: number[]) => randomClause(random, variables, lengths);
  const assigned = literals([0, 0, 1, 1, 2, 3]).filter((literal) => literal !== pivot);
  const symmetry = [1, 2, 2, 1, 3, 4, 4, 3];
  const mapping = random.pick([undefined, undefined, symmetry, symmetry, literals([2, 2, 4, 4, 6, 3])]);
  return [pivot, ...(mapping === symmetry ? [] : assigned), ...(mapping ? [pivot, ...mapping] : [])];
}

export interface Style {
  /** Whether lemmas may be RAT, and on new variables. */
  rat: boolean;
  /** Whether they may have witnesses too. */
  witnesses?: boolean;
  /** How likely a lemma that does not hold is written all the same. */
  cheating: number;
  idAfter?: (id: number) => number;
  /** The steps to write in place of a lemma. Each is applied to the database before the next is asked for. */
  vary?: (database: Database, lemma: Lemma) => Iterable<Step>;
}

/** A walk of random lemmas and deletions, then a search that refutes the formula if it can be refuted. */
export function randomProof(random: Random, formula: Clause[], style: Style): Step[] {
  const { rat, witnesses, cheating, idAfter = (id) => id + 1, vary = (_database, lemma) => [lemma] } = style;
  const variables = Math.max(1, ...formula.flat().map(Math.abs));
  const database = numbered(formula);
  const steps: Step[] = [];
  let id = formula.length;
  const write = (step: Step) => {
    steps.push(step);
    apply(database, step);
  };
  const derive = (clause: Clause, mayBeRat: boolean): boolean => {
    const witness = mayBeRat && witnesses && random.chance(0.8) ? randomWitness(random, clause, variables) : undefined;
    const hints = findHints(database, clause, idAfter(id), witness);
    const step = { id: idAfter(id), clause, witness, hints: mayBeRat ? hints : hints.filter((hint) => hint > 0) };
    const holds = isRup([...database.values()], clause) || (mayBeRat && holdsHinted(database, step));
    if (!holds && !random.chance(cheating)) return false;
    id = step.id;
    for (const each of vary(database, step)) write(each);
    return true;
  };
  for (let round = random.below(witnesses ? 30 : 12); round > 0; round--) {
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
    ...(step.witness
      ? [() => step.witness.splice(1 + random.below(step.witness.length), 1, -step.witness.at(-1))]
      : []),
  ])();
  // A witness starts with its lemma's first literal.
  if (step.witness)
    Object.assign(step, { witness: step.clause.length ? [step.clause[0], ...step.witness.slice(1)] : [] });
  if (step.witness) step.clause = [...new Set(step.clause)];
  return copy;
}

export function pigeonhole(holes: number): Clause[] {
  const range = (count: number) => Array.from({ length: count }, (_, index) => index);
  const sits = (pigeon: number, hole: number) => pigeon * holes + hole + 1;
  const apart = (pigeon: number) =>
    range(pigeon).flatMap((other) => range(holes).map((hole) => [-sits(pigeon, hole), -sits(other, hole)]));
  return range(holes + 1).flatMap((pigeon) => [range(holes).map((hole) => sits(pigeon, hole)), ...apart(pigeon)]);
}
