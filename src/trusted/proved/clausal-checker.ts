// Turns the theorem about the proved clausal checker into confirmations. It says: if no call traps, and the clauses
// given to `assume` are satisfiable together, then so are those given to `demand`, whatever the advice.
import type { Budget } from "../budget.ts";
import { StepCursor } from "../clausal/steps.ts";
import type { Threads } from "../host.ts";
import { Scope } from "../scope.ts";
import { CallQueue } from "./call-queue.ts";
import type { Call, ClausalAdviser, CreateAdviser, StepChecker, StepCounts } from "./clausal-advice.ts";
import { ClauseCursor, type ClauseWords, contradiction, copiesOf } from "./clause-words.ts";
import { type Confirmation, confirmed } from "./confirmation.ts";
import { enginesDisagree } from "./disagreement.ts";
import type { Transcript } from "./recorder.ts";

const NO_CLAUSES = new Uint32Array();

/** An instance of the checker, with its adviser. */
interface Session {
  scope: Scope;
  queue: CallQueue;
  adviser: ClausalAdviser;
}

/** Makes the calls. Those of the entry `trusting` get the next clauses of `formula`, and no others get any. */
async function follow(
  { scope, queue }: Session,
  calls: Iterable<Call>,
  trusting?: "assume" | "demand",
  formula?: ClauseCursor,
): Promise<void> {
  for (const { entry, given, advice, memory, work } of calls) {
    const clauses = formula && entry === trusting ? formula.take(given) : NO_CLAUSES;
    // A call with no words is only a pause in the adviser's own work.
    if (clauses.length + advice.length > 0) await queue.add({ entry, advice, memory, work }, clauses);
    if (queue.hasRefused) return;
    if (scope.isPauseDue) await scope.yieldIfDue();
  }
}

/** Returns only if every clause of `formula` has been demanded, and no call has trapped. */
async function demand(session: Session, formula: ClauseWords, calls: Iterable<Call>, what: string): Promise<void> {
  const cursor = new ClauseCursor(formula);
  await follow(session, calls, "demand", cursor);
  const { queue } = session;
  if (!cursor.isAtEnd || !(await queue.hasAccepted(queue.added))) throw enginesDisagree(what);
}

/** Checks one certificate for one formula. */
export class ProvedClausalChecker implements StepChecker {
  readonly #budget: Budget;
  readonly #formula: ClauseWords;
  readonly #createAdviser: CreateAdviser;
  readonly #transcript: Transcript | undefined;
  /** The session in which the formula is assumed. A model needs none. */
  #proof: Session | undefined;
  #closeSession: (() => void) | undefined;

  constructor(budget: Budget, formula: ClauseWords, createAdviser: CreateAdviser, transcript?: Transcript) {
    budget.warmUp("provedClausal");
    this.#budget = budget;
    this.#formula = formula;
    this.#createAdviser = createAdviser;
    this.#transcript = transcript;
    transcript?.start(formula.map((piece) => piece.slice()));
  }

  async beginProof(isGrit: boolean, threads?: Threads): Promise<void> {
    const proof = await this.#open(threads);
    this.#proof = proof;
    await follow(proof, proof.adviser.assume(copiesOf(this.#formula)), "assume", new ClauseCursor(this.#formula));
    if (isGrit) await follow(proof, proof.adviser.beginGrit());
  }

  async takeSteps(batch: Int32Array, repeatIsWitness: boolean): Promise<() => Promise<boolean>> {
    const proof = this.#begun;
    const { queue, adviser } = proof;
    await this.#transcript?.steps(batch, repeatIsWitness);
    if (queue.takeNewScans() > 0) adviser.noteScan();
    if (!queue.hasRefused) await follow(proof, adviser.steps(batch, repeatIsWitness));
    const [count, isDoubtful] = [queue.added, queue.hasRefused || adviser.wasUnusual];
    return async () => (await queue.hasAccepted(count)) && !isDoubtful;
  }

  get counts(): StepCounts {
    return this.#begun.adviser.counts;
  }

  /** Sound because nothing satisfies the empty clause. */
  async confirmRefutation(): Promise<Confirmation> {
    const proof = this.#begun;
    await demand(proof, contradiction(), proof.adviser.refutation(), "the refutation");
    this.#transcript?.conclude("unsat");
    return confirmed({ kind: "unsat" });
  }

  /** Sound because `derivable` is just what the theorem says. */
  async confirmDerivation(output: ClauseWords): Promise<Confirmation> {
    const proof = this.#begun;
    await demand(proof, output, proof.adviser.output(copiesOf(output)), "the derivation");
    this.#transcript?.conclude(
      "derivable",
      output.map((piece) => piece.slice()),
    );
    return confirmed({ kind: "transformation", guarantee: "derivable" });
  }

  /** `batch` is one step of values. Sound because a fresh instance has assumed no clause, and that is satisfiable. */
  async confirmModel(batch: Int32Array): Promise<Confirmation> {
    const fresh = await this.#open();
    await this.#transcript?.steps(batch, false);
    const values = new StepCursor(batch).literals;
    await demand(fresh, this.#formula, fresh.adviser.model(values, copiesOf(this.#formula)), "the model");
    this.#transcript?.conclude("sat");
    return confirmed({ kind: "sat" });
  }

  /** Stops its thread, and gives back its memory. */
  close(): void {
    this.#closeSession?.();
    this.#closeSession = this.#proof = undefined;
  }

  async #open(threads?: Threads): Promise<Session> {
    this.close();
    const scope = new Scope(this.#budget);
    const queue = new CallQueue(scope, threads);
    this.#closeSession = () => {
      queue.close();
      scope.close();
    };
    return { scope, queue, adviser: await this.#createAdviser(scope) };
  }

  get #begun(): Session {
    if (!this.#proof) throw new Error("no proof has begun");
    return this.#proof;
  }
}
