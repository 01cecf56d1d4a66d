// The rules of clausal proofs in their plain form, to be read beside their definitions. A check does not run this
// file: it runs the tuned form in wasm/, which test/clausal/rules.test.ts compares with this one, rule by rule.
//
// [DRAT]  Heule, "The DRAT format and DRAT-trim checker", the README of github.com/marijnheule/drat-trim.
// [GRIT]  Cruz-Filipe, Marques-Silva and Schneider-Kamp, "Formally Verifying the Solution to the Boolean Pythagorean
//         Triples Problem".
// [LRAT]  Cruz-Filipe, Heule, Hunt, Kaufmann and Schneider-Kamp, "Efficient Certified RAT Verification",
//         arXiv:1612.02353. docs/formats.md lists the liberties that solvers take with it, and that are allowed here.
// [SR]    Codel, Avigad and Heule, "Verified Substitution Redundancy Checking", FMCAD 2024.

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

// Witnesses: one rule for RAT, PR and SR.

/** What a witness makes of each literal that it does not leave alone: a value, or another literal. */
export type Witness = ReadonlyMap<Literal, Literal | boolean>;

/** The witness of RAT. */
export function making(pivot: Literal): Witness {
  return new Map([
    [pivot, true],
    [-pivot, false],
  ]);
}

/**
 * Cuts `pivot literal* [pivot literal* [pivot (from to)*]]` into the clause, the literals made true, and the mapping
 * ([SR]). The mapping may move the pivot. There is no witness if the step has none, if it gives any other variable two
 * images, or if it ends with half a pair.
 */
export function splitStep(body: readonly Literal[]): { clause: Clause; witness?: Witness } {
  const [pivot] = body;
  const second = body.indexOf(pivot, 1);
  if (second < 0) return { clause: body };
  const clause = body.slice(0, second);
  const third = body.includes(pivot, second + 1) ? body.indexOf(pivot, second + 1) : body.length;
  const witness = new Map(making(pivot));
  const set = (from: Literal, to: Literal | boolean): void => {
    witness.set(from, to).set(-from, typeof to === "boolean" ? !to : -to);
  };
  const isFree = (from: Literal, to: Literal | boolean): boolean => [from, to].includes(witness.get(from) ?? from);
  for (const literal of body.slice(second + 1, third)) {
    if (!isFree(literal, true)) return { clause };
    set(literal, true);
  }
  for (let at = third + 1, mayMovePivot = true; at < body.length; at += 2) {
    const [from, to] = body.slice(at, at + 2);
    const movesPivot: boolean = mayMovePivot && Math.abs(from) === Math.abs(pivot);
    if (to === undefined || !(movesPivot || isFree(from, to))) return { clause };
    mayMovePivot &&= !movesPivot;
    set(from, to);
  }
  return { clause, witness };
}

/** The clause under the witness, without its false literals; `true` if it has a true one. */
export function imageOf(clause: Clause, witness: Witness): Clause | true {
  const images = clause.map((literal) => witness.get(literal) ?? literal);
  return images.includes(true) || images.filter((image) => typeof image === "number");
}

/**
 * The images that must follow from the live clauses and the lemma's negation: that of the lemma, under the id given,
 * and those of the live clauses that the witness changes. One that is true needs nothing.
 * That keeps satisfiability ([SR]): take a model that falsifies the lemma. It satisfies each image, so composed with the
 * witness it satisfies every live clause and the lemma too.
 */
export function goalsOf(database: Database, id: number, lemma: Clause, witness: Witness): [number, Clause][] {
  const isChanged = (clause: Clause): boolean =>
    clause.some((literal) => (witness.get(literal) ?? literal) !== literal);
  const goals: [number, Clause][] = [...[...database].filter(([, clause]) => isChanged(clause)), [id, lemma]];
  return goals.flatMap(([name, clause]): [number, Clause][] => {
    const image = imageOf(clause, witness);
    return image === true ? [] : [[name, image]];
  });
}

// Without hints: DRAT, DPR, DSR and FRAT.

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

/**
 * Redundancy under a witness, with each goal shown by unit propagation. Tautologies among the clauses need no check.
 * Sound because that shows each image to follow, which `goalsOf` says is enough.
 */
export function isRedundant(clauses: readonly Clause[], lemma: Clause, witness: Witness): boolean {
  const database = new Map(clauses.filter((clause) => !isTautology(clause)).entries());
  return goalsOf(database, -1, lemma, witness).every(([, image]) => isRup(clauses, [...lemma, ...image]));
}

/** Resolution asymmetric tautology, RAT ([DRAT], "Clause Addition Preconditions"), on any literal of the lemma. */
export function isRat(clauses: readonly Clause[], lemma: Clause): boolean {
  return lemma.some((pivot) => isRedundant(clauses, lemma, making(pivot)));
}

/** Whether the lemma may be added. `witness` is its own, if it has one. */
export function holdsWithoutHints(clauses: readonly Clause[], lemma: Clause, witness?: Witness): boolean {
  return isRup(clauses, lemma) || (witness ? isRedundant(clauses, lemma, witness) : isRat(clauses, lemma));
}

/**
 * Whether a derivation that ends with these live clauses gives the output formula.
 * Sound because every model of the live clauses then satisfies the output.
 */
export function followsFrom(clauses: readonly Clause[], output: readonly Clause[]): boolean {
  return output.every((clause) => isRup(clauses, clause));
}

function haveSameLiterals(first: Clause, second: Clause): boolean {
  return first.every((literal) => second.includes(literal)) && second.every((literal) => first.includes(literal));
}

/**
 * Deletion of one copy of a clause ([DRAT], "Clause Deletion Details"). It is ignored if the clause is absent, or if the
 * clauses propagate to a conflict by themselves. It is also ignored if all but one of its literals are false under what
 * they propagate, unless that one stands as a unit clause and this is a longer one.
 * Sound because every model of the clauses is a model of any subset of them.
 */
export function deleteByLiterals(clauses: readonly Clause[], deleted: Clause): readonly Clause[] {
  const topLevel = propagate(clauses);
  if (topLevel === "conflict") return clauses;
  const left = literalsNotFalse(deleted, topLevel);
  const hasOwnUnit = !haveSameLiterals(deleted, left) && clauses.some((clause) => haveSameLiterals(clause, left));
  if (left.length === 1 && !hasOwnUnit) return clauses;
  const index = clauses.findIndex((clause) => haveSameLiterals(clause, deleted));
  return index < 0 ? clauses : clauses.toSpliced(index, 1);
}

// With hints: LRAT, LPR, LSR and GRIT.

export interface HintedStep {
  id: number;
  clause: Clause;
  /** The ids of clauses. A negative one, -id, starts the group of hints for the goal with that id. */
  hints: readonly number[];
}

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
 * Redundancy with hints ([LRAT]; [SR]), for a lemma whose hints reach no conflict before the first group. What those
 * hints assign is shared by all groups. A goal needs no group if its image has a literal that is true by then.
 * Sound because each group, after the shared hints, shows its image to follow, which `goalsOf` says is enough.
 */
export function isHintedRedundant(database: Database, step: HintedStep, witness: Witness): boolean {
  const { id, clause: lemma, hints } = step;
  const negation = assumeFalse(lemma);
  if (negation === "conflict") return false;
  const shared = followHints(database, negation, hints);
  if (shared === "conflict" || shared === "wrong hint") return false;
  return goalsOf(database, id, lemma, witness).every(([name, image]) => {
    const groups = hints.flatMap((hint, index) => (hint === -name ? [hints.slice(index + 1)] : []));
    const start = assumeFalse(image, shared);
    if (start === "conflict") return true;
    return groups.length > 0 && groups.every((group) => followHints(database, start, group) === "conflict");
  });
}

/** Whether the lemma may be added. `witness` is its own, if it has one; RAT is on the first literal. */
export function holdsWithHints(database: Database, step: HintedStep, witness?: Witness): boolean {
  const { clause, hints } = step;
  if (isHintedRup(database, clause, hints)) return true;
  return clause.length > 0 && isHintedRedundant(database, step, witness ?? making(clause[0]));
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
