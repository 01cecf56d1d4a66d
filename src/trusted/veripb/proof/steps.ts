// Feeds a proof's statements to its rules and their open blocks.
import { rejected } from "../../failure.ts";
import { RULES } from "../rules/index.ts";
import { AT } from "../syntax/bytes.ts";
import type { Block, Context, Outcome } from "./context.ts";
import type { Proof } from "./proof.ts";

const WORK_PER_STEP = 600;
const WORK_PER_TURN = 30_000_000;

interface OpenBlock {
  block: Block<Outcome>;
  /** Where steps are checked now, if the block takes any. */
  context: Context | undefined;
  /** Gives the rule's outcome to the label in front of it. */
  onOutcome?: (outcome: Outcome) => void;
}

/** Blocks wait in a list, not on the call stack, so they can wait for the next chunk and nest to any depth. */
export class Steps {
  readonly #proof: Proof;
  readonly #open: OpenBlock[];
  #nextSample = 0;

  constructor(proof: Proof, whole: Block<Outcome>) {
    this.#proof = proof;
    this.#open = [{ block: whole, context: undefined }];
    this.#resume();
  }

  get isFinished(): boolean {
    return this.#open.length === 0;
  }

  get isInsideBlock(): boolean {
    return this.#open.length > 1;
  }

  /** Checks the statements that have been read, or as many as make it time to let the event loop turn. */
  checkAvailable(): void {
    const { scanner, run, formula } = this.#proof;
    const { onLive } = run.options;
    const open = this.#open;
    for (const end = run.work + WORK_PER_TURN; run.work < end && open.length > 0 && scanner.nextStatement(); ) {
      const { context } = open[open.length - 1];
      if (!context || !this.#checkStep(context)) this.#resume();
      run.spend(WORK_PER_STEP);
      if (onLive && run.stats.steps >= this.#nextSample) {
        // A plot wants every step of a short proof, and ever fewer of a long one.
        this.#nextSample = run.stats.steps * (1 + 1 / 128) + 0.5;
        onLive(run.stats.steps, formula.database.liveCount);
      }
    }
    run.liveConstraints = formula.database.liveCount;
  }

  /** Returns false, with nothing read, if the statement is no step. */
  #checkStep(context: Context): boolean {
    const { scanner, setting } = context;
    const { at, line } = scanner;
    context.expressions.allowsAuxiliaries = setting.kind !== "top";
    const label = scanner.peek() === AT ? setting.labels.accept(scanner) : 0;
    const keyword = context.dialect.keyword();
    const rule = RULES.get(keyword);
    if (!rule) {
      if (label !== 0) throw rejected("syntax-error", "a label must stand in front of a rule");
      scanner.at = at;
      scanner.line = line;
      return false;
    }
    if (!rule.standsIn.includes(setting.kind))
      throw rejected("misplaced-rule", `${keyword} cannot stand inside a ${setting.kind}`);
    context.database.collectGarbage();
    context.run.stats.steps++;
    const outcome = rule.check(context);
    const onOutcome = label === 0 ? undefined : this.#binder(context, label, keyword);
    if (typeof outcome === "object") {
      this.#open.push({ block: outcome, context: undefined, onOutcome });
      this.#resume();
    } else {
      onOutcome?.(outcome);
      if (keyword === "pol" || keyword === "rup") this.#checkInKernel(context);
    }
    return true;
  }

  /** More steps of the same kinds are likely to follow. The kernel takes them by itself, unless each is to be reported. */
  #checkInKernel(context: Context): void {
    const { options, stats } = context.run;
    if (context.observer || options.onTrace || options.onLive) return;
    stats.steps += context.kernel?.checkSteps(context.coreOnly) ?? 0;
  }

  #binder({ setting }: Context, label: number, keyword: string): (outcome: Outcome) => void {
    return (id) => {
      if (id === undefined) throw rejected("syntax-error", `this ${keyword} gives no constraint for its label to name`);
      setting.labels.bind(label, id);
    };
  }

  #resume(): void {
    const innermost = this.#open[this.#open.length - 1];
    const next = innermost.block.next();
    if (next.done) this.#open.pop()?.onOutcome?.(next.value);
    else innermost.context = next.value;
  }
}
