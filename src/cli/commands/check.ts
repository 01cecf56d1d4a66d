import type { Command } from "commander";
import { type Outcome, pathsOf } from "../../disk/check.ts";
import { assertSpares } from "../../hosts/node/output-file.ts";
import { UsageError } from "../../trusted/failure.ts";
import { checkOne, type ProductFlags } from "../check-one.ts";
import { areSearched, statedClaim } from "../claim-arguments.ts";
import { addCubeOptions, type CubeFlags, cubeSettingsFrom } from "../cube-options.ts";
import { addGateOptions, type GateFlags, gateFlagsIn } from "../gate-options.ts";
import { addCheckingOptions, type CheckingFlags, settingsFrom } from "../options.ts";
import { addProblemOptions, type ProblemFlags } from "../problem-options.ts";
import { addRemoteOptions, type RemoteFlags, remoteFrom, reportSigner } from "../remote-options.ts";
import { conclude } from "../report.ts";
import { note, say } from "../terminal.ts";

interface CheckFlags extends CheckingFlags, ProblemFlags, CubeFlags, RemoteFlags, ProductFlags, GateFlags {
  outputFormula?: string;
}

const EXAMPLES = `
Examples:
  proofseal check php.cnf php.lrat.xz --expect unsat
  cadical --lrat -q php.cnf - | proofseal check php.cnf -
  proofseal check --problem schur:colors=3,n=14 schur.lrat
  proofseal check base.cnf --cubes cubes.icnf --leaves 'leaf{n}.lrat'
  proofseal check proofs/ --json
  proofseal check . --exclude 'bench/**' --cache ~/.cache/proofseal`;

/** A pair's flags are known to have been of no use only once its format is. */
function warnOfIdleFlags({ verdict }: Outcome, flags: CheckFlags): void {
  const warn = (text: string): void => (flags.json ? note : say)(`c warning: ${text}`);
  for (const flag of gateFlagsIn(flags)) warn(`${flag} does nothing here: it is for directories and manifests`);
  const formats = verdict.inputs
    .filter(({ role }) => role === "certificate" || role === "leaves")
    .map(({ format }) => format);
  if (flags.trace && formats.length > 0 && !formats.some((format) => format === "veripb" || format === "unknown")) {
    warn(`--trace does nothing here: it is for VeriPB proofs, and the format is ${formats[0]}`);
  }
}

async function run(first: string | undefined, others: string[], flags: CheckFlags): Promise<void> {
  const paths = first === undefined ? [] : [first, ...others];
  const settings = { ...(await settingsFrom(flags)), ...cubeSettingsFrom(flags), remote: await remoteFrom(flags) };
  const isStated =
    (flags.problem ?? flags.encoding ?? flags.cubes ?? flags.leaves ?? flags.cover ?? flags.cubeUnits) !== undefined;
  if (isStated && others.length > 1)
    throw new UsageError(`too many arguments: drop ${others[1]}, and put a pattern in quotes`);
  const claim = !isStated && areSearched(paths) ? undefined : await statedClaim(flags, first, others[0]);
  if (!claim) return (await import("../check-directories.ts")).checkDirectories(paths, settings, flags);
  if (flags.include) throw new UsageError("--include goes with directories and manifests, not with one FORMULA");
  const inputs = [...pathsOf(claim), flags.signKey, flags.key];
  assertSpares({ "--envelope": flags.envelope, "--emit-lrat": flags.emitLrat }, inputs);
  const outcome = await checkOne(claim, settings, flags);
  warnOfIdleFlags(outcome, flags);
  if (!flags.json) reportSigner(outcome, flags);
  conclude(outcome, flags);
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .summary("check a certificate, or all that a directory or a manifest holds")
    .usage("FORMULA CERTIFICATE [options]\n       proofseal check [DIRECTORY | MANIFEST]... [options]")
    .argument("[formula]", 'DIMACS, OPB or WCNF; or a directory or proofseal.json (default: ".")')
    .argument("[certificate...]", 'LRAT, DRAT, GRIT, VeriPB or a model ("-" is standard input); or more directories');
  addCheckingOptions(addRemoteOptions(addCubeOptions(addGateOptions(addProblemOptions(command)))))
    .option("--output-formula <file>", "the formula that a VeriPB proof's output section speaks of")
    .option("--emit-lrat <file>", "write a verified DRAT proof out as LRAT")
    .option("--trace", "print each constraint that a VeriPB proof derives")
    .addHelpText("after", EXAMPLES)
    .action(run);
}
