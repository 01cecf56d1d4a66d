// From a CNF formula and a clausal proof or a model to a theorem.

import type { Budget } from "../budget.ts";
import type { ClausalAdvice } from "../clausal/advice.ts";
import { ClausalChecker } from "../clausal/checker.ts";
import { rejected, undecided } from "../failure.ts";
import { fileOf } from "../input/copies.ts";
import { detectFormulaFormat } from "../input/formula-format.ts";
import type { Input } from "../input/input.ts";
import type { ProvedClausalChecker } from "../proved/clausal-checker.ts";
import type { Facts, Theorem } from "../theorem.ts";
import { byExtractedChecker, byFastChecker } from "../theorem.ts";
import type { ParsedFormula } from "./formula.ts";
import { takeContents, textOf } from "./formula.ts";

/** Passes steps on to the extracted checker, in its numbering. It is not trusted. */
export interface StepAdviser {
  /** A batch (see steps.ts) that the fast checker has accepted, valid until this resolves. DRAT arrives as LRAT. */
  takeSteps(batch: Int32Array): Promise<void>;
  close(): void;
}

export type AdviseClausal = (budget: Budget, checker: ProvedClausalChecker) => StepAdviser;

/** What the checkers of leaves and covers ask of untrusted code. With `proved`, they run the proved engine. */
export interface CubeAdvice {
  clausal: ClausalAdvice;
  proved?: AdviseClausal;
}

/** One formula, loaded into the fast checker and, under the proved engine, into the extracted one too. */
export interface LoadedClauses {
  fast: ClausalChecker;
  proved?: { checker: ProvedClausalChecker; adviser: StepAdviser };
}

/**
 * Checks a certificate against the loaded formula. Under the proved engine the fast checker only supplies steps to the
 * extracted one, and the theorem's conclusion is the one that the extracted checker confirms.
 *
 * @package
 */
export async function checkAgainst(
  { fast, proved }: LoadedClauses,
  certificate: Input,
  facts: Omit<Facts, "conclusion">,
  openOutput?: () => Promise<Input>,
): Promise<Theorem> {
  certificate.assertRole(facts.lemma === "cover" ? "cover" : "certificate");
  const model = (variable: number): boolean | undefined => fast.valueOf(variable);
  if (!proved) {
    // A leaf or a cover is checked on one thread, since the threads are used to check many leaves at once.
    const kind = await fast.checkCertificate(certificate, { mayUseThreads: !facts.lemma, openOutput });
    const conclusion = kind === "derivable" ? { kind: "transformation" as const, guarantee: kind } : { kind };
    return byFastChecker({ ...facts, conclusion, model });
  }
  const { checker, adviser } = proved;
  try {
    const kind = await fast.checkCertificate(certificate, { onSteps: (batch) => adviser.takeSteps(batch), openOutput });
    if (kind === "derivable") {
      const message = "the proved engine does not cover derivations: use --engine fast";
      throw undecided("unsupported", message, { input: certificate.name });
    }
    return byExtractedChecker(checker.confirm(kind), { ...facts, model });
  } finally {
    checker.close();
    adviser.close();
  }
}

function asOutputFormula(input: Input): Input {
  input.takeWhole("output-formula");
  const format = detectFormulaFormat(input);
  if (format === "dimacs") return input;
  const message = `a clausal proof derives a CNF formula, but this is ${format.toUpperCase()}`;
  throw rejected("format-mismatch", message, { input: input.name });
}

/** With `advise`, by the proved engine. Returns only what the certificate proves; throws a `Failure` otherwise. */
export async function checkClausal(
  formula: ParsedFormula,
  certificate: Input,
  { advise, outputFormula }: { advise?: AdviseClausal; outputFormula?: () => Promise<Input> } = {},
): Promise<Theorem> {
  const { run, record, parsed: fast, attempt, text } = takeContents(formula);
  if (!(fast instanceof ClausalChecker)) throw new Error("a clausal certificate is for a CNF formula");
  const facts = { about: record, inputs: [record, fileOf(certificate)] };
  const openOutput =
    outputFormula &&
    (async (): Promise<Input> => {
      const input = await outputFormula();
      facts.inputs.push(fileOf(input));
      return asOutputFormula(input);
    });
  if (!advise || attempt?.isGivenUp) return checkAgainst({ fast }, certificate, facts, openOutput);
  attempt?.commit();
  const { ProvedFormula } = await import("../proved/clausal-formula.ts");
  const checker = (await ProvedFormula.read(attempt ?? run, textOf({ text }), true)).checker();
  return checkAgainst({ fast, proved: { checker, adviser: advise(run, checker) } }, certificate, facts, openOutput);
}
