import type { Check, Settings } from "../library/front-end-node.ts";
import { load, resultOf } from "../library/front-end-node.ts";
import type { GateResult, LeanTarget } from "../library/node.ts";
import { reportGate } from "./gate-report.ts";
import type { ReportFlags } from "./options.ts";
import { ProgressBar } from "./progress-bar.ts";
import { reportInList, reportOutcome } from "./report.ts";
import { note } from "./terminal.ts";

/** For a whole directory, it has the path, and what the search left out. */
export type Selection = { checks: Check[]; paths?: string[] } & Partial<Pick<GateResult, "unchecked" | "warnings">>;

/** Writes the checks as one Lake project, and ends the command. */
export async function exportToLean(
  selection: Selection,
  settings: Settings,
  flags: ReportFlags & LeanTarget,
): Promise<void> {
  const { checks, unchecked, warnings = [] } = selection;
  const { exportChecks } = await load.leanProject();
  const bar = new ProgressBar();
  const exported = exportChecks(selection, flags, settings, { onProgress: bar.update });
  const { outcomes, theorems } = await exported.finally(() => bar.clear());
  for (const { name, path, warnings: own } of theorems ?? []) {
    note(`c wrote the theorem ${name} in ${path}`, ...own.map((warning) => `c warning: ${warning}`));
  }
  if (theorems) note(`c to have Lean check ${theorems.length > 1 ? "them" : "it"}: run "lake build" in ${flags.out}`);
  if (outcomes.at(-1)?.verdict.error?.code === "unsupported")
    note("c the fast engine can check more, but cannot export: docs/lean.md says what can be exported");
  if (!theorems && checks.length > 1) note("c nothing is written unless every check is exported: --name picks one");
  if (!unchecked) return reportOutcome(outcomes[0], flags);
  if (!theorems && !flags.json) reportInList(outcomes[outcomes.length - 1]);
  reportGate({ ...resultOf(outcomes), unchecked, warnings }, flags);
}
