// The attempts to find one certificate's formula.
import type { SettableOptions } from "../../claim/options.ts";
import type { Check } from "../../disk/check.ts";

import { displayPath } from "../../hosts/node/workspace.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";
import type { Candidate } from "../inventory.ts";
import { checkOfPair } from "../pairing.ts";
import { areBeside } from "./formula-ranker.ts";

/**
 * Guessing stops once both this many guesses and this many bytes are used up. A wrong formula mostly fails at the first
 * step, so a guess costs little.
 */
const LEAST_GUESSES = 8;
const GUESSING_BYTES = 32_000_000;

export interface Pairing {
  formula: Candidate;
  /** How likely a guess is. A formula that the certificate's name suggests is no guess, and has no score. */
  score?: number;
  outputFormula?: Candidate;
  isTransformation?: boolean;
}

export interface Attempt extends Pairing {
  verdict: Verdict;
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

  /** The attempt that makes further ones pointless: the certificate itself is damaged, unsupported or past a limit. */
  get fatalAttempt(): Attempt | undefined {
    const own = displayPath(this.certificate.path);
    return this.attempts.find(({ verdict: { status, error } }) => {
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
    if (this.pass || this.fatalAttempt || (guesses.length >= LEAST_GUESSES && bytes > GUESSING_BYTES)) return [];
    const namedBeside = this.untried.findLastIndex((pairing) => this.isNamedBeside(pairing)) + 1;
    return this.untried.splice(0, Math.max(1, namedBeside, this.attempts.length >> 1));
  }

  checkOf({ formula, outputFormula, isTransformation }: Pairing): Check {
    return {
      ...checkOfPair(formula, this.certificate, outputFormula),
      options: { ...this.#optionsByName, ...(isTransformation && { expect: "transformation" }) },
    };
  }
}
