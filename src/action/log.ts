// All that the Action writes to the log goes through here.
import * as core from "@actions/core";
import { describeCubes } from "../core/cubes/describe.ts";
import { formatDuration, formatSize, inert } from "../core/text.ts";
import { describePlace, describeVerdict, titleOf } from "../core/verdict/describe.ts";
import type { Verdict } from "../core/verdict/types.ts";
import type { BatchHooks } from "../node/check-claims.ts";
import type { Outcome } from "../node/claim.ts";

const HEARTBEAT_MS = 30_000;

/** The line must start with our own words, not with users' text. */
export function info(line: string): void {
  core.info(inert(line));
}

export function warn(message: string): void {
  core.warning(inert(message), { title: "proofseal" });
}

export function complain(message: string): void {
  core.error(inert(message), { title: "proofseal" });
}

function annotate({ status, error, name, inputs }: Verdict): void {
  if (!error) return;
  // A limit, for one, blames no file.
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
  const place = verdict.error && describePlace(verdict.error);
  const result = verdict.error ? place && `, at ${place}` : `: ${describeVerdict(verdict)}`;
  info(`${verdict.status.padEnd(9)} ${titleOf(verdict)}${result} (${formatDuration(seconds)})`);
  for (const line of describeCubes(verdict.error ? undefined : verdict.cubes)) info(`          ${line}`);
  for (const warning of verdict.warnings) info(`warning   ${titleOf(verdict)}: ${warning}`);
  annotate(verdict);
}

/** Shows that a long run is alive. */
export function heartbeat(): BatchHooks["onProgress"] {
  let due = performance.now() + HEARTBEAT_MS;
  return ({ bytes, totalBytes }) => {
    if (performance.now() < due) return;
    due = performance.now() + HEARTBEAT_MS;
    info(`read ${formatSize(bytes)}${totalBytes && totalBytes >= bytes ? ` of ${formatSize(totalBytes)}` : ""}`);
  };
}
