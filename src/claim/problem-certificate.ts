// Checks one certificate against the encoding of a problem that it is meant for.

import { cluesOf } from "../advice/systems/index.ts";
import { mayBeModel } from "../advice/systems/may-be-model.ts";
import { skipSolverLog } from "../advice/systems/solver-log.ts";
import type { FormatClues } from "../advice/systems/system.ts";
import {
  declaredConstraints,
  hasVeripbHeader,
  isPseudoBooleanSolution,
  isVeripbProof,
  namesVariables,
} from "../advice/systems/veripb.ts";
import type { ProblemInstance } from "../trusted/composition/problem.ts";
import { Failure, undecided } from "../trusted/failure.ts";
import { openDerived } from "../trusted/input/derived.ts";
import type { Input } from "../trusted/input/input.ts";
import { Replay } from "../trusted/input/second-reading.ts";
import type { EncodingFormat } from "../trusted/problems/encoding-format.ts";
import type { Run } from "../trusted/run.ts";
import type { Model, Theorem } from "../trusted/theorem.ts";
import { factsOf } from "../trusted/theorem.ts";
import { checkpoint } from "./checkpoint.ts";
import { provePair } from "./pair.ts";
import type { PosedProblem } from "./posed-problem.ts";

/** The encodings that a certificate may be of, the likelier first. */
export function likelyEncodings(instance: ProblemInstance, certificate: Input, clues: FormatClues): EncodingFormat[] {
  if (!isVeripbProof(certificate, clues)) return [isPseudoBooleanSolution(certificate, clues) ? "opb" : "cnf"];
  const declared = declaredConstraints(certificate);
  const fitting = (["opb", "cnf"] as const).filter((encoding) => {
    try {
      const { constraints, equalities } = instance.sizeOf(encoding);
      return declared === undefined || declared === constraints + (encoding === "opb" ? equalities : 0);
    } catch (error) {
      if (error instanceof Failure) return false;
      throw error;
    }
  });
  return fitting.length > 0 ? fitting : ["opb"];
}

/** Returns only what the certificate proves of the problem; throws a `Failure` otherwise. */
export async function proveByCertificate(run: Run, problem: PosedProblem, certificate: Input): Promise<Theorem> {
  const { instance, encoding } = problem;
  const against = async (format: EncodingFormat, open: () => Promise<Input>): Promise<Theorem> => {
    const theorem = await problem.withEncoding(format, certificate.record, (formula) => provePair(run, formula, open));
    const { conclusion, model } = factsOf(theorem);
    if (conclusion.kind === "sat" && hasVeripbHeader(certificate) && model?.(1) === undefined) {
      const message = "the proof solves only what it has turned the formula into: give a model of the formula";
      throw undecided("unsupported", message);
    }
    return instance.byEncoding(theorem);
  };
  // A solver's log may fill the prefix with comments before its model shows which encoding it is of.
  if (!hasVeripbHeader(certificate)) await skipSolverLog(certificate);
  const clues = cluesOf(run, certificate);
  const [first, second] = encoding ? [encoding] : likelyEncodings(instance, certificate, clues);
  try {
    if (!second && !mayBeModel(certificate, clues)) return await against(first, async () => certificate);
    const replay = new Replay(run, certificate);
    const undo = checkpoint(run);
    try {
      return await replay.read((open) => against(first, open));
    } catch (error) {
      if (!(error instanceof Failure) || error.status !== "rejected" || !replay.canRestart) throw error;
      undo();
      // Either encoding has a model exactly when the object exists, so a proof may be of whichever it fits.
      if (second)
        return await replay.read((open) => against(second, open)).catch((other) => throwLaterFailure(error, other));
      if (certificate.record.format !== "model") throw error;
      return await replay.read((open) =>
        proveByWitnessAlone(run, problem, { certificate, format: first, open }, error),
      );
    }
  } catch (error) {
    throw error instanceof Failure && error.detail.input === undefined ? error.at({ input: certificate.name }) : error;
  }
}

/**
 * The proof has failed on both encodings. Throws the failure at the later line, since the proof was probably written
 * for the encoding on which it got further.
 */
function throwLaterFailure(first: Failure, second: unknown): never {
  const isFurther = !(second instanceof Failure) || second.status !== "rejected";
  throw isFurther || (second.detail.line ?? 0) > (first.detail.line ?? 0) ? second : first;
}

/**
 * For a model that does not satisfy the encoding. The object that it describes, such as a coloring, is checked
 * directly, which says in the problem's terms what is wrong. If nothing is, and the model only leaves auxiliary
 * variables unassigned, such as a counter's, then the object alone proves that the problem is solvable.
 */
async function proveByWitnessAlone(
  run: Run,
  { instance, listed }: PosedProblem,
  { certificate, format, open }: { certificate: Input; format: EncodingFormat; open: () => Promise<Input> },
  failure: Failure,
): Promise<Theorem> {
  if (!/-not-satisfied$/.test(failure.detail.code)) throw failure;
  const { variables } = instance.sizeOf(format);
  const formula = await openDerived(run, "formula", { name: "no constraints", data: `p cnf ${variables} 0\n` });
  const read = await provePair(run, formula, open);
  const { model } = factsOf(read);
  if (!model) throw failure;
  await instance.assertWitness(model);
  // The object alone is not enough with a formula file or the proved engine, since both promise a model of the formula.
  // Nor is it if the model assigns every variable, since that model is simply wrong.
  if (!listed || run.options.engine === "proved" || isWhole(certificate, model, variables)) throw failure;
  const warning = "the model leaves variables open that the encoding needs, so only the direct check has judged it";
  run.warn("partial-model", warning);
  if (run.isProving) run.fallBack("the proved engine needs a model of the whole encoding");
  return instance.byWitnessAlone(read, listed);
}

function isWhole(certificate: Input, model: Model, variables: number): boolean {
  // The pseudo-Boolean reader takes an open variable for false, so the names are counted.
  if (namesVariables(certificate)) return new Set(certificate.prefixText.match(/x\d+/g)).size >= variables;
  for (let variable = 1; variable <= variables; variable++) if (model(variable) === undefined) return false;
  return true;
}
