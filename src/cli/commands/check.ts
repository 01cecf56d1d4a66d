import type { Command } from "commander";
import { CERTIFICATE_TITLES, UsageError } from "../../library/front-end.ts";
import { load, pathsOf } from "../../library/front-end-node.ts";
import type { Outcome } from "../../library/node.ts";
import { checkOne, type OutputFlags } from "../check-one.ts";
import type { ClaimFlags, ShardFlags } from "../claim-arguments.ts";
import { addFieldOptions, addShardOptions, shardSettingsFrom, statedClaim } from "../claim-arguments.ts";
import { addGateOptions, type GateFlags, gateFlagsIn } from "../gate-options.ts";
import { addCheckingOptions, type CheckingFlags, settingsFrom } from "../options.ts";
import { addRemoteOptions, type RemoteFlags, remoteFrom, reportSigner } from "../remote-options.ts";
import { reportOutcome } from "../report.ts";
import { note, say } from "../terminal.ts";

interface CheckFlags extends CheckingFlags, ClaimFlags, ShardFlags, RemoteFlags, OutputFlags, GateFlags {}

const EXAMPLES = `
Examples:
  proofseal check php.cnf php.lrat.xz --expect unsat
  cadical --lrat -q php.cnf - | proofseal check php.cnf -
  proofseal check --problem schur:colors=3,n=14 schur.lrat
  proofseal check base.cnf --cubes cubes.icnf --leaves 'leaf{n}.lrat'
  proofseal check proofs/ --json
  proofseal check . --exclude 'bench/**' --cache ~/.cache/proofseal`;

/** Runs after the check, since whether `--trace` has any effect depends on the format that was detected. */
function warnOfIneffectiveFlags({ verdict }: Outcome, flags: CheckFlags): void {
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
  const settings = { ...(await settingsFrom(flags)), ...shardSettingsFrom(flags), remote: await remoteFrom(flags) };
  const claim = await statedClaim(paths, flags);
  if (!claim) return (await import("../check-directories.ts")).checkNamedDirectories(paths, settings, flags);
  if ((flags.include ?? flags.list) !== undefined) {
    const flag = flags.include ? "--include" : "--list";
    throw new UsageError(`${flag} goes with directories and manifests, not with one FORMULA`);
  }
  if ((flags.envelope ?? flags.emitLrat) !== undefined) {
    const { assertNoOverwrite } = await load.outputFiles();
    const inputs = [...pathsOf({ claim }), flags.signKey, flags.key];
    assertNoOverwrite({ "--envelope": flags.envelope, "--emit-lrat": flags.emitLrat }, inputs);
  }
  const outcome = await checkOne(claim, settings, flags);
  warnOfIneffectiveFlags(outcome, flags);
  if (!flags.json) reportSigner(outcome, flags);
  reportOutcome(outcome, flags);
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .summary("check a certificate, or all that a directory or a manifest holds")
    .usage("FORMULA CERTIFICATE [options]\n       proofseal check [DIRECTORY | MANIFEST]... [options]")
    .argument("[formula]", 'DIMACS, OPB or WCNF; or a directory or proofseal.json (default: ".")')
    .argument("[certificate...]", `${CERTIFICATE_TITLES} ("-" is standard input); or more directories`);
  addCheckingOptions(addRemoteOptions(addGateOptions(addShardOptions(addFieldOptions(command)))))
    .option("--emit-lrat <file>", 'write a verified DRAT proof out as LRAT; "-" is standard output')
    .option("--trace", "print each constraint that a VeriPB proof derives")
    .addHelpText("after", EXAMPLES)
    .action(run);
}
