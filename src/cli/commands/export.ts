import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import { CERTIFICATE_TITLES, describePlace, quote, titleOf, UsageError } from "../../library/front-end.ts";
import type { Check } from "../../library/front-end-node.ts";
import {
  assertNoOverwrite,
  distributed,
  isStandardOutput,
  load,
  nodeHost,
  OutputFile,
  pathFieldsOf,
  runCheck,
  statOf,
  storedPathsOf,
} from "../../library/front-end-node.ts";
import type { ClaimFlags, ShardFlags } from "../claim-arguments.ts";
import { addFieldOptions, addShardOptions, statedClaim } from "../claim-arguments.ts";
import { EXIT_CODES } from "../exit.ts";
import { addCheckingOptions, type CheckingFlags, settingsFrom } from "../options.ts";
import { ProgressBar } from "../progress-bar.ts";
import { reportOutcome } from "../report.ts";
import { emit, note, printError } from "../terminal.ts";

interface ExportFlags extends CheckingFlags, ClaimFlags, ShardFlags {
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
const HIDDEN_OPTIONS = ["--shard", "--journal", "--engine", "--threads"];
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

async function listedCheck(path: string, name: string | undefined): Promise<Check> {
  statOf(path);
  const { checks } = await (await load.gatePlan()).planChecks({ paths: [path] });
  const nameOf = (check: Check): string | undefined => check.options?.name ?? pathFieldsOf(check).certificate;
  const chosen = checks.filter((check) => name === undefined || nameOf(check) === name);
  if (chosen.length === 1) return chosen[0];
  const faulty = checks.find(({ fault }) => fault);
  if (faulty) return faulty;
  const names = checks.flatMap((check) => nameOf(check) ?? []).map((known) => quote(known));
  throw new UsageError(`a Coq file holds one check: give --name with one of ${names.join(", ")}`);
}

async function checkOf(paths: string[], flags: ExportFlags): Promise<Check> {
  const claim = await statedClaim(paths, flags);
  if (!claim && paths.length > 1)
    throw new UsageError("give one directory or manifest, or a FORMULA and its CERTIFICATE");
  if (!claim) return listedCheck(paths[0] ?? ".", flags.name);
  if (flags.name !== undefined) throw new UsageError("--name picks one check of a directory or a manifest");
  return { claim };
}

async function run(first: string | undefined, certificate: string | undefined, flags: ExportFlags): Promise<void> {
  const { out } = flags;
  assertMeaningful(flags);
  const settings = { ...(await settingsFrom(flags)), engine: "proved", threads: 1 } as const;
  const check = await checkOf([first ?? [], certificate ?? []].flat(), flags);
  const inputs = [...storedPathsOf(check), check.listedAt?.input, flags.signKey];
  assertNoOverwrite({ "--envelope": flags.envelope, "--out": out }, inputs);
  const file = out === undefined ? undefined : new OutputFile(out);

  const { options, write } = await (await load.coqExport()).startCoqExport(check.claim, settings.limits);
  const bar = new ProgressBar();
  const hooks = { ...options, onProgress: bar.update };
  const outcome = await runCheck(check, settings, hooks).finally(() => bar.clear());
  const { verdict } = outcome;
  if (verdict.status === "verified") {
    for (const part of write(verdict)) {
      if (file) file.write(part);
      else if (!emit(part)) break;
      // Lets a signal be handled.
      await nodeHost.pause();
    }
    file?.keep();
    const name = out === undefined || isStandardOutput(out) ? "FILE.v" : out.replace(/\.gz$/i, "");
    const formal = fileURLToPath(distributed("../formal"));
    note(`c to check the theorem: make -C ${formal} && coqc -Q ${formal} Proofseal ${name}`);
  }
  if (file) return reportOutcome(outcome, flags);
  process.exitCode = EXIT_CODES[verdict.status];
  if (verdict.error) printError(`${describePlace(verdict.error) || titleOf(verdict)}: ${verdict.error.message}`);
}

export function addExportCommand(program: Command): void {
  const command = program
    .command("export")
    .summary("check a certificate, and write it as a theorem that Coq checks")
    .usage(FORMS.map((form) => `--coq ${form} [options]`).join("\n       proofseal export "))
    .argument("[formula]", "DIMACS or OPB; or a directory or proofseal.json")
    .argument("[certificate]", `${CERTIFICATE_TITLES}; "-" is standard input`)
    .requiredOption("--coq", "write a .v file for Coq 8.16")
    .option("--out <file>", "where to write it (default: standard output)")
    .option("--name <name>", "which check of a directory or a manifest");
  addCheckingOptions(addShardOptions(addFieldOptions(command, "subject", "cubes")))
    .addHelpText("after", EXAMPLES)
    .action(run);
  for (const option of command.options) if (HIDDEN_OPTIONS.includes(option.long ?? "")) option.hideHelp();
}
