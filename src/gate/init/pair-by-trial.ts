// Finds each certificate's formula by checking it against the likely ones.
import type { Check } from "../../disk/check.ts";

import { plural } from "../../trusted/text.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";
import type { Candidate, Inventory } from "../inventory.ts";
import { optionsByName } from "../pairing.ts";
import type { TrialRunner } from "./backward.ts";
import { Evidence } from "./evidence.ts";
import type { FormulaRanker } from "./formula-ranker.ts";
import { type Attempt, type Pairing, Trial, VACUOUS } from "./trial.ts";

/** So that thousands of certificates with no formula do not take millions of checks. */
const GUESSES = { inAll: 20_000, leastEach: 8, mostEach: 200, afterNamesake: 3, outputFormulas: 5 };

export class PairFinder {
  readonly #inventory: Inventory;
  readonly #ranker: FormulaRanker;
  readonly #runTrials: TrialRunner;
  readonly #evidence: Evidence;

  constructor(inventory: Inventory, ranker: FormulaRanker, runTrials: TrialRunner) {
    this.#inventory = inventory;
    this.#ranker = ranker;
    this.#runTrials = runTrials;
    this.#evidence = new Evidence(inventory, ranker);
  }

  /** Checks each certificate against the formulas that its name suggests. */
  async byName(certificates: Candidate[]): Promise<Trial[]> {
    const trials: Trial[] = [];
    for (const file of certificates) {
      const options = await optionsByName(file, () => this.#inventory.contentOf(file));
      trials.push(new Trial(file, this.#ranker.namesakesOf(file), options));
    }
    await this.#runBothWays(trials, "paired by name");
    return trials;
  }

  /** Goes on with the trials that have not passed. `listed` are the checks that manifests have already. */
  async byGuess(trials: Trial[], listed: Check[]): Promise<void> {
    const open = trials.filter((trial) => !trial.pass && !trial.fatalAttempt);
    const each = Math.max(GUESSES.leastEach, Math.min(GUESSES.mostEach, Math.floor(GUESSES.inAll / open.length)));
    const named = new Set(trials.flatMap(({ passes }) => passes.map(({ formula }) => formula)));
    for (const trial of open) {
      const tried = new Set(trial.attempts.map(({ formula }) => formula));
      const ranked = (await this.#ranker.rank(trial.certificate, named)).filter(({ formula }) => !tried.has(formula));
      trial.untried = ranked.slice(0, tried.size > 0 ? GUESSES.afterNamesake : each);
    }
    await this.#runBothWays(open, "against likely formulas");
    this.#evidence.review(trials, listed);
  }

  async #runBothWays(trials: Trial[], purpose: string): Promise<void> {
    await this.#run(trials, purpose);
    for (const trial of trials) trial.retryBackward();
    await this.#run(trials, `${purpose}, backward`);
  }

  async #run(trials: Trial[], purpose: string): Promise<void> {
    for (;;) {
      const round = trials.flatMap((trial) => trial.takeNextPairings().map((pairing) => ({ trial, pairing })));
      if (round.length === 0) return;
      const count = plural(new Set(round.map(({ trial }) => trial)).size, "certificate");
      const outcomes = await this.#runTrials(
        round.map(({ trial, pairing }) => trial.checkOf(pairing)),
        `${count} ${purpose}`,
      );
      for (const [index, { trial, pairing }] of round.entries()) {
        if (trial.pass && !trial.isNamedBeside(pairing)) continue;
        const { verdict, work } = outcomes[index];
        const attempt: Attempt = { ...pairing, verdict, work };
        if (await this.#evidence.isVacuous(attempt, trial)) attempt.doubt = VACUOUS;
        trial.attempts.push(attempt);
        trial.untried.unshift(...(await this.#followUpsOf(pairing, attempt.verdict, trial)));
      }
    }
  }

  /**
   * The pairings to try after this failure. A sound VeriPB proof also fails if it lacks its output formula, or if it
   * proves only a transformation and none was expected.
   */
  async #followUpsOf(pairing: Pairing, { error, inputs }: Verdict, { certificate }: Trial): Promise<Pairing[]> {
    if (error?.code === "no-output-formula") {
      const others = (await this.#ranker.rank(certificate)).filter(({ formula }) => formula !== pairing.formula);
      return others.slice(0, GUESSES.outputFormulas).map(({ formula }) => ({ ...pairing, outputFormula: formula }));
    }
    const isTransformation =
      error?.code === "unexpected-conclusion" && inputs.some(({ format }) => format === "veripb");
    return isTransformation && !pairing.isTransformation ? [{ ...pairing, isTransformation }] : [];
  }
}
