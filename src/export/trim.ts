// Writes the steps of a clausal proof that its refutation needs. The verdict rests on the very bytes that are written.

import { TrimmedProof, trimProof } from "../advice/backward/trimmed-proof.ts";
import { CLAUSAL_ADVICE } from "../advice/clausal-advice.ts";
import { openFormula, openInput } from "../advice/open-input.ts";
import { CLAUSAL, clausalAdviser } from "../advice/systems/clausal.ts";
import { cluesOf, systemFor } from "../advice/systems/index.ts";
import { skipSolverLog } from "../advice/systems/solver-log.ts";
import { decideWith } from "../claim/check.ts";
import type { Bytes } from "../claim/claim.ts";
import type { CheckOptions } from "../claim/options.ts";
import { addFile } from "../claim/pair.ts";
import { checkClausal } from "../trusted/checkers/clausal.ts";
import { parseFormula } from "../trusted/checkers/formula.ts";
import type { ClausalAdvice, Substitute, UnreadProof } from "../trusted/clausal/advice.ts";
import { isModel } from "../trusted/clausal/reading.ts";
import { StepCursor } from "../trusted/clausal/steps.ts";
import { triesProved } from "../trusted/engine-choice.ts";
import { undecided } from "../trusted/failure.ts";
import type { Run } from "../trusted/run.ts";
import type { Verdict } from "../trusted/verdict/types.ts";

/** Gets a file in pieces, each valid during the call only. They are of no use unless the verdict is `verified`. */
export type PieceSink = (bytes: Uint8Array, run: Run) => void;

export interface TrimTask {
  formula: Bytes;
  certificate: Bytes;
  binary?: boolean;
  onProof: PieceSink;
  /** For the formula's clauses that the trimmed proof rests on, as DIMACS. */
  onCore?: PieceSink;
}

/** What is left of a proof. */
export interface TrimSizes {
  format: string;
  bytes: number;
  lemmas: number;
  /** Of the formula's. */
  clauses: number;
}

function countNeeded(trimmed: TrimmedProof, clauses: number): number {
  let count = 0;
  for (let number = 1; number <= clauses; number++) count += Number(trimmed.needs(number));
  return count;
}

function writeCore({ run, formula }: UnreadProof, trimmed: TrimmedProof, count: number, write: PieceSink): void {
  const encoder = new TextEncoder();
  write(encoder.encode(`p cnf ${run.stats.variables} ${count}\n`), run);
  let number = 0;
  for (const batch of formula()) {
    let text = "";
    for (const step = new StepCursor(batch); step.advance(); ) {
      if (trimmed.needs(++number)) text += `${[...step.literals, 0].join(" ")}\n`;
    }
    write(encoder.encode(text), run);
  }
}

async function writeWhileChecked(proof: UnreadProof, task: TrimTask, sizes: TrimSizes): Promise<Substitute> {
  const { run } = proof;
  const trimmed = await trimProof(proof, task.binary ?? false);
  if (!(trimmed instanceof TrimmedProof)) return trimmed;
  const { reading, isDerivation, lemmas } = trimmed;
  Object.assign(sizes, { format: reading.format, lemmas, clauses: countNeeded(trimmed, run.stats.clauses) });
  if (task.onCore) writeCore(proof, trimmed, sizes.clauses, task.onCore);
  const read = async (): Promise<Uint8Array | undefined> => {
    const piece = await trimmed.read();
    sizes.bytes += piece?.length ?? 0;
    if (piece) task.onProof(piece, run);
    return piece;
  };
  return { reading, isDerivation, read, close: () => trimmed.close() };
}

/** The sizes come only with `verified`. */
export async function trimClausal(
  task: TrimTask,
  options: CheckOptions,
): Promise<{ verdict: Verdict; sizes?: TrimSizes }> {
  const sizes = { format: "lrat", bytes: 0, lemmas: 0, clauses: 0 };
  const advice: ClausalAdvice = {
    ...CLAUSAL_ADVICE,
    substitute: async (proof) => (isModel(proof.reading) ? undefined : writeWhileChecked(proof, task, sizes)),
  };
  const verdict = await decideWith({ ...options, expect: "unsat" }, async (run) => {
    const sources = [addFile(run, "formula", task.formula), addFile(run, "certificate", task.certificate)];
    const formula = await parseFormula(run, await openFormula(sources[0]), advice);
    const input = await openInput(sources[1]);
    await skipSolverLog(input);
    if (systemFor(formula.format, input, cluesOf(run, input)) !== CLAUSAL) {
      throw undecided("unsupported", "only a clausal proof of a CNF formula can be trimmed", { input: input.name });
    }
    return checkClausal(formula, input, { advice: triesProved(options) ? await clausalAdviser() : undefined });
  });
  return verdict.status === "verified" ? { verdict, sizes } : { verdict };
}

/** Holds a file in memory, within the check's limit. */
export function keepingIn(pieces: Uint8Array[]): PieceSink {
  return (bytes, run) => {
    run.reserve(bytes.length);
    pieces.push(bytes.slice());
  };
}
