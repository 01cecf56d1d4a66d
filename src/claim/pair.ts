// One formula and one certificate: chooses the proof system and the engine.

import { CLAUSAL_ADVICE } from "../advice/clausal-advice.ts";
import { openFormula, openInput } from "../advice/open-input.ts";
import { cluesOf, systemFor } from "../advice/systems/index.ts";
import { skipSolverLog } from "../advice/systems/solver-log.ts";
import { parseFormula } from "../trusted/checkers/formula.ts";
import { undecided } from "../trusted/failure.ts";
import type { Input } from "../trusted/input/input.ts";
import type { Source } from "../trusted/input/source.ts";
import { asInputFile } from "../trusted/input/source.ts";
import { assertPinnedFormula } from "../trusted/pin.ts";
import type { Run } from "../trusted/run.ts";
import type { Theorem } from "../trusted/theorem.ts";
import type { InputRole } from "../trusted/verdict/types.ts";
import type { Bytes, CertificateProof } from "./claim.ts";

/** Lists a file among the run's inputs. Files are read in the order in which they are added. */
export function addFile(run: Run, role: InputRole, file: Bytes): Source {
  return run.add(role, asInputFile(role, file));
}

/** Each file is opened only once the one before it is read to its end, so they may share one stream. */
export async function provePair(
  run: Run,
  formulaInput: Input,
  openCertificate: () => Promise<Input>,
  outputFormula?: () => Promise<Input>,
  isForClausal = false,
): Promise<Theorem> {
  const formula = await parseFormula(run, formulaInput, CLAUSAL_ADVICE, isForClausal);
  // `decide` would find a wrong pin too, but only after the whole proof.
  assertPinnedFormula(run);
  const input = await openCertificate();
  if (formula.format === "dimacs") await skipSolverLog(input);
  const clues = cluesOf(run, input);
  const checker = systemFor(formula.format, input, clues)[run.isProving ? "proved" : "fast"];
  if (!checker) throw undecided("unsupported", "the proved engine does not cover this format", { input: input.name });
  return checker(run, formula, { input, clues, outputFormula }, CLAUSAL_ADVICE);
}

/** Lists the proof's files, after the formula. Returns what checks them. */
export function addCertificate(run: Run, proof: CertificateProof<Bytes>): (formula: Input) => Promise<Theorem> {
  const certificate = addFile(run, "certificate", proof.certificate);
  const output = proof.outputFormula === undefined ? undefined : addFile(run, "output-formula", proof.outputFormula);
  return async (formula) => {
    const isForClausal =
      run.isProving &&
      (await (await import("../advice/systems/preview.ts")).isLargeAndClausal(run, formula, certificate));
    return provePair(run, formula, () => openInput(certificate), output && (() => openFormula(output)), isForClausal);
  };
}
