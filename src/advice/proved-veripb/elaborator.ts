// Turns what the fast checker has found into steps with full hints, so that the proved checker need not search. None of
// it is trusted.

import type { Budget } from "../../trusted/budget.ts";
import { PAUSE, type Pausable } from "../../trusted/pausable.ts";
import { outsideProvedPart } from "../../trusted/proved/attempt.ts";
import type { Inequality } from "../../trusted/veripb/algebra/inequality.ts";
import { type Integer, smaller } from "../../trusted/veripb/algebra/integer.ts";
import type { Objective } from "../../trusted/veripb/algebra/objective.ts";
import type { Store } from "../../trusted/veripb/database/store.ts";
import type { Outcome } from "../../trusted/veripb/proof/context.ts";
import type { Justification } from "../../trusted/veripb/proof/inference.ts";
import type { OpenObligation } from "../../trusted/veripb/proof/obligation.ts";
import type { Observer } from "../../trusted/veripb/proof/observer.ts";
import { Hints } from "./hints.ts";
import type { Id } from "./slots.ts";
import type { Goal, StepWriter } from "./step-writer.ts";

/** The names of `#1` and `#2`. With no order, the second goal of `red` is the objective's. */
const FIRST_GOAL = -1;
const SECOND_GOAL = -2;

/** For `red` the proved checker packs the objective, which takes no arithmetic, so it does not count that itself. */
const WORK_PER_WEIGHT = 70;

const FALSITY: Inequality = { literals: [], coefficients: [], degree: 1 };

/** An obligation that is being proved. To the proved checker it is a subproof of `constraint`. */
interface Frame {
  readonly current: OpenObligation;
  readonly constraint: Inequality;
  readonly negation: Id;
  /** By a goal's name, what implies it. A trivial goal has none. */
  readonly premises: Map<number, Id | undefined>;
  contradiction?: Id;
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
  readonly #budget: Budget;
  readonly #writer: StepWriter;
  readonly #store: Store;
  readonly #hints: Hints;
  readonly #frames: Frame[] = [];
  /** The last id given to a lemma that the proof itself does not have. These count down from -1. */
  #lastLemma = 0;
  /** At most each value that the proof has demanded to improve on. */
  #leastDemanded: Integer = 0;
  #updatedObjective: Objective | undefined;

  constructor(budget: Budget, writer: StepWriter, store: Store) {
    this.calculation = this.#writer = writer;
    this.#budget = budget;
    this.#store = store;
    this.#hints = new Hints(budget, writer, store, () => --this.#lastLemma);
  }

  *derived(id: Id, constraint: Inequality, justification: Justification): Pausable {
    const premise = justification.premise && this.#store.id(justification.premise);
    const hints = yield* this.#hints.of(constraint, justification, this.#frames.length === 0);
    this.#writer.derive(id, constraint, hints, premise);
  }

  removed(id: Id): void {
    this.#writer.remove(id);
  }

  improved(id: Id, value: Integer): void {
    this.#leastDemanded = smaller(this.#leastDemanded, value);
    this.#writer.improve(id, value);
  }

  /** Of the two goals of `obju`, a lower bound needs only the second: that the objective does not rise. */
  obligationOpened(current: OpenObligation): void {
    const { claim, goals, keeps } = current.obligation;
    if (keeps) this.#hints.forgetUnits(keeps.witness.keys());
    const isUpdate = claim === "objective";
    const constraint = (isUpdate ? goals?.[1].statement() : claim) as Inequality;
    const negation = isUpdate ? --this.#lastLemma : current.firstId;
    this.#frames.push({ current, constraint, negation, premises: new Map() });
    this.#writer.assume(negation, constraint);
  }

  goalAssumed(negation: Id, goal: Inequality): void {
    this.#writer.assume(negation, goal);
  }

  *goalRefuted(name: number, justification: Justification): Pausable {
    const contradiction = (yield* this.#premiseFor(FALSITY, justification)) as Id;
    this.#writer.refute(--this.#lastLemma, contradiction);
    this.#frame.premises.set(name, this.#lastLemma);
  }

  *goalAutoproved(name: number, goal: Inequality, justification: Justification): Pausable {
    this.#frame.premises.set(name, yield* this.#premiseFor(goal, justification));
  }

  goalRepeated(name: number, twin: number): void {
    const { premises } = this.#frame;
    premises.set(name, premises.get(twin));
  }

  *premisesRefuted(contradiction: Justification): Pausable {
    this.#frame.contradiction = yield* this.#premiseFor(FALSITY, contradiction);
  }

  *goalsProved(): Pausable {
    const frame = this.#frame;
    const { claim, keeps } = frame.current.obligation;
    if (!keeps?.witness.size) this.#contradictNegation(frame, claim === "objective" ? SECOND_GOAL : FIRST_GOAL);
    else if (keeps.coreOnly) yield* this.#keepDerived(frame);
  }

  discharged(outcome: Outcome): void {
    const writer = this.#writer;
    const frame = this.#frames.pop() as Frame;
    const { obligation, context } = frame.current;
    const id = outcome ?? --this.#lastLemma;
    if (frame.contradiction !== undefined) {
      writer.refute(id, frame.contradiction);
    } else {
      this.#budget.spend(WORK_PER_WEIGHT * (context.proof.objective?.weights.size ?? 0));
      writer.redundant(id, obligation.keeps?.witness ?? new Map(), citations(frame));
    }
    if (obligation.claim !== "objective") return;
    this.#updatedObjective = context.proof.objective;
    writer.reformulate(context.proof.objective?.atLeast(context.terms, 0) as Inequality, id);
    writer.remove(id);
  }

  concluded({ premise }: Justification): void {
    this.premise = premise && this.#store.id(premise);
  }

  /** A lower bound that holds by the objective alone, whatever the proof has made of the formula's `original`. */
  leastCost(original: Objective | undefined): Integer {
    return smaller(this.#leastDemanded, (this.#updatedObjective ?? original)?.least ?? 0);
  }

  catchUp(): Pausable {
    return this.#writer.catchUp();
  }

  unsupported(what: string): never {
    throw outsideProvedPart(what);
  }

  get #frame(): Frame {
    return this.#frames[this.#frames.length - 1];
  }

  /**
   * A constraint that implies the goal syntactically. If the goal needed propagation, it is derived as a lemma first.
   */
  *#premiseFor(goal: Inequality, justification: Justification): Pausable<Id | undefined> {
    if (!justification.assignment) return justification.premise && this.#store.id(justification.premise);
    yield* this.derived(--this.#lastLemma, goal, justification);
    return this.#lastLemma;
  }

  /** With no witness, the goal is the subproof's own constraint: that and its negation add up to a contradiction. */
  #contradictNegation(frame: Frame, name: number): void {
    const writer = this.#writer;
    writer.derive(--this.#lastLemma, frame.constraint, [], frame.premises.get(name));
    writer.push(this.#lastLemma);
    writer.push(frame.negation);
    writer.add();
    frame.contradiction = --this.#lastLemma;
    writer.store(frame.contradiction);
  }

  /** The proved checker has no core, so for it the derived constraints are goals even under `strengthening_to_core`. */
  *#keepDerived({ current, premises }: Frame): Pausable {
    const inCore = new Set(current.keptConstraints(true));
    for (const ref of current.keptConstraints(false)) {
      const id = this.#store.id(ref);
      if (current.context.run.isPauseDue) yield PAUSE;
      if (inCore.has(ref) || premises.has(id) || (yield* current.follows(id, current.imageOf(ref), [ref]))) continue;
      this.unsupported(`strengthening_to_core where derived constraint ${id} does not follow under the witness`);
    }
  }
}
