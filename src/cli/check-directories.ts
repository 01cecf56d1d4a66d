import { UsageError } from "../library/front-end.ts";
import type { GateSettings } from "../library/front-end-node.ts";
import { isDirectory, isSearchable, reportStatusOf, statOf } from "../library/front-end-node.ts";
import type { Outcome } from "../library/node.ts";
import { checkDirectories } from "../library/node.ts";
import type { OutputFlags } from "./check-one.ts";
import type { GateFlags } from "./gate-options.ts";
import { type GateReportFlags, reportGate } from "./gate-report.ts";
import { listWriter } from "./list-output.ts";
import { ProgressBar } from "./progress-bar.ts";
import { reportInList } from "./report.ts";

type Flags = GateFlags & GateReportFlags & OutputFlags & { outputFormula?: string };

/** Checks all that directories and manifests hold, and ends the command. */
export async function checkNamedDirectories(named: string[], settings: GateSettings, flags: Flags): Promise<void> {
  const { include = [], exclude, cache } = flags;
  if (flags.outputFormula ?? flags.emitLrat ?? flags.trace) {
    throw new UsageError("--output-formula, --emit-lrat and --trace go with one FORMULA and its CERTIFICATE");
  }
  if (named.length > 2 && !isSearchable(named[0])) {
    throw new UsageError("too many arguments: give one FORMULA and its CERTIFICATE, or only directories and manifests");
  }
  for (const path of named) {
    if (path !== "-") statOf(path);
    if (!isSearchable(path))
      throw new UsageError(`${path} is no directory or manifest: give a FORMULA and its CERTIFICATE, or --include it`);
  }
  if (cache === "" || cache === "-") throw new UsageError("--cache takes a directory");
  const paths = [...named, ...include];
  const writeList = flags.list === undefined ? undefined : listWriter(flags.list, flags, settings.signingKey);
  const bar = new ProgressBar();
  // Failures come first in the report, so each is printed as soon as it is known.
  const onOutcome = (outcome: Outcome): void => {
    if (flags.json || !["rejected", "undecided"].includes(reportStatusOf(outcome.verdict))) return;
    bar.clear();
    reportInList(outcome);
  };
  const request = { ...settings, paths: paths.length > 0 ? paths : ["."], exclude, cache };
  const result = await checkDirectories({ ...request, onProgress: bar.update, onOutcome }).finally(() => bar.clear());
  await writeList?.(result, request.paths.filter(isDirectory));
  reportGate(result, flags);
}
