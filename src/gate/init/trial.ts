// The attempts to find one certificate's formula.
import { certificateFormatNamed } from "../../advice/systems/index.ts";
import type { SettableOptions } from "../../claim/options.ts";
import type { Check } from "../../disk/check.ts";

import { displayPath } from "../../hosts/node/workspace.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";
import type { Candidate } from "../inventory.ts";
import { checkOfPair } from "../pairing.ts";
import type { ForwardCost } from "./backward.ts";
import { lacksHints, mayPassBackward, turnedBackward } from "./backward.ts";
import { areBeside } from "./formula-ranker.ts";

/**
 * Guessing stops once both this many guesses and this many bytes are used up. A wrong formula mostly fails at the first
 * step, so a guess costs little.
 */
const LEAST_GUESSES = 8;
const GUESSING_BYTES = 32_000_000;
const BACKWARD_RETRIES = 3;

export interface Pairing {
  formula: Candidate;
  /** How likely a guess is. A formula that the certificate's name suggests is no guess, and has no score. */
  score?: number;
  outputFormula?: Candidate;
  isTransformation?: boolean;
  isBackward?: boolean;
}

export interface Attempt extends Pairing {
  verdict: Verdict;
  /** Counted only where the proof may lack hints. */
  work?: number;
  /** Why a check that passes is no evidence here. */
  doubt?: string;
}

export const VACUOUS = "any proof would be, since propagation alone refutes that formula";

/** Faults of a certificate that no other formula would mend. */
const FAULTS_OF_THE_FILE = [
  "empty-certificate",
  "lfs-pointer",
  "web-page",
  "damaged-compression",
  "missing-part",
  "unreadable-file",
  "outside-workspace",
];

export class Trial {
  readonly certificate: Candidate;
  readonly attempts: Attempt[] = [];
  /** The pairings still to be tried, the likeliest first. */
  untried: Pairing[];
  readonly #optionsByName: SettableOptions;

  constructor(certificate: Candidate, namesakes: Candidate[], options: SettableOptions) {
    this.certificate = certificate;
    this.untried = namesakes.map((formula) => ({ formula }));
    this.#optionsByName = options;
  }

  /**
   * The attempts that verified it with no `doubt`. There are several only where its folder has several formulas of its
   * name, such as a.cnf and a.cnf.gz.
   */
  get passes(): Attempt[] {
    return this.attempts.filter(({ verdict, doubt }) => verdict.status === "verified" && doubt === undefined);
  }

  get pass(): Attempt | undefined {
    return this.passes[0];
  }

  /** The formulas that its name suggests, and that it fails on. */
  get failedNamesakes(): Candidate[] {
    const held = this.attempts.filter(({ verdict, doubt }) => verdict.status === "verified" && doubt !== VACUOUS);
    const formulas = new Set(this.namesakes.map(({ formula }) => formula));
    return [...formulas].filter((formula) => !held.some((attempt) => attempt.formula === formula));
  }

  /**
   * Whether the formula is in the certificate's folder and has its name. All such formulas are tried, since a gate that
   * pairs by name checks the certificate against each.
   */
  isNamedBeside({ formula, score, outputFormula }: Pairing): boolean {
    return score === undefined && outputFormula === undefined && areBeside(formula, this.certificate);
  }

  get namesakes(): Attempt[] {
    return this.attempts.filter(({ score }) => score === undefined);
  }

  /**
   * The attempt that makes further ones pointless: the certificate itself is damaged, unsupported or past a limit. A
   * proof that is too large to go backward may still pass forward.
   */
  get fatalAttempt(): Attempt | undefined {
    const own = displayPath(this.certificate.path);
    return this.attempts.find(({ verdict: { status, error }, isBackward }) => {
      if (isBackward) return false;
      const blamesCertificate = error?.input?.startsWith(own) ?? true;
      return blamesCertificate && (status === "undecided" || FAULTS_OF_THE_FILE.includes(error?.code ?? ""));
    });
  }

  /**
   * Removes and returns the pairings to try next. Later rounds take more at once, since each round has a fixed cost.
   */
  takeNextPairings(): Pairing[] {
    const guesses = this.attempts.filter(({ score }) => score !== undefined);
    const bytes = guesses.flatMap(({ verdict }) => verdict.inputs).reduce((sum, input) => sum + input.bytes, 0);
    const isSpent = guesses.length >= LEAST_GUESSES && bytes > GUESSING_BYTES && !this.untried[0]?.isBackward;
    if (this.pass || this.fatalAttempt || isSpent) return [];
    const namedBeside = this.untried.findLastIndex((pairing) => this.isNamedBeside(pairing)) + 1;
    return this.untried.splice(0, Math.max(1, namedBeside, this.attempts.length >> 1));
  }

  /**
   * Queues a backward attempt for those forward ones that got furthest before a lemma failed. It reads all of the proof
   * before it can fail, so it is too dear for every guess.
   */
  retryBackward(): void {
    const isRetried = ({ formula }: Attempt): boolean =>
      this.attempts.some((other) => other.isBackward && other.formula === formula);
    this.untried = this.attempts
      .filter((attempt) => mayPassBackward(attempt.verdict) && !isRetried(attempt))
      .sort((a, b) => b.verdict.stats.steps - a.verdict.stats.steps)
      .slice(0, BACKWARD_RETRIES)
      .map(({ formula, score }) => ({ formula, score, isBackward: true }));
  }

  checkOf({ formula, outputFormula, isTransformation, isBackward }: Pairing): Check {
    const check = {
      ...checkOfPair(formula, this.certificate, outputFormula),
      options: { ...this.#optionsByName, ...(isTransformation && { expect: "transformation" }) },
    };
    if (isBackward) return turnedBackward(check);
    const named = certificateFormatNamed(this.certificate.name);
    const mayLackHints = named ? lacksHints(named) : this.#optionsByName.expect === "unsat";
    return mayLackHints ? { ...check, workLimit: Number.MAX_SAFE_INTEGER } : check;
  }

  /** For a pass that might be faster backward. */
  forwardCostOf(pass: Attempt): ForwardCost | undefined {
    const { work, verdict } = pass;
    const isWithoutHints = verdict.inputs.some(({ format }) => lacksHints(format));
    return work !== undefined && isWithoutHints ? { check: this.checkOf(pass), work } : undefined;
  }
}
