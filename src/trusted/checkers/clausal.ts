// From a CNF formula and a clausal proof or a model to a theorem.

import type { ClausalAdvice } from "../clausal/advice.ts";
import { ClausalChecker } from "../clausal/checker.ts";
import { rejected } from "../failure.ts";
import { fileOf } from "../input/copies.ts";
import { detectFormulaFormat } from "../input/formula-format.ts";
import type { Input } from "../input/input.ts";
import type { ProvedClausalAdvice } from "../proved/clausal-advice.ts";
import type { ClauseWords } from "../proved/clause-words.ts";
import type { Facts, Theorem } from "../theorem.ts";
import { byFastChecker, byProvedChecker } from "../theorem.ts";
import type { ParsedFormula } from "./formula.ts";
import { readAlong, takeContents } from "./formula.ts";
import type { ProvedClauses } from "./proved-clausal.ts";

/** What the checkers of leaves and covers ask of untrusted code. With `proved`, they run the proved engine. */
export interface CubeAdvice {
  clausal: ClausalAdvice;
  proved?: ProvedClausalAdvice;
}

const loadProved = () => import("./proved-clausal.ts");

/** One formula, loaded into the fast checker and, under the proved engine, into the proved one too. */
export interface LoadedClauses {
  fast: ClausalChecker;
  proved?: ProvedClauses;
}

/**
 * Checks a certificate against the loaded formula.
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
  // A leaf or a cover is checked on one thread, since the threads are used to check many leaves at once.
  const use = { mayUseThreads: !facts.lemma, openOutput };
  const kind = proved
    ? await (await loadProved()).confirm(fast, proved, certificate, use)
    : await fast.checkCertificate(certificate, use);
  if (typeof kind !== "string") return byProvedChecker(kind, { ...facts, model });
  const conclusion = kind === "derivable" ? { kind: "transformation" as const, guarantee: kind } : { kind };
  return byFastChecker({ ...facts, conclusion, model });
}

function asOutputFormula(input: Input): Input {
  input.takeWhole("output-formula");
  const format = detectFormulaFormat(input);
  if (format === "dimacs") return input;
  const message = `a clausal proof derives a CNF formula, but this is ${format.toUpperCase()}`;
  throw rejected("format-mismatch", message, { input: input.name });
}

/** With `advice`, by the proved engine. Returns only what the certificate proves; throws a `Failure` otherwise. */
export async function checkClausal(
  formula: ParsedFormula,
  certificate: Input,
  { advice, outputFormula }: { advice?: ProvedClausalAdvice; outputFormula?: () => Promise<Input> } = {},
): Promise<Theorem> {
  const contents = takeContents(formula);
  const { run, record, parsed: fast, attempt } = contents;
  if (!(fast instanceof ClausalChecker)) throw new Error("a clausal certificate is for a CNF formula");
  const facts = { about: record, inputs: [record, fileOf(certificate)] };
  const isProved = advice && attempt && !attempt.isGivenUp;
  let finishOutput: (() => ClauseWords) | undefined;
  const openOutput =
    outputFormula &&
    (async (): Promise<Input> => {
      const input = await outputFormula();
      facts.inputs.push(fileOf(input));
      if (isProved) finishOutput = await readAlong(attempt, input);
      return asOutputFormula(input);
    });
  try {
    const checker = isProved && (await (await loadProved()).checkerFor(attempt, contents, advice));
    const proved = checker ? { run, checker, advice, output: () => finishOutput?.() } : undefined;
    return await checkAgainst({ fast, proved }, certificate, facts, openOutput);
  } finally {
    attempt?.close();
  }
}
