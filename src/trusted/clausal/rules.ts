// The rules of DRAT, LRAT and GRIT in their plain form, to be read beside their definitions. A check does not run this
// file: it runs the tuned form in wasm/, which test/clausal/rules.test.ts compares with this one, rule by rule.
//
// [DRAT]  Heule, "The DRAT format and DRAT-trim checker", the README of github.com/marijnheule/drat-trim.
// [GRIT]  Cruz-Filipe, Marques-Silva and Schneider-Kamp, "Formally Verifying the Solution to the Boolean Pythagorean
//         Triples Problem".
// [LRAT]  Cruz-Filipe, Heule, Hunt, Kaufmann and Schneider-Kamp, "Efficient Certified RAT Verification",
//         arXiv:1612.02353. docs/formats.md lists the liberties that solvers take with it, and that are allowed here.

/** As in DIMACS: a variable's number, negative for its negation. */
export type Literal = number;
/** A disjunction. A repeated literal counts once. */
export type Clause = readonly Literal[];
/** The live clauses, by id. */
export type Database = ReadonlyMap<number, Clause>;
/** The literals that are true. A variable may have no value. */
export type Assignment = ReadonlySet<Literal>;

export function isSatisfied(clause: Clause, assignment: Assignment): boolean {
  return clause.some((literal) => assignment.has(literal));
}

export function isTautology(clause: Clause): boolean {
  const literals = new Set(clause);
  return clause.some((literal) => literals.has(-literal));
}

export function literalsNotFalse(clause: Clause, assignment: Assignment): Literal[] {
  return [...new Set(clause)].filter((literal) => !assignment.has(-literal));
}

/** Extends the assignment so that every literal of the clause is false. That is a conflict if one must also be true. */
export function assumeFalse(clause: Clause, assignment: Assignment = new Set()): Assignment | "conflict" {
  const extended = new Set([...assignment, ...clause.map((literal) => -literal)]);
  return isSatisfied(clause, extended) ? "conflict" : extended;
}

// Without hints: DRAT.

/**
 * Unit propagation ([DRAT], "Clause Addition Preconditions").
 * Sound because a model that makes all literals of a clause false but one must make that one true.
 */
export function propagate(clauses: readonly Clause[], start: Assignment = new Set()): Assignment | "conflict" {
  const assignment = new Set(start);
  let sizeBefore: number;
  do {
    sizeBefore = assignment.size;
    for (const clause of clauses) {
      const left = literalsNotFalse(clause, assignment);
      if (left.length === 0) return "conflict";
      if (left.length === 1) assignment.add(left[0]);
    }
  } while (assignment.size > sizeBefore);
  return assignment;
}

/**
 * Reverse unit propagation, RUP ([GRIT], section 2.2; [DRAT] calls it AT).
 * Sound because the conflict shows that no model of the clauses falsifies the lemma.
 */
export function isRup(clauses: readonly Clause[], lemma: Clause): boolean {
  const negation = assumeFalse(lemma);
  return negation === "conflict" || propagate(clauses, negation) === "conflict";
}

/** What a RAT candidate, a clause with the negated pivot, adds to the lemma to make their resolvent. */
export function withoutNegatedPivot(candidate: Clause, pivot: Literal): Clause {
  return candidate.filter((literal) => literal !== -pivot);
}

/**
 * Resolution asymmetric tautology, RAT, on the first literal ([DRAT], "Clause Addition Preconditions"). The definition
 * allows no tautologies in a formula; here they may stand, and need no check.
 * Sound because a model that falsifies the lemma satisfies each candidate by some literal other than the negated
 * pivot, so with the pivot made true it satisfies the lemma and still every clause.
 */
export function isRat(clauses: readonly Clause[], lemma: Clause): boolean {
  if (lemma.length === 0) return false;
  const [pivot] = lemma;
  const candidates = clauses.filter((clause) => clause.includes(-pivot) && !isTautology(clause));
  return candidates.every((candidate) => isRup(clauses, [...lemma, ...withoutNegatedPivot(candidate, pivot)]));
}

/** Whether DRAT may add the lemma. */
export function holdsWithoutHints(clauses: readonly Clause[], lemma: Clause): boolean {
  return isRup(clauses, lemma) || isRat(clauses, lemma);
}

function haveSameLiterals(first: Clause, second: Clause): boolean {
  return first.every((literal) => second.includes(literal)) && second.every((literal) => first.includes(literal));
}

/**
 * Deletion of one copy of a clause ([DRAT], "Clause Deletion Details"). It is ignored if the clause is absent, or is a
 * unit under what the clauses propagate by themselves, or if they propagate to a conflict.
 * Sound because every model of the clauses is a model of any subset of them.
 */
export function deleteByLiterals(clauses: readonly Clause[], deleted: Clause): readonly Clause[] {
  const topLevel = propagate(clauses);
  if (topLevel === "conflict" || literalsNotFalse(deleted, topLevel).length === 1) return clauses;
  const index = clauses.findIndex((clause) => haveSameLiterals(clause, deleted));
  return index < 0 ? clauses : clauses.toSpliced(index, 1);
}

// With hints: LRAT and GRIT. A hint is the id of a clause. A negative one, -id, starts the group of hints for the RAT
// candidate with that id.

function upToFirstGroup(hints: readonly number[]): readonly number[] {
  const end = hints.findIndex((hint) => hint < 0);
  return end < 0 ? hints : hints.slice(0, end);
}

/**
 * Unit propagation on just the hinted clauses, once each and in order ([GRIT], section 5.1). Up to the conflict, each
 * must be live, and be a unit or satisfied already.
 * Sound because each move is one that `propagate` could make.
 */
export function followHints(
  database: Database,
  start: Assignment,
  hints: readonly number[],
): Assignment | "conflict" | "wrong hint" {
  const assignment = new Set(start);
  for (const hint of upToFirstGroup(hints)) {
    const clause = database.get(hint);
    if (clause === undefined) return "wrong hint";
    if (isSatisfied(clause, assignment)) continue;
    const left = literalsNotFalse(clause, assignment);
    if (left.length === 0) return "conflict";
    if (left.length > 1) return "wrong hint";
    assignment.add(left[0]);
  }
  return assignment;
}

/**
 * RUP with hints ([GRIT], Lemma 4), the only way in which GRIT derives a clause.
 * Sound because hints that reach a conflict show the lemma to be RUP.
 */
export function isHintedRup(database: Database, lemma: Clause, hints: readonly number[]): boolean {
  const negation = assumeFalse(lemma);
  return negation === "conflict" || followHints(database, negation, hints) === "conflict";
}

/**
 * RAT with hints ([LRAT]), for a lemma whose hints reach no conflict before the first group. What those hints assign
 * is shared by all groups. A candidate needs no group if it is plainly satisfied once the pivot is true.
 * Sound because each group, after the shared hints, shows the resolvent with its candidate to be RUP.
 */
export function isHintedRat(database: Database, lemma: Clause, hints: readonly number[]): boolean {
  const negation = assumeFalse(lemma);
  if (lemma.length === 0 || negation === "conflict") return false;
  const shared = followHints(database, negation, hints);
  if (shared === "conflict" || shared === "wrong hint") return false;

  const [pivot] = lemma;
  const candidates = [...database].filter(([, clause]) => clause.includes(-pivot));
  return candidates.every(([id, candidate]) => {
    const rest = withoutNegatedPivot(candidate, pivot);
    const groups = hints.flatMap((hint, index) => (hint === -id ? [hints.slice(index + 1)] : []));
    if (groups.length === 0) return rest.includes(pivot) || isSatisfied(rest, shared);
    const start = assumeFalse(rest, shared);
    return start === "conflict" || groups.every((group) => followHints(database, start, group) === "conflict");
  });
}

/** Whether LRAT may add the lemma. */
export function holdsWithHints(database: Database, lemma: Clause, hints: readonly number[]): boolean {
  return isHintedRup(database, lemma, hints) || isHintedRat(database, lemma, hints);
}

/**
 * Deletion by id ([LRAT]; [GRIT], section 5.1). An id that is not live is passed over.
 * Sound because every model of the clauses is a model of any subset of them.
 */
export function deleteByIds(database: Map<number, Clause>, ids: readonly number[]): void {
  for (const id of ids) database.delete(id);
}

/**
 * GRIT starts with no live clause, and adds those of the formula as it needs them ([GRIT], section 5.1).
 * Sound because GRIT has no RAT, so every live clause follows from the formula, as its own clauses do.
 */
export function isOriginal(formula: readonly Clause[], clause: Clause): boolean {
  return formula.some((original) => haveSameLiterals(original, clause));
}

// Satisfiability.

/**
 * A model, which may leave variables without a value (`satisfies_cnf` in formal/Spec.v, for each completion).
 * Sound because a clause with a true literal, or with a literal and its negation, is true whatever the rest are.
 */
export function isModel(formula: readonly Clause[], model: Assignment): boolean {
  const isConsistent = [...model].every((literal) => !model.has(-literal));
  return isConsistent && formula.every((clause) => isSatisfied(clause, model) || isTautology(clause));
}
