import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { describePlace, quote, titleOf, UsageError } from "../library/front-end.ts";
import type { Check, Settings } from "../library/front-end-node.ts";
import { distributed, isStandardOutput, load, nodeHost, OutputFile, runCheck } from "../library/front-end-node.ts";
import { EXIT_CODES } from "./exit.ts";
import type { ReportFlags } from "./options.ts";
import { ProgressBar } from "./progress-bar.ts";
import { reportOutcome } from "./report.ts";
import { emit, note, printError } from "./terminal.ts";

type Flags = ReportFlags & { out?: string };

export function assertMeaningfulForCoq({ out, json, envelope }: Flags): void {
  if (out === undefined && (json || envelope !== undefined)) {
    throw new UsageError("--json and --envelope go with --out, since the Coq file takes the place of the verdict");
  }
  // Coq takes a file's name for that of its module.
  if (out?.endsWith(".v") && !/^[\p{L}_][\p{L}\d_']*\.v$/u.test(basename(out))) {
    throw new UsageError(`Coq will not take ${quote(basename(out))}: use a letter, then letters, digits or "_"`);
  }
}

/** Writes one check as a Coq file, and ends the command. */
export async function exportToCoq(check: Check, settings: Settings, flags: Flags): Promise<void> {
  const { out } = flags;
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
