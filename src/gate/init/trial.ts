// The tries to find one certificate's formula.
import type { SettableOptions } from "../../claim/options.ts";
import type { Check } from "../../disk/check.ts";

import { displayPath } from "../../hosts/node/workspace.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";
import type { Candidate } from "../inventory.ts";
import { checkOfPair } from "../pairing.ts";
import { areBeside } from "./likeness.ts";

/** Guessing goes on until both of these are spent. A wrong formula mostly fails at the first step, which costs little. */
const LEAST_GUESSES = 8;
const GUESSING_BYTES = 32_000_000;

export interface Option {
  formula: Candidate;
  /** How likely it is. A formula that the certificate's name speaks of has none. */
  score?: number;
  outputFormula?: Candidate;
  isTransformation?: boolean;
}

export interface Attempt extends Option {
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
  /** The likeliest first. */
  options: Option[];
  readonly #optionsByName: SettableOptions;

  constructor(certificate: Candidate, namesakes: Candidate[], options: SettableOptions) {
    this.certificate = certificate;
    this.options = namesakes.map((formula) => ({ formula }));
    this.#optionsByName = options;
  }

  /** The attempts that verified it beyond doubt. Only namesakes beside it, such as a.cnf and a.cnf.gz, give several. */
  get passes(): Attempt[] {
    return this.attempts.filter(({ verdict, doubt }) => verdict.status === "verified" && doubt === undefined);
  }

  get pass(): Attempt | undefined {
    return this.passes[0];
  }

  /** The formulas that its name speaks of, and that it does not hold for. */
  get failedNamesakes(): Candidate[] {
    const held = this.attempts.filter(({ verdict, doubt }) => verdict.status === "verified" && doubt !== VACUOUS);
    const formulas = new Set(this.namesakes.map(({ formula }) => formula));
    return [...formulas].filter((formula) => !held.some((attempt) => attempt.formula === formula));
  }

  /** As where files are paired by name, it must hold for every formula that is so. */
  isNamedBeside({ formula, score, outputFormula }: Option): boolean {
    return score === undefined && outputFormula === undefined && areBeside(formula, this.certificate);
  }

  get namesakes(): Attempt[] {
    return this.attempts.filter(({ score }) => score === undefined);
  }

  /** The attempt that shows the certificate to be of no use with any formula, or too much for this run. */
  get hindrance(): Attempt | undefined {
    const own = displayPath(this.certificate.path);
    return this.attempts.find(({ verdict: { status, error } }) => {
      const blamesCertificate = error?.input?.startsWith(own) ?? true;
      return blamesCertificate && (status === "undecided" || FAULTS_OF_THE_FILE.includes(error?.code ?? ""));
    });
  }

  /** Takes the options to try next: more at once as the tries go on, since each round has a cost of its own. */
  takeOptions(): Option[] {
    const guesses = this.attempts.filter(({ score }) => score !== undefined);
    const bytes = guesses.flatMap(({ verdict }) => verdict.inputs).reduce((sum, input) => sum + input.bytes, 0);
    if (this.pass || this.hindrance || (guesses.length >= LEAST_GUESSES && bytes > GUESSING_BYTES)) return [];
    const namedBeside = this.options.findLastIndex((option) => this.isNamedBeside(option)) + 1;
    return this.options.splice(0, Math.max(1, namedBeside, this.attempts.length >> 1));
  }

  checkOf({ formula, outputFormula, isTransformation }: Option): Check {
    return {
      ...checkOfPair(formula, this.certificate, outputFormula),
      options: { ...this.#optionsByName, ...(isTransformation && { expect: "transformation" }) },
    };
  }
}
