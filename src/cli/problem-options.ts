// `--problem`, for every command that takes a formula.
import { type Command, Option } from "commander";
import type { Claim } from "../disk/check.ts";
import type { ProblemFields } from "../hosts/node/statements-claim.ts";
import { UsageError } from "../trusted/failure.ts";
import { ENCODING_FORMATS, type EncodingFormat } from "../trusted/problems/rules.ts";

export interface ProblemFlags {
  problem?: string;
  encoding?: EncodingFormat;
}

export function addProblemOptions(command: Command): Command {
  const encoding = new Option("--encoding <name>", "which of the problem's encodings is meant");
  return command
    .option("--problem <problem>", 'a built-in problem, such as schur:colors=3,n=14; "encode --help" lists them')
    .addOption(encoding.choices(ENCODING_FORMATS));
}

/** The fields of a claim that the flags set: none without `--problem`. */
export async function problemFields({ problem, encoding }: ProblemFlags): Promise<ProblemFields> {
  if (problem === undefined) {
    if (encoding !== undefined) throw new UsageError("--encoding goes with --problem");
    return {};
  }
  const { parseProblem } = await import("../trusted/problems/spec.ts");
  return { problem, encoding, graph: parseProblem(problem).graphFile };
}

/** The claim of `--problem PROBLEM [FORMULA] CERTIFICATE`, or `undefined` without that flag. */
export async function problemClaim(
  flags: ProblemFlags,
  first: string | undefined,
  second: string | undefined,
): Promise<(Claim & ProblemFields) | undefined> {
  const fields = await problemFields(flags);
  if (fields.problem === undefined) return undefined;
  if (first === undefined)
    throw new UsageError('--problem needs a CERTIFICATE; "proofseal prove" has a solver find one');
  return second === undefined ? { ...fields, certificate: first } : { ...fields, formula: first, certificate: second };
}
