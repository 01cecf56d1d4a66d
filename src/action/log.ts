// All that the Action writes to the log goes through here.
import * as core from "@actions/core";
import {
  describeCubes,
  describePlace,
  describeVerdict,
  formatDuration,
  formatSize,
  inert,
  messageOf,
  titleOf,
  UsageError,
} from "../library/front-end.ts";
import type { BatchHooks } from "../library/front-end-node.ts";
import { buildReport, describeUnchecked, FileError, listUnchecked, reportStatusOf } from "../library/front-end-node.ts";
import type { GateResult, Outcome, Verdict } from "../library/node.ts";

const PROGRESS_INTERVAL_MS = 30_000;
/** GitHub shows ten annotations of a step, and the failed proofs must be among them. */
const UNPAIRED_ANNOTATED = 5;

/** The line must not start with users' text, which the runner could take for a workflow command. */
export function info(line: string): void {
  core.info(inert(line));
}

export function warn(message: string): void {
  core.warning(inert(message), { title: "proofseal" });
}

export function notice(message: string): void {
  core.notice(inert(message), { title: "proofseal" });
}

export function describeError(error: unknown): string {
  if (error instanceof UsageError || error instanceof FileError) return error.message;
  return `proofseal failed (${messageOf(error)}); please report this`;
}

export function logError(message: string): void {
  core.error(inert(message), { title: "proofseal" });
}

function annotate({ status, error, name, inputs }: Verdict): void {
  if (!error) return;
  // Some errors, such as a limit, name no file. Those are shown on the certificate.
  const {
    code,
    message,
    line,
    byte,
    excerpt,
    input = inputs.findLast(({ role }) => role === "certificate")?.name,
  } = error;
  const lines = [line === undefined && byte !== undefined ? `${message} (at byte ${byte})` : message];
  if (excerpt) lines.push(`| ${excerpt.text}`, `| ${" ".repeat(excerpt.start)}${"^".repeat(excerpt.length)}`);
  core.error(lines.map(inert).join("\n"), {
    title: inert(`proofseal: ${status} (${code})${name === undefined ? "" : ` in ${name}`}`),
    file: input === undefined ? undefined : inert(input),
    startLine: line,
  });
}

/** One line for each check, and an annotation where it failed. The log shows an annotation without its place. */
export function logOutcome({ verdict, seconds }: Outcome): void {
  const standing = reportStatusOf(verdict);
  if (standing === "unpaired") return;
  const effort = verdict.reused ? "reused" : formatDuration(seconds);
  if (standing === "rejected as expected") {
    info(`passed    ${titleOf(verdict)}: ${standing}, with ${verdict.error?.code} (${effort})`);
    return;
  }
  const place = verdict.error && describePlace(verdict.error);
  const result = verdict.error ? place && `, at ${place}` : `: ${describeVerdict(verdict)}`;
  info(`${verdict.status.padEnd(9)} ${titleOf(verdict)}${result} (${effort})`);
  for (const line of describeCubes(verdict.error ? undefined : verdict.cubes)) info(`          ${line}`);
  for (const warning of verdict.warnings) info(`warning   ${titleOf(verdict)}: ${warning}`);
  annotate(verdict);
}

/** After the checks: the files that none of them read. */
export function logUnchecked(result: GateResult): void {
  const { unpaired, advice } = buildReport(result);
  for (const group of [...unpaired, ...result.unchecked]) {
    const heading = `not checked: ${describeUnchecked(group)}`;
    if (group.isWarning) warn(`${heading}. The first is ${group.files[0].path}`);
    else info(heading);
    for (const line of listUnchecked(group, true)) info(`unchecked ${line}`);
  }
  const faults = result.outcomes.filter(({ verdict }) => reportStatusOf(verdict) === "unpaired");
  for (const { verdict } of faults.slice(0, UNPAIRED_ANNOTATED)) annotate(verdict);
  if (advice && faults.length > UNPAIRED_ANNOTATED)
    logError(`${unpaired.map(describeUnchecked).join("; ")}: ${advice}`);
  for (const note of result.notes) info(note);
  for (const warning of result.warnings) warn(warning);
}

/** Logs the bytes read now and then, to show that a long run has not hung. */
export function progressLogger(): BatchHooks["onProgress"] {
  let due = performance.now() + PROGRESS_INTERVAL_MS;
  return ({ bytes, totalBytes }) => {
    if (performance.now() < due) return;
    due = performance.now() + PROGRESS_INTERVAL_MS;
    info(`read ${formatSize(bytes)}${totalBytes && totalBytes >= bytes ? ` of ${formatSize(totalBytes)}` : ""}`);
  };
}
