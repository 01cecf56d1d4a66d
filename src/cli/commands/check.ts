import type { Command } from "commander";
import { UsageError } from "../../core/failure.ts";
import type { Outcome, Settings } from "../../node/claim.ts";
import { statOf } from "../../node/files.ts";
import { assertSpares } from "../../node/output-file.ts";
import { checkOne, type ProductFlags } from "../check-one.ts";
import { pathsOf, statedClaim } from "../claim-arguments.ts";
import { addCubeOptions, type CubeFlags, cubeSettingsFrom } from "../cube-options.ts";
import { addCheckingOptions, type CheckingFlags, settingsFrom } from "../options.ts";
import { addProblemOptions, type ProblemFlags } from "../problem-options.ts";
import { ProgressBar } from "../progress-bar.ts";
import { addRemoteOptions, type RemoteFlags, remoteFrom, reportSigner } from "../remote-options.ts";
import { conclude, reportInList } from "../report.ts";

interface CheckFlags extends CheckingFlags, ProblemFlags, CubeFlags, RemoteFlags, ProductFlags {
  outputFormula?: string;
}

const EXAMPLES = `
Examples:
  proofseal check php.cnf php.lrat.xz --expect unsat
  cadical --lrat -q php.cnf - | proofseal check php.cnf -
  proofseal check --problem schur:colors=3,n=14 schur.lrat
  proofseal check base.cnf --cubes cubes.icnf --leaves 'leaf{n}.lrat'
  proofseal check proofs/ --json`;

async function checkAll(path: string, settings: Settings, flags: CheckFlags): Promise<Outcome[]> {
  if (flags.outputFormula ?? flags.emitLrat ?? flags.trace) {
    throw new UsageError("--output-formula, --emit-lrat and --trace go with one FORMULA and its CERTIFICATE");
  }
  if (path === "-" || !(statOf(path).isDirectory() || /\.json$/i.test(path))) {
    throw new UsageError(`${path} is no directory or manifest: give a FORMULA and its CERTIFICATE`);
  }
  const [{ findClaims }, { checkClaims }] = await Promise.all([
    import("../../node/search.ts"),
    import("../../node/check-claims.ts"),
  ]);
  const bar = new ProgressBar();
  const onOutcome = (outcome: Outcome): void => {
    bar.clear();
    if (!flags.json) reportInList(outcome);
  };
  return checkClaims(await findClaims([path]), settings, { onProgress: bar.update, onOutcome });
}

async function run(first: string | undefined, certificate: string | undefined, flags: CheckFlags): Promise<void> {
  const settings = { ...(await settingsFrom(flags)), ...cubeSettingsFrom(flags), remote: await remoteFrom(flags) };
  const claim = await statedClaim(flags, first, certificate);
  if (!claim) return conclude(await checkAll(first ?? ".", settings, flags), flags);
  const inputs = [...pathsOf(claim), flags.signKey, flags.key];
  assertSpares({ "--envelope": flags.envelope, "--emit-lrat": flags.emitLrat }, inputs);
  const outcome = await checkOne(claim, settings, flags);
  if (!flags.json) reportSigner(outcome, flags);
  conclude(outcome, flags);
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .summary("check a certificate, or all that a directory or a manifest holds")
    .usage("FORMULA CERTIFICATE [options]\n       proofseal check [DIRECTORY | MANIFEST] [options]")
    .argument("[formula]", 'DIMACS, OPB or WCNF; or a directory or proofseal.json (default: ".")')
    .argument("[certificate]", 'LRAT, DRAT, GRIT, VeriPB or a model; "-" is standard input');
  addCheckingOptions(addRemoteOptions(addCubeOptions(addProblemOptions(command))))
    .option("--output-formula <file>", "the formula that a VeriPB proof's output section speaks of")
    .option("--emit-lrat <file>", "write a verified DRAT proof out as LRAT")
    .option("--trace", "print each constraint that a VeriPB proof derives")
    .addHelpText("after", EXAMPLES)
    .action(run);
}
