// Finds each certificate's formula by checking it against the likely ones.
import type { Check } from "../../disk/check.ts";

import { plural } from "../../trusted/text.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";
import type { Candidate, Inventory } from "../inventory.ts";
import { optionsByName } from "../pairing.ts";
import { Evidence } from "./evidence.ts";
import type { Likeness } from "./likeness.ts";
import { type Attempt, type Option, Trial, VACUOUS } from "./trial.ts";

/** Checks checks side by side, and says what for. */
export type TrialRunner = (checks: Check[], purpose: string) => Promise<Verdict[]>;

/** So that thousands of certificates with no formula do not take millions of checks. */
const GUESSES = { inAll: 20_000, leastEach: 8, mostEach: 200, afterNamesake: 3, outputFormulas: 5 };

export class PairFinder {
  readonly #inventory: Inventory;
  readonly #likeness: Likeness;
  readonly #check: TrialRunner;
  readonly #evidence: Evidence;

  constructor(inventory: Inventory, likeness: Likeness, runTrials: TrialRunner) {
    this.#inventory = inventory;
    this.#likeness = likeness;
    this.#check = runTrials;
    this.#evidence = new Evidence(inventory, likeness);
  }

  /** Checks each certificate against the formulas that its name speaks of. */
  async byName(certificates: Candidate[]): Promise<Trial[]> {
    const trials: Trial[] = [];
    for (const file of certificates) {
      const promise = await optionsByName(file, () => this.#inventory.contentOf(file));
      trials.push(new Trial(file, this.#likeness.namesakesOf(file), promise));
    }
    await this.#run(trials, "paired by name");
    return trials;
  }

  /** Goes on with the trials that have not passed. `listed` are the checks that manifests have already. */
  async byGuess(trials: Trial[], listed: Check[]): Promise<void> {
    const open = trials.filter((trial) => !trial.pass && !trial.hindrance);
    const each = Math.max(GUESSES.leastEach, Math.min(GUESSES.mostEach, Math.floor(GUESSES.inAll / open.length)));
    const named = new Set(trials.flatMap(({ passes }) => passes.map(({ formula }) => formula)));
    for (const trial of open) {
      const tried = new Set(trial.attempts.map(({ formula }) => formula));
      const ranked = (await this.#likeness.rank(trial.certificate, named)).filter(({ formula }) => !tried.has(formula));
      trial.options = ranked.slice(0, tried.size > 0 ? GUESSES.afterNamesake : each);
    }
    await this.#run(open, "against likely formulas");
    this.#evidence.review(trials, listed);
  }

  async #run(trials: Trial[], purpose: string): Promise<void> {
    for (;;) {
      const round = trials.flatMap((trial) => trial.takeOptions().map((option) => ({ trial, option })));
      if (round.length === 0) return;
      const count = plural(new Set(round.map(({ trial }) => trial)).size, "certificate");
      const verdicts = await this.#check(
        round.map(({ trial, option }) => trial.checkOf(option)),
        `${count} ${purpose}`,
      );
      for (const [index, { trial, option }] of round.entries()) {
        if (trial.pass && !trial.isNamedBeside(option)) continue;
        const attempt: Attempt = { ...option, verdict: verdicts[index] };
        if (await this.#evidence.isVacuous(attempt, trial)) attempt.doubt = VACUOUS;
        trial.attempts.push(attempt);
        trial.options.unshift(...(await this.#sequelsOf(option, attempt.verdict, trial)));
      }
    }
  }

  /** A VeriPB proof may hold, and yet need an output formula, or prove only something about one. */
  async #sequelsOf(option: Option, { error, inputs }: Verdict, { certificate }: Trial): Promise<Option[]> {
    if (error?.code === "no-output-formula") {
      const others = (await this.#likeness.rank(certificate)).filter(({ formula }) => formula !== option.formula);
      return others.slice(0, GUESSES.outputFormulas).map(({ formula }) => ({ ...option, outputFormula: formula }));
    }
    const isTransformation =
      error?.code === "unexpected-conclusion" && inputs.some(({ format }) => format === "veripb");
    return isTransformation && !option.isTransformation ? [{ ...option, isTransformation }] : [];
  }
}
