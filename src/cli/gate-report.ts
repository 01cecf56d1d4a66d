// A gate's report on the terminal: failed proofs, then what was not checked, then the passes.

import { formatDuration, labelConclusion, plural, titleOf } from "../library/front-end.ts";
import type { FolderGroup } from "../library/front-end-node.ts";
import { buildReport, describeUnchecked, listUnchecked, tally } from "../library/front-end-node.ts";
import type { GateResult, Outcome } from "../library/node.ts";
import { EXIT_CODES } from "./exit.ts";
import type { ReportFlags } from "./options.ts";
import { answerLine, linesInList } from "./report.ts";
import { writeEnvelopes } from "./signing-options.ts";
import { emit, note, say } from "./terminal.ts";

export interface GateReportFlags extends ReportFlags {
  verbose?: boolean;
}

function foldedLines({ folder, items }: FolderGroup<Outcome>): string[] {
  const labels = new Set(
    items.flatMap(({ verdict: { conclusion } }) => (conclusion ? labelConclusion(conclusion).split(" ")[0] : [])),
  );
  const seconds = items.reduce((sum, each) => sum + each.seconds, 0);
  const line = `c passed    ${folder}: ${[tally(items), ...labels].join(", ")} (${formatDuration(seconds)})`;
  const [warned, ...others] = items.map(({ verdict }) => verdict).filter(({ warnings }) => warnings.length > 0);
  if (!warned) return [line];
  const more = others.length > 0 ? `; --verbose gives the warnings of ${plural(others.length, "more check")}` : "";
  return [line, `c warning: ${titleOf(warned)}: ${warned.warnings.join("; ")}${more}`];
}

/** Ends a run over directories. Its failed checks have been printed as they ended. */
export function reportGate(result: GateResult, flags: GateReportFlags): void {
  const { status, outcomes, unchecked, notes, warnings } = result;
  const { json, verbose = false } = flags;
  const verdicts = outcomes.map(({ verdict }) => verdict);
  writeEnvelopes(outcomes, flags);
  process.exitCode = EXIT_CODES[status];
  const { unpaired, advice, passed } = buildReport(result, verbose);
  // With --json, standard output holds only the verdicts, so what was not checked goes to standard error.
  const tell = json ? note : say;
  for (const group of [...unpaired, ...unchecked]) {
    const label = unpaired.includes(group) ? "error" : group.isWarning ? "c warning" : "c not checked";
    const lines = listUnchecked(group, verbose);
    tell(`${label}: ${describeUnchecked(group)}${lines.length < group.files.length ? " (--verbose lists them)" : ""}`);
    for (const line of lines) tell(`c   ${line}`);
    if (advice && group === unpaired.at(-1)) tell(`c ${advice}`);
  }
  tell(...notes.map((line) => `c ${line}`), ...warnings.map((line) => `c warning: ${line}`));
  if (json) return void emit(`${JSON.stringify(verdicts, undefined, 2)}\n`);
  for (const group of passed) {
    for (const line of group.isFolded ? foldedLines(group) : group.items.flatMap(linesInList)) say(line);
  }
  say(`c ${plural(outcomes.length, "check")}: ${tally(outcomes)}`, answerLine(status, verdicts));
}
