// Honest proofs that take the liberties which docs/formats.md allows, in every format.
import { isRup, isTautology } from "../../src/trusted/clausal/rules.ts";
import type { Random } from "../support/random.ts";
import { randomClause, randomFormula, randomProof, symmetricFormula } from "./generate.ts";
import {
  apply,
  type Clause,
  type Database,
  holdsHinted,
  isSatisfiable,
  type Lemma,
  numbered,
  replayDrat,
  replayFrat,
  replayGrit,
  replayLrat,
  type Step,
} from "./reference.ts";
import * as write from "./write.ts";

const replayUnhinted = (formula, steps) => replayDrat(formula, write.withoutHints(formula, steps));
/** As `write.grit` writes them. */
const replayAsGrit = (formula, steps) =>
  replayGrit(formula, [
    ...formula.map((clause, index) => ({ id: index + 1, clause, hints: [] })),
    ...steps.map((step) => ("id" in step && !step.hints[0] ? { ...step, hints: [1] } : step)),
  ]);
const ofSteps = (writer) => (_formula, steps) => writer(steps);

/** The first writer of each is the one of text. */
const FORMATS = [
  { format: "lrat", replay: replayLrat, writers: [write.lrat, write.binaryLrat].map(ofSteps) },
  { format: "lpr", replay: replayLrat, writers: [write.lrat, write.binaryLrat].map(ofSteps) },
  { format: "lsr", replay: replayLrat, writers: [write.lrat, write.binaryLsr].map(ofSteps) },
  { format: "drat", replay: replayUnhinted, writers: [write.drat, write.binaryDrat] },
  { format: "dpr", replay: replayUnhinted, writers: [write.drat, write.binaryDrat] },
  { format: "dsr", replay: replayUnhinted, writers: [write.drat, write.binaryDsr] },
  { format: "frat", replay: replayFrat, writers: [write.frat, write.binaryFrat] },
  { format: "grit", replay: replayAsGrit, writers: [write.grit] },
];
const hasWitnesses = (format: string) => /[ps]r|frat/.test(format);

function groupsOf(hints: number[]): number[][] {
  const groups = [[]];
  for (const hint of hints) hint < 0 ? groups.push([hint]) : groups.at(-1).push(hint);
  return groups;
}

/** One change to how a lemma is written. It may no longer hold. */
function loosened(random: Random, database: Database, lemma: Lemma, mayRepeatPivot: boolean): Lemma {
  const [shared, ...groups] = groupsOf(lemma.hints);
  const someId = () => random.pick([...database.keys()]) ?? 1;
  const withHints = (...lists: number[][]) => ({ ...lemma, hints: lists.flat() });
  const repeatable = lemma.clause.slice(mayRepeatPivot ? 0 : 1);
  return random.pick([
    () => withHints(shared, ...groups.filter((group) => group.length > 1)),
    () => withHints(...groups.map(([goal, ...own]) => [goal, ...shared, ...own])),
    () => withHints(shared, ...random.shuffled(groups)),
    () => withHints(shared, ...groups, random.pick(groups) ?? []),
    () => withHints(shared, ...groups, [-someId(), someId()]),
    () => withHints(shared, ...groups, [someId()]),
    () => withHints(lemma.hints.toSpliced(random.below(lemma.hints.length), 1)),
    () => withHints(lemma.hints.toSpliced(random.below(lemma.hints.length), 0, someId())),
    () => ({ ...lemma, clause: [...lemma.clause, ...repeatable.filter(() => random.chance(0.5))] }),
  ])();
}

/** Loosens each lemma, and follows it with steps that keep an unsatisfiable database so. */
function takingLiberties(random: Random, format: string, leastReusedId: number) {
  let spareId = random.pick([1000, 2 ** 32, 2 ** 52]);
  const holds = (database, lemma) =>
    holdsHinted(database, lemma) && (format !== "grit" || lemma.hints.every((hint) => hint > 0));
  return function* (database: Database, first: Lemma): Iterable<Step> {
    let lemma = first;
    for (let tries = random.below(4); tries > 0; tries--) {
      const changed = loosened(random, database, lemma, !hasWitnesses(format));
      if (holds(database, changed)) lemma = changed;
    }
    yield lemma;
    if (lemma.clause.length === 0 || random.chance(0.5)) return;
    const units = [...database].filter(([, clause]) => new Set(clause).size === 1);
    const [id, clause] = random.pick(units.length > 0 && random.chance(0.5) ? units : [...database]);
    const others = [...database].flatMap(([each, literals]) => (each === id ? [] : [literals]));
    const copy = { id: ++spareId, clause: random.shuffled([...new Set(clause)]), hints: [id] };
    if (clause.length === 0) return;
    yield* random.pick<Step[]>([
      [copy],
      [copy, { deleted: [id] }],
      id >= leastReusedId ? [{ ...copy, id }] : [],
      isSatisfiable(others) && !isSatisfiable([...database.values()]) ? [] : [{ deleted: [id] }],
      [{ id: spareId, clause: [clause[0], -clause[0]], hints: [] }],
    ]);
  };
}

export function someFormula(random: Random): Clause[] {
  const formula = random.pick([randomFormula, symmetricFormula])(random);
  return random.chance(0.02) ? formula.toSpliced(random.below(formula.length), 0, []) : formula;
}

/** Renames the variables, at times so that the highest nears the limit of 2^31. */
export function someRenaming(random: Random) {
  const factor = random.pick([1, 1, 1, 5000, 2 ** 26]);
  return (clause: Clause): Clause => clause.map((literal) => literal * factor);
}

/**
 * A proof that the plain rules accept in its format, as far as it goes. As a `stage` it has no empty clause, and
 * `output` follows from it. Returns nothing if deletions spoil either, as the format takes them.
 */
export function liberalProof(random: Random, formula: Clause[], rename: (clause: Clause) => Clause, isStage = false) {
  const { format, replay, writers } = random.pick(FORMATS);
  const writer = random.pick(writers);
  // In binary, a lemma with an id of the formula is what tells that ids are not doubled, as in an old CaDiCaL.
  const leastReusedId = writer === writers[0] ? 1 : formula.length + 1;
  const vary = takingLiberties(random, format, /^[lg]/.test(format) ? leastReusedId : Infinity);
  // In FRAT a witness may be a repeated literal. Only the steps tell which, and those of a stage may hold either way.
  const witnesses = hasWitnesses(format) && !(isStage && format === "frat");
  const style = { rat: format !== "grit", witnesses, cheating: 0, vary };
  const all = randomProof(random, formula, style);
  const steps = isStage ? all.filter(({ clause }) => clause?.length !== 0) : all;
  const outcome = replay(formula, steps);
  if (typeof outcome === "number") return undefined;

  const database = numbered(formula);
  for (const step of steps) apply(database, step);
  const live = [...database.values()];
  const implied = Array.from({ length: 8 }, () => randomClause(random, 7, [1, 2, 3, 5]));
  const kept = [...live.filter(() => random.chance(0.9)), ...implied.filter((clause) => isRup(live, clause))];
  const renamed = steps.map((step) =>
    "id" in step ? { ...step, clause: rename(step.clause), witness: step.witness && rename(step.witness) } : step,
  );
  const data = writer(formula.map(rename), renamed);
  const output = random.shuffled(kept);
  // Backward, FRAT ignores the deletions that DRAT does.
  const holdsBackward = format !== "frat" || typeof replayUnhinted(formula, steps) !== "number";
  if (isStage && output.every(isTautology)) return undefined;
  return {
    format,
    certificate: { name: `proof.${format}`, data },
    refutes: outcome === "unsat",
    holdsBackward,
    output,
  };
}
