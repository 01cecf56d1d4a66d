import { existsSync, statSync } from "node:fs";
import { constants } from "node:os";
import type { Command } from "commander";
import { checkClaim } from "../../disk/run-check.ts";
import { fromArgument, fromFile } from "../../hosts/node/files.ts";
import { assertSpares, assertWritable } from "../../hosts/node/output-file.ts";
import type { ProveRequest } from "../../solve/prove.ts";
import { UsageError } from "../../trusted/failure.ts";
import { addCheckingOptions, type CheckingFlags, settingsFrom } from "../options.ts";
import { addProblemOptions, type ProblemFlags, problemFields } from "../problem-options.ts";
import { ProgressBar } from "../progress-bar.ts";
import { conclude } from "../report.ts";
import { say } from "../terminal.ts";

interface ProveFlags extends CheckingFlags, ProblemFlags {
  solver?: string;
  keep?: string;
}

const EXAMPLES = `
The solver's command is split at blanks, with quotes to group, and goes through no shell. The paths of the formula
and the proof are added at its end, or stand for {formula} and {proof}. --format says what the solver is to write.

Examples:
  proofseal prove php.cnf.xz --keep php.lrat
  proofseal prove --problem ramsey:s=3,t=4,n=9
  proofseal prove knapsack.opb --solver "my-solver --proof={proof} {formula}"`;

function assertKeepable(keep: string): void {
  if (/\.(gz|xz|zstd?|bz2)$/i.test(keep))
    throw new UsageError("--keep stores the solver's own bytes: compress the file afterwards");
  if (keep === "-" || (existsSync(keep) && !statSync(keep).isFile()))
    throw new UsageError("--keep takes a regular file");
  assertWritable(keep);
}

async function taskOf(
  formula: string | undefined,
  flags: ProveFlags,
): Promise<{ task: ProveRequest["task"]; path?: string }> {
  const { problem, graph, encoding } = await problemFields(flags);
  if (problem === undefined && formula !== undefined)
    return { task: { formula: fromArgument(formula) }, path: formula };
  if (problem === undefined || formula !== undefined) throw new UsageError("give either a FORMULA or --problem");
  return { task: { problem, encoding, graph: graph === undefined ? undefined : fromFile(graph) }, path: graph };
}

async function run(formula: string | undefined, flags: ProveFlags): Promise<void> {
  const settings = await settingsFrom(flags);
  const { task, path } = await taskOf(formula, flags);
  const { keep, solver = process.env.PROOFSEAL_SOLVER || undefined } = flags;
  if (keep !== undefined) assertKeepable(keep);
  assertSpares({ "--envelope": flags.envelope, "--keep": keep }, [path, flags.signKey]);
  // Dying by the signal itself would skip the handlers that end the solver and remove its files.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
  const { prove } = await import("../../solve/prove.ts");
  const bar = new ProgressBar();
  const onSolver: ProveRequest["onSolver"] = (command, format) => {
    bar.clear();
    if (!flags.json) say(`c solver      ${command.path}${format ? ` (${format})` : ""}`);
  };
  const outcome = await checkClaim({}, settings, { onProgress: bar.update }, (_claim, options) =>
    prove({ ...options, task, solver, keep, onSolver }),
  ).finally(() => bar.clear());
  conclude(outcome, flags);
}

export function addProveCommand(program: Command): void {
  const command = program
    .command("prove")
    .summary("run a solver, and check its proof as it is written")
    .usage("FORMULA [options]\n       proofseal prove --problem PROBLEM [options]")
    .argument("[formula]", 'DIMACS, OPB or WCNF; "-" is standard input')
    .option("--solver <command>", "the solver (default: $PROOFSEAL_SOLVER, or cadical, kissat or roundingsat on PATH)")
    .option("--keep <file>", "store the proof or model, if it is verified");
  addCheckingOptions(addProblemOptions(command)).addHelpText("after", EXAMPLES).action(run);
}
