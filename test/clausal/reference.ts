// The rules as the papers state them, written for clarity alone. An assignment is the set of true literals.
export type Clause = number[];
export type Database = Map<number, Clause>;
export type Step = { id: number; clause: Clause; hints: number[] } | { deleted: number[] };

export const numbered = (formula: Clause[]): Database => new Map(formula.map((clause, index) => [index + 1, clause]));

export function isSatisfiable(formula: Clause[]): boolean {
  const variables = [...new Set(formula.flat().map(Math.abs))];
  for (let bits = 0; bits < 2 ** variables.length; bits++) {
    const holds = (literal: number) => Boolean((bits >> variables.indexOf(Math.abs(literal))) & 1) === literal > 0;
    if (formula.every((clause) => clause.some(holds))) return true;
  }
  return false;
}

export const openLiterals = (clause: Clause, truths: Set<number>) =>
  [...new Set(clause)].filter((literal) => !truths.has(-literal));

/** `truths` with these literals false; `undefined` if that is contradictory. */
export function assumingFalse(literals: Clause, truths = new Set<number>()): Set<number> | undefined {
  const extended = new Set([...truths, ...literals.map((literal) => -literal)]);
  return literals.some((literal) => extended.has(literal)) ? undefined : extended;
}

function follow(database: Database, truths: Set<number>, hints: number[]): "conflict" | "open" | "wrong" {
  for (const hint of hints) {
    if (hint < 0) break;
    const clause = database.get(hint);
    if (!clause) return "wrong";
    if (clause.some((literal) => truths.has(literal))) continue;
    const open = openLiterals(clause, truths);
    if (open.length !== 1) return open.length === 0 ? "conflict" : "wrong";
    truths.add(open[0]);
  }
  return "open";
}

export function holdsWithHints(database: Database, clause: Clause, hints: number[]): boolean {
  const truths = assumingFalse(clause);
  const outcome = truths ? follow(database, truths, hints) : "conflict";
  if (outcome !== "open" || clause.length === 0) return outcome === "conflict";
  const [pivot] = clause;
  return [...database].every(([id, candidate]) => {
    const rest = candidate.filter((literal) => literal !== -pivot);
    if (rest.length === candidate.length) return true;
    const groups = hints.flatMap((hint, index) => (hint === -id ? [hints.slice(index + 1)] : []));
    if (groups.length === 0) return rest.some((literal) => literal === pivot || truths?.has(literal));
    return groups.every((group) => {
      const own = assumingFalse(rest, truths);
      return !own || follow(database, own, group) === "conflict";
    });
  });
}

export function apply(database: Database, step: Step): void {
  if ("id" in step) database.set(step.id, step.clause);
  else for (const id of step.deleted) database.delete(id);
}

/** "unsat", "unfinished", or the number of the first step that does not hold. */
export function judgeLrat(formula: Clause[], steps: Step[]): "unsat" | "unfinished" | number {
  const database = numbered(formula);
  for (const [index, step] of steps.entries()) {
    if ("id" in step && !holdsWithHints(database, step.clause, step.hints)) return index + 1;
    if ("id" in step && step.clause.length === 0) return "unsat";
    apply(database, step);
  }
  return formula.some((clause) => clause.length === 0) ? "unsat" : "unfinished";
}
