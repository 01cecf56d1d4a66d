// Finds each certificate's formula by checking it against the likely ones.
import { check } from "../../core/check.ts";
import { splitName } from "../../core/file-names.ts";
import { plural } from "../../core/text.ts";
import type { Verdict } from "../../core/verdict/types.ts";
import type { Claim } from "../../node/claim.ts";
import { displayPath, fromClaim } from "../../node/workspace.ts";
import type { Candidate, Inventory } from "../inventory.ts";
import { promiseOf } from "../pairing.ts";
import { remembered } from "../tree.ts";
import type { Folder } from "../walk.ts";
import { areBeside, type Likeness } from "./likeness.ts";
import { type Attempt, type Option, Trial, VACUOUS } from "./trial.ts";

/** Checks claims side by side, and says what for. */
export type Checker = (claims: Claim[], purpose: string) => Promise<Verdict[]>;

/** So that thousands of certificates with no formula do not take millions of checks. */
const GUESSES = { inAll: 20_000, leastEach: 8, mostEach: 200, afterNamesake: 3, outputFormulas: 5 };

export class PairFinder {
  readonly #inventory: Inventory;
  readonly #likeness: Likeness;
  readonly #check: Checker;
  readonly #refutedByAnything = new Map<string, Promise<boolean>>();
  readonly #namedIn = new Map<Folder, Set<Candidate>>();

  constructor(inventory: Inventory, likeness: Likeness, checker: Checker) {
    this.#inventory = inventory;
    this.#likeness = likeness;
    this.#check = checker;
  }

  /** Checks each certificate against the formulas that its name speaks of. */
  async byName(certificates: Candidate[]): Promise<Trial[]> {
    const trials: Trial[] = [];
    for (const file of certificates) {
      const promise = await promiseOf(file, () => this.#inventory.contentOf(file));
      trials.push(new Trial(file, this.#likeness.namesakesOf(file), promise));
    }
    await this.#run(trials, "paired by name");
    return trials;
  }

  /** Goes on with the trials that have not passed. `isListed` tells the formulas that a manifest has a check for. */
  async byGuess(trials: Trial[], isListed: (formula: Candidate) => boolean): Promise<void> {
    const open = trials.filter((trial) => !trial.pass && !trial.hindrance);
    const each = Math.max(GUESSES.leastEach, Math.min(GUESSES.mostEach, Math.floor(GUESSES.inAll / open.length)));
    for (const trial of open) {
      const tried = new Set(trial.attempts.map(({ formula }) => formula));
      const ranked = (await this.#likeness.rank(trial.certificate)).filter(({ formula }) => !tried.has(formula));
      trial.options = ranked.slice(0, tried.size > 0 ? GUESSES.afterNamesake : each);
    }
    await this.#run(open, "against likely formulas");
    const provers = new Map<Candidate, Candidate[]>();
    for (const { pass, certificate } of trials) if (pass) remembered(provers, pass.formula, () => []).push(certificate);
    for (const trial of open) {
      const { pass } = trial;
      if (pass) pass.doubt = doubtAbout(pass, trial, provers, isListed);
    }
  }

  async #run(trials: Trial[], purpose: string): Promise<void> {
    for (;;) {
      const round = trials.flatMap((trial) => trial.takeOptions().map((option) => ({ trial, option })));
      if (round.length === 0) return;
      const count = plural(new Set(round.map(({ trial }) => trial)).size, "certificate");
      const verdicts = await this.#check(
        round.map(({ trial, option }) => trial.claimOf(option)),
        `${count} ${purpose}`,
      );
      for (const [index, { trial, option }] of round.entries()) {
        if (trial.pass) continue;
        const attempt: Attempt = { ...option, verdict: verdicts[index] };
        if (await this.#isVacuous(attempt, trial)) attempt.doubt = VACUOUS;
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

  /** A pairing that any certificate would pass counts only where the paths speak for it too. */
  async #isVacuous(attempt: Attempt, trial: Trial): Promise<boolean> {
    const { formula, score, verdict } = attempt;
    const [isNamed, isBeside] = [score === undefined, areBeside(formula, trial.certificate)];
    if ((isNamed && isBeside) || verdict.conclusion?.kind !== "unsat") return false;
    const format = verdict.inputs.find(({ role }) => role === "certificate")?.format;
    if (format === "veripb") return false;
    const isLikeliest = trial.attempts.every((earlier) => earlier.score === score);
    const isNear = isNamed || isBeside || this.#likeness.shareNumbers(formula, trial.certificate);
    if (isLikeliest && isNear && !this.#hasNamesake(formula)) return false;
    // A proof with hints still has to find the conflict, unless the formula has the empty clause.
    const certificate = format === "drat" ? { name: "none.drat", data: "0\n" } : { name: "none.lrat", data: "1 d 0\n" };
    return remembered(this.#refutedByAnything, `${certificate.name} ${formula.path}`, async () => {
      const claim = trial.claimOf(attempt);
      return (await check({ formula: fromClaim(claim, claim.formula as string), certificate })).status === "verified";
    });
  }

  /** Whether a certificate beside it is named after it. */
  #hasNamesake(formula: Candidate): boolean {
    const named = remembered(this.#namedIn, formula.folder, (folder) => {
      const certificates = this.#inventory.candidatesIn(folder).filter(({ nameClass }) => nameClass === "certificate");
      return new Set(certificates.flatMap((file) => this.#inventory.namesakesOf(file)));
    });
    return named.has(formula);
  }
}

/** A wrong proof of one formula is often a right proof of another, as where it was copied. That must not hide it. */
function doubtAbout(
  pass: Attempt,
  { certificate, attempts, namesakes }: Trial,
  provers: Map<Candidate, Candidate[]>,
  isListed: (formula: Candidate) => boolean,
): string | undefined {
  const isCloser = (formula: Candidate): boolean =>
    areBeside(pass.formula, certificate) && !areBeside(formula, certificate);
  const named = namesakes.find(({ formula }) => formula !== pass.formula && !isCloser(formula));
  if (named) return `its name speaks of ${displayPath(named.formula.path)}`;

  const { extension } = splitName(certificate.name);
  const hasRival = provers
    .get(pass.formula)
    ?.some((other) => other !== certificate && splitName(other.name).extension === extension);
  // A proof of a larger formula may hold by chance, but it deletes clauses that this one lacks.
  const [oddity] = pass.verdict.warnings;
  if (hasRival && oddity) return `${oddity}, and that formula has another proof`;
  const isFurther = (formula: Candidate): boolean =>
    areBeside(formula, certificate) && !areBeside(pass.formula, certificate);
  const likelier = attempts.find(({ formula, score = -Infinity }) => {
    const isUnproved = !provers.has(formula) && !isListed(formula);
    return isUnproved && score > (pass.score as number) && (hasRival || isFurther(formula));
  });
  return likelier && `it looks meant for ${displayPath(likelier.formula.path)}, which has no other proof`;
}
