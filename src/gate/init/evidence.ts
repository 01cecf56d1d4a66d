// When a check that passes is no evidence of a pairing. A wrong proof of one formula is often a right proof of
// another, as where it was copied, and that must not hide it.

import { checkClaim } from "../../claim/check.ts";
import type { Check } from "../../disk/check.ts";
import { pathFieldsOf } from "../../disk/check.ts";

import { displayPath, openAt } from "../../hosts/node/workspace.ts";
import { splitName } from "../../trusted/input/file-names.ts";
import type { Candidate, Inventory } from "../inventory.ts";
import { remembered } from "../remembered.ts";
import type { Folder } from "../walk.ts";
import { areBeside, type Likeness } from "./likeness.ts";
import type { Attempt, Trial } from "./trial.ts";

/** The certificates that prove each formula, all by their displayed paths. */
type Provers = Map<string, string[]>;

export class Evidence {
  readonly #inventory: Inventory;
  readonly #likeness: Likeness;
  readonly #refutedByAnything = new Map<string, Promise<boolean>>();
  readonly #namedIn = new Map<Folder, Set<Candidate>>();

  constructor(inventory: Inventory, likeness: Likeness) {
    this.#inventory = inventory;
    this.#likeness = likeness;
  }

  /** A pairing that any certificate would pass counts only where the paths speak for it too. */
  async isVacuous(attempt: Attempt, trial: Trial): Promise<boolean> {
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
      const about = { formula: openAt(trial.checkOf(attempt), displayPath(formula.path)) };
      return (await checkClaim({ about, proof: { certificate } })).status === "verified";
    });
  }

  /** Marks the passes that are in doubt, once all trials have ended. `listed` are the checks of the manifests. */
  review(trials: Trial[], listed: Check[]): void {
    const provers: Provers = new Map();
    const passes = trials.flatMap((trial) => trial.passes.map((pass) => trial.checkOf(pass)));
    for (const { formula, certificate = "" } of [...listed, ...passes].map(pathFieldsOf)) {
      if (formula !== undefined) remembered(provers, formula, () => []).push(certificate);
    }
    for (const trial of trials) {
      for (const pass of trial.passes)
        pass.doubt = doubtByName(pass, trial) ?? this.#doubtOfGuess(pass, trial, provers);
    }
  }

  #doubtOfGuess({ formula: found, score, verdict }: Attempt, trial: Trial, provers: Provers): string | undefined {
    if (score === undefined) return undefined;
    const { certificate, attempts } = trial;
    const isRival = (other: string): boolean =>
      other !== displayPath(certificate.path) && splitName(other).extension === splitName(certificate.name).extension;
    const hasRival = provers.get(displayPath(found.path))?.some(isRival);
    // A proof of a larger formula may hold by chance, but it deletes clauses that this one lacks.
    const [oddity] = verdict.warnings;
    if (hasRival && oddity) return `${oddity}, and that formula has another proof`;

    const ties = [areBeside, (a: Candidate, b: Candidate): boolean => this.#likeness.shareNumbers(a, b)];
    const isCloser = (formula: Candidate): boolean =>
      ties.some((tie) => tie(formula, certificate) && !tie(found, certificate));
    const likelier = attempts.find(({ formula, score: own = -Infinity }) => {
      return own > score && !provers.has(displayPath(formula.path)) && (hasRival || isCloser(formula));
    });
    return likelier && `it looks meant for ${displayPath(likelier.formula.path)}, which has no other proof`;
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

/** Between namesakes in other folders the names do not tell, so there the check does. */
function doubtByName(pass: Attempt, { certificate, failedNamesakes }: Trial): string | undefined {
  const isGuess = pass.score !== undefined;
  const outranks = (formula: Candidate): boolean =>
    areBeside(pass.formula, certificate) ? areBeside(formula, certificate) : isGuess;
  const named = failedNamesakes.find(outranks);
  return named && `its name speaks of ${displayPath(named.path)}`;
}
