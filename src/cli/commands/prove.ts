import { constants } from "node:os";
import type { Command } from "commander";
import { parseSubject } from "../../library/front-end.ts";
import { assertNoOverwrite, fromArgument, load, runCheck } from "../../library/front-end-node.ts";
import type { InputFile, ProveRequest } from "../../library/node.ts";
import type { ClaimFlags } from "../claim-arguments.ts";
import { addFieldOptions, asOnCommandLine, graphPathOf } from "../claim-arguments.ts";
import { addCheckingOptions, type CheckingFlags, settingsFrom } from "../options.ts";
import { ProgressBar } from "../progress-bar.ts";
import { reportOutcome } from "../report.ts";
import { say } from "../terminal.ts";

interface ProveFlags extends CheckingFlags, ClaimFlags {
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

async function run(formula: string | undefined, flags: ProveFlags): Promise<void> {
  const settings = await settingsFrom(flags);
  const { problem, encoding } = flags;
  const graph = await graphPathOf(problem);
  const open = (path: string | undefined): InputFile | undefined =>
    path === undefined ? undefined : fromArgument(path);
  const about = parseSubject({ problem, encoding, graph: open(graph), formula: open(formula) }, asOnCommandLine);
  const { keep, solver = process.env.PROOFSEAL_SOLVER || undefined } = flags;
  assertNoOverwrite({ "--envelope": flags.envelope, "--keep": keep }, [formula, graph, flags.signKey]);
  // Dying by the signal itself would skip the handlers that end the solver and remove its files.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
  const { proveBySolver } = await load.solver();
  const bar = new ProgressBar();
  const onSolver: ProveRequest["onSolver"] = (path, format) => {
    bar.clear();
    if (!flags.json) say(`c solver      ${path}${format ? ` (${format})` : ""}`);
  };
  const outcome = await runCheck({}, settings, { onProgress: bar.update }, (_check, options) =>
    proveBySolver(about, { ...options, solver, keep, onSolver }),
  ).finally(() => bar.clear());
  reportOutcome(outcome, flags);
}

export function addProveCommand(program: Command): void {
  const command = program
    .command("prove")
    .summary("run a solver, and check its proof as it is written")
    .usage("FORMULA [options]\n       proofseal prove --problem PROBLEM [options]")
    .argument("[formula]", 'DIMACS, OPB or WCNF; "-" is standard input')
    .option("--solver <command>", "the solver (default: $PROOFSEAL_SOLVER, or cadical, kissat or roundingsat on PATH)")
    .option("--keep <file>", "store the proof or model, if it is verified");
  addCheckingOptions(addFieldOptions(command, "subject")).addHelpText("after", EXAMPLES).action(run);
}
