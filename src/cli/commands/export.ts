import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import { type Claim, storedPathsOf } from "../../disk/check.ts";
import { checkClaim } from "../../disk/run-check.ts";
import { distributed } from "../../hosts/node/distribution.ts";
import { statOf } from "../../hosts/node/files.ts";
import { assertSpares, OutputFile } from "../../hosts/node/output-file.ts";
import { Budget } from "../../trusted/budget.ts";
import { UsageError } from "../../trusted/failure.ts";
import { type Recorder, recordedBy } from "../../trusted/proved/recorder.ts";
import { quote } from "../../trusted/text.ts";
import { describePlace, titleOf } from "../../trusted/verdict/describe.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";
import { statedClaim } from "../claim-arguments.ts";
import { addCubeOptions, type CubeFlags } from "../cube-options.ts";
import { EXIT_CODES } from "../exit.ts";
import { addCheckingOptions, type CheckingFlags, settingsFrom } from "../options.ts";
import { addProblemOptions, type ProblemFlags } from "../problem-options.ts";
import { ProgressBar } from "../progress-bar.ts";
import { conclude } from "../report.ts";
import { complain, emit, note } from "../terminal.ts";

interface ExportFlags extends CheckingFlags, ProblemFlags, CubeFlags {
  out?: string;
  name?: string;
}

const FORMS = [
  "FORMULA CERTIFICATE",
  "FORMULA --cubes FILE --leaves PATTERN",
  "--problem PROBLEM CERTIFICATE",
  "DIRECTORY | MANIFEST",
];
/** Of `check`'s options, those that an export has no use for. */
const IDLE_OPTIONS = ["--shard", "--journal", "--engine", "--threads"];
const EXAMPLES = `
Examples:
  proofseal export --coq php.cnf php.lrat --out Php.v
  proofseal export --coq --problem langford:n=6 langford6.lrat --out Langford6.v
  proofseal export --coq proofs/proofseal.json --name adder > Adder.v`;

function assertMeaningful({ out, json, envelope, engine, shard, journal }: ExportFlags): void {
  if (out === undefined && (json || envelope !== undefined)) {
    throw new UsageError("--json and --envelope go with --out, since the Coq file takes the place of the verdict");
  }
  if (engine === "fast") throw new UsageError("an export always runs the proved engine");
  if ((shard ?? journal) !== undefined) throw new UsageError("a theorem needs every leaf: drop --shard and --journal");
  // Coq takes a file's name for that of its module.
  if (out?.endsWith(".v") && !/^[\p{L}_][\p{L}\d_']*\.v$/u.test(basename(out))) {
    throw new UsageError(`Coq will not take ${quote(basename(out))}: use a letter, then letters, digits or "_"`);
  }
}

async function listedClaim(path: string, name: string | undefined): Promise<Claim> {
  statOf(path);
  const { claims } = await (await import("../../gate/accounting.ts")).planChecks({ paths: [path] });
  const nameOf = (claim: Claim): string | undefined => claim.name ?? claim.certificate;
  const chosen = claims.filter((claim) => name === undefined || nameOf(claim) === name);
  if (chosen.length === 1) return chosen[0];
  const faulty = claims.find(({ fault }) => fault);
  if (faulty) return faulty;
  const names = claims.flatMap((claim) => nameOf(claim) ?? []).map((known) => quote(known));
  throw new UsageError(`a Coq file holds one check: give --name with one of ${names.join(", ")}`);
}

async function claimOf(first: string | undefined, certificate: string | undefined, flags: ExportFlags): Promise<Claim> {
  const claim = await statedClaim(flags, first, certificate);
  if (!claim) return listedClaim(first ?? ".", flags.name);
  if (flags.name !== undefined) throw new UsageError("--name picks one check of a directory or a manifest");
  return claim;
}

interface CoqWriter {
  listener: Recorder;
  write(verdict: Verdict): Iterable<string>;
}

async function recorderFor({ problem }: Claim, budget: Budget): Promise<CoqWriter> {
  if (problem !== undefined) {
    const listener = new (await import("../../export/problems.ts")).ProblemRecording(budget);
    return { listener, write: (verdict) => listener.file(verdict) };
  }
  const { formulaFile } = await import("../../export/coq-file.ts");
  const listener = new (await import("../../export/recording.ts")).Recording(budget);
  return { listener, write: (verdict) => formulaFile(listener, verdict) };
}

async function run(first: string | undefined, certificate: string | undefined, flags: ExportFlags): Promise<void> {
  const { out } = flags;
  assertMeaningful(flags);
  const settings = { ...(await settingsFrom(flags)), engine: "proved", threads: 1 } as const;
  const claim = await claimOf(first, certificate, flags);
  const inputs = [...storedPathsOf(claim), claim.listedAt?.input, flags.signKey];
  assertSpares({ "--envelope": flags.envelope, "--out": out }, inputs);
  const file = out === undefined ? undefined : new OutputFile(out);

  const { listener, write } = await recorderFor(claim, new Budget({ limits: settings.limits }));
  const bar = new ProgressBar();
  const hooks = { ...recordedBy(listener), onProgress: bar.update };
  const outcome = await checkClaim(claim, settings, hooks).finally(() => bar.clear());
  const { verdict } = outcome;
  if (verdict.status === "verified") {
    for (const part of write(verdict)) {
      if (file) file.write(part);
      else if (!emit(part)) break;
    }
    file?.keep();
    const formal = fileURLToPath(distributed("../formal"));
    note(`c to check the theorem: make -C ${formal} && coqc -Q ${formal} Proofseal ${out ?? "FILE.v"}`);
  }
  if (file) return conclude(outcome, flags);
  process.exitCode = EXIT_CODES[verdict.status];
  if (verdict.error) complain(`${describePlace(verdict.error) || titleOf(verdict)}: ${verdict.error.message}`);
}

export function addExportCommand(program: Command): void {
  const command = program
    .command("export")
    .summary("check a certificate, and write it as a theorem that Coq checks")
    .usage(FORMS.map((form) => `--coq ${form} [options]`).join("\n       proofseal export "))
    .argument("[formula]", "DIMACS or OPB; or a directory or proofseal.json")
    .argument("[certificate]", 'LRAT, DRAT, GRIT, VeriPB or a model; "-" is standard input')
    .requiredOption("--coq", "write a .v file for Coq 8.16")
    .option("--out <file>", "where to write it (default: standard output)")
    .option("--name <name>", "which check of a directory or a manifest");
  addCheckingOptions(addCubeOptions(addProblemOptions(command)))
    .addHelpText("after", EXAMPLES)
    .action(run);
  for (const option of command.options) if (IDLE_OPTIONS.includes(option.long ?? "")) option.hideHelp();
}
