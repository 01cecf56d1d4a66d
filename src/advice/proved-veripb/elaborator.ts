// Turns what the fast checker has found into advice that leaves nothing to search for. None of it is trusted.
import type { Budget } from "../../trusted/budget.ts";
import { type Failure, undecided } from "../../trusted/failure.ts";
import type { Inequality } from "../../trusted/veripb/algebra/inequality.ts";
import type { Integer } from "../../trusted/veripb/algebra/integer.ts";
import type { Store } from "../../trusted/veripb/database/store.ts";
import type { Outcome } from "../../trusted/veripb/proof/context.ts";
import type { Evidence } from "../../trusted/veripb/proof/inference.ts";
import type { Attempt } from "../../trusted/veripb/proof/obligation.ts";
import type { Observer } from "../../trusted/veripb/proof/observer.ts";
import { Hints } from "./hints.ts";
import type { Id } from "./slots.ts";
import type { Goal, StepWriter } from "./step-writer.ts";

/** The names of `#1` and `#2`. With no order, the second goal of `red` is the objective's. */
const FIRST_GOAL = -1;
const SECOND_GOAL = -2;

const FALSITY: Inequality = { literals: [], coefficients: [], degree: 1 };

/** An obligation under way. To the judge it is a subproof of `constraint`. */
interface Frame {
  readonly attempt: Attempt;
  readonly constraint: Inequality;
  readonly negation: Id;
  /** By a goal's name, what implies it. A trivial goal has none. */
  readonly premises: Map<number, Id | undefined>;
  contradiction?: Id;
}

export function outsideProvedPart(what: string): Failure {
  return undecided("unsupported", `the proved engine does not support ${what}: use --engine fast`);
}

function* citations({ premises }: Frame): Iterable<[Goal, Id]> {
  for (const [name, premise] of premises) {
    if (premise === undefined) continue;
    yield [name === FIRST_GOAL ? "constraint" : name === SECOND_GOAL ? "objective" : name, premise];
  }
}

export class Elaborator implements Observer {
  readonly calculation: StepWriter;
  /** What the conclusion rests on. */
  premise: Id | undefined;
  readonly #judge: StepWriter;
  readonly #store: Store;
  readonly #hints: Hints;
  readonly #frames: Frame[] = [];
  /** Lemmas that the proof does not number count down from -1. */
  #lastLemma = 0;

  constructor(budget: Budget, judge: StepWriter, store: Store) {
    this.calculation = this.#judge = judge;
    this.#store = store;
    this.#hints = new Hints(budget, judge, store, () => --this.#lastLemma);
  }

  derived(id: Id, constraint: Inequality, evidence: Evidence): void {
    const premise = evidence.premise && this.#store.id(evidence.premise);
    const hints = this.#hints.of(constraint, evidence, this.#frames.length === 0);
    this.#judge.derive(id, constraint, hints, premise);
  }

  removed(id: Id): void {
    this.#judge.remove(id);
  }

  improved(id: Id, value: Integer): void {
    this.#judge.improve(id, value);
  }

  /** Of the two goals of `obju`, a lower bound needs only the second: that the objective does not rise. */
  attempted(attempt: Attempt): void {
    const { claim, goals, keeps } = attempt.obligation;
    if (keeps) this.#hints.forgetUnits(keeps.witness.keys());
    const isUpdate = claim === "objective";
    const constraint = (isUpdate ? goals?.[1].statement() : claim) as Inequality;
    const negation = isUpdate ? --this.#lastLemma : attempt.firstId;
    this.#frames.push({ attempt, constraint, negation, premises: new Map() });
    this.#judge.assume(negation, constraint);
  }

  goalAssumed(negation: Id, goal: Inequality): void {
    this.#judge.assume(negation, goal);
  }

  goalRefuted(name: number, evidence: Evidence): void {
    const contradiction = this.#premiseFor(FALSITY, evidence) as Id;
    this.#judge.refute(--this.#lastLemma, contradiction);
    this.#frame.premises.set(name, this.#lastLemma);
  }

  goalAutoproved(name: number, goal: Inequality, evidence: Evidence): void {
    this.#frame.premises.set(name, this.#premiseFor(goal, evidence));
  }

  goalRepeated(name: number, twin: number): void {
    const { premises } = this.#frame;
    premises.set(name, premises.get(twin));
  }

  met(contradiction: Evidence | undefined): void {
    const frame = this.#frame;
    const { claim, keeps } = frame.attempt.obligation;
    if (contradiction) frame.contradiction = this.#premiseFor(FALSITY, contradiction);
    else if (!keeps?.witness.size) this.#contradictNegation(frame, claim === "objective" ? SECOND_GOAL : FIRST_GOAL);
    else if (keeps.coreOnly) this.#keepDerived(frame);
  }

  discharged(outcome: Outcome): void {
    const judge = this.#judge;
    const frame = this.#frames.pop() as Frame;
    const { obligation, context } = frame.attempt;
    const id = outcome ?? --this.#lastLemma;
    if (frame.contradiction !== undefined) judge.refute(id, frame.contradiction);
    else judge.redundant(id, obligation.keeps?.witness ?? new Map(), citations(frame));
    if (obligation.claim !== "objective") return;
    judge.reformulate(context.proof.objective?.atLeast(context.terms, 0) as Inequality, id);
    judge.remove(id);
  }

  concluded({ premise }: Evidence): void {
    this.premise = premise && this.#store.id(premise);
  }

  unsupported(what: string): never {
    throw outsideProvedPart(what);
  }

  get #frame(): Frame {
    return this.#frames[this.#frames.length - 1];
  }

  /** A constraint that implies the goal at sight. Where that takes propagation, the goal becomes a lemma. */
  #premiseFor(goal: Inequality, evidence: Evidence): Id | undefined {
    if (!evidence.assignment) return evidence.premise && this.#store.id(evidence.premise);
    this.derived(--this.#lastLemma, goal, evidence);
    return this.#lastLemma;
  }

  /** With no witness, the goal is the subproof's own constraint: that and its negation add up to a contradiction. */
  #contradictNegation(frame: Frame, name: number): void {
    const judge = this.#judge;
    judge.derive(--this.#lastLemma, frame.constraint, [], frame.premises.get(name));
    judge.push(this.#lastLemma);
    judge.push(frame.negation);
    judge.add();
    frame.contradiction = --this.#lastLemma;
    judge.store(frame.contradiction);
  }

  /** The judge knows no core, so it has the derived constraints as goals even under `strengthening_to_core`. */
  #keepDerived({ attempt, premises }: Frame): void {
    const inCore = new Set(attempt.keptConstraints(true));
    for (const ref of attempt.keptConstraints(false)) {
      const id = this.#store.id(ref);
      if (inCore.has(ref) || premises.has(id) || attempt.follows(id, attempt.imageOf(ref), [ref])) continue;
      this.unsupported(`strengthening_to_core where derived constraint ${id} does not follow under the witness`);
    }
  }
}
