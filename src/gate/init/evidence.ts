// Decides when a check that passes does not show that the certificate was meant for that formula. A wrong proof of one
// formula is often a right proof of another, for example if it was copied, and pairing it with the other would hide the
// mistake.

import { checkClaim } from "../../claim/check.ts";
import type { Check } from "../../disk/check.ts";
import { pathFieldsOf } from "../../disk/check.ts";

import { displayPath, openAt } from "../../hosts/node/workspace.ts";
import { splitName } from "../../trusted/input/file-names.ts";
import { getOrCompute } from "../get-or-compute.ts";
import type { Candidate, Inventory } from "../inventory.ts";
import type { Folder } from "../walk.ts";
import { lacksHints } from "./backward.ts";
import { areBeside, type FormulaRanker } from "./formula-ranker.ts";
import type { Attempt, Trial } from "./trial.ts";

/** The certificates that prove each formula, all by their displayed paths. */
type CertificatesByFormula = Map<string, string[]>;

export class Evidence {
  readonly #inventory: Inventory;
  readonly #ranker: FormulaRanker;
  readonly #refutedByAnything = new Map<string, Promise<boolean>>();
  readonly #namedIn = new Map<Folder, Set<Candidate>>();

  constructor(inventory: Inventory, ranker: FormulaRanker) {
    this.#inventory = inventory;
    this.#ranker = ranker;
  }

  /**
   * Whether the pass shows nothing: an empty proof would refute this formula too, and the two paths give no good reason
   * to pair them.
   */
  async isVacuous(attempt: Attempt, trial: Trial): Promise<boolean> {
    const { formula, score, verdict } = attempt;
    const [isNamed, isBeside] = [score === undefined, areBeside(formula, trial.certificate)];
    if ((isNamed && isBeside) || verdict.conclusion?.kind !== "unsat") return false;
    const format = verdict.inputs.find(({ role }) => role === "certificate")?.format;
    if (format === "veripb") return false;
    const isLikeliest = trial.attempts.every((earlier) => earlier.score === score);
    const isNear = isNamed || isBeside || this.#ranker.shareNumbers(formula, trial.certificate);
    if (isLikeliest && isNear && !this.#hasNamesake(formula)) return false;
    // An empty proof without hints passes if propagation refutes the formula. A proof with hints has to name the conflict
    // itself, so an empty one passes only if the formula has the empty clause.
    const certificate = lacksHints(format)
      ? { name: "none.drat", data: "0\n" }
      : { name: "none.lrat", data: "1 d 0\n" };
    return getOrCompute(this.#refutedByAnything, `${certificate.name} ${formula.path}`, async () => {
      const about = { formula: openAt(trial.checkOf(attempt), displayPath(formula.path)) };
      return (await checkClaim({ about, proof: { certificate } })).status === "verified";
    });
  }

  /** Marks the passes that are in doubt, once all trials have ended. `listed` are the checks of the manifests. */
  review(trials: Trial[], listed: Check[]): void {
    const certificatesOf: CertificatesByFormula = new Map();
    const passes = trials.flatMap((trial) => trial.passes.map((pass) => trial.checkOf(pass)));
    for (const { formula, certificate = "" } of [...listed, ...passes].map(pathFieldsOf)) {
      if (formula !== undefined) getOrCompute(certificatesOf, formula, () => []).push(certificate);
    }
    for (const trial of trials) {
      for (const pass of trial.passes)
        pass.doubt = doubtByName(pass, trial) ?? this.#doubtOfGuess(pass, trial, certificatesOf);
    }
  }

  #doubtOfGuess(
    { formula: found, score, verdict }: Attempt,
    trial: Trial,
    certificatesOf: CertificatesByFormula,
  ): string | undefined {
    if (score === undefined) return undefined;
    const { certificate, attempts } = trial;
    const isRival = (other: string): boolean =>
      other !== displayPath(certificate.path) && splitName(other).extension === splitName(certificate.name).extension;
    const hasRival = certificatesOf.get(displayPath(found.path))?.some(isRival);
    // A proof of a larger formula may hold by chance, but it deletes clauses that this one lacks.
    const [warning] = verdict.warnings;
    if (hasRival && warning) return `${warning}, and that formula has another proof`;

    const relations = [areBeside, (a: Candidate, b: Candidate): boolean => this.#ranker.shareNumbers(a, b)];
    const isCloser = (formula: Candidate): boolean =>
      relations.some((areRelated) => areRelated(formula, certificate) && !areRelated(found, certificate));
    const likelier = attempts.find(({ formula, score: own = -Infinity }) => {
      return own > score && !certificatesOf.has(displayPath(formula.path)) && (hasRival || isCloser(formula));
    });
    return likelier && `it looks meant for ${displayPath(likelier.formula.path)}, which has no other proof`;
  }

  /** Whether a certificate beside it is named after it. */
  #hasNamesake(formula: Candidate): boolean {
    const named = getOrCompute(this.#namedIn, formula.folder, (folder) => {
      const certificates = this.#inventory.candidatesIn(folder).filter(({ nameClass }) => nameClass === "certificate");
      return new Set(certificates.flatMap((file) => this.#inventory.namesakesOf(file)));
    });
    return named.has(formula);
  }
}

/**
 * Doubts a pass if the certificate fails on a formula that its name suggests more strongly. Of formulas with its name
 * in other folders none is the likelier, so there the one that passes is taken.
 */
function doubtByName(pass: Attempt, { certificate, failedNamesakes }: Trial): string | undefined {
  const isGuess = pass.score !== undefined;
  const outranks = (formula: Candidate): boolean =>
    areBeside(pass.formula, certificate) ? areBeside(formula, certificate) : isGuess;
  const named = failedNamesakes.find(outranks);
  return named && `its name speaks of ${displayPath(named.path)}`;
}
