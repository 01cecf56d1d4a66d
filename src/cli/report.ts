// Verdicts for people, and the exit code.

import {
  describeCubes,
  describePlace,
  describeVerdict,
  formatDuration,
  formatSize,
  isExpectedRejection,
  labelConclusion,
  plural,
  titleOf,
} from "../library/front-end.ts";
import type { InputRecord, Outcome, Status, Verdict, VerdictError } from "../library/node.ts";
import { EXIT_CODES } from "./exit.ts";
import type { ReportFlags } from "./options.ts";
import { writeEnvelopes } from "./signing-options.ts";
import { emit, say } from "./terminal.ts";
import { witnessLines } from "./witness-lines.ts";

/**
 * A failure in the style of a compiler's diagnostic: code and message, place, and the line with the fault underlined.
 */
export function diagnostic(status: Verdict["status"], error: VerdictError): string[] {
  const lines = [`${status === "rejected" ? "error" : status}[${error.code}]: ${error.message}`];
  const number = String(error.line ?? "");
  const margin = " ".repeat(number.length);
  if (error.input !== undefined) lines.push(`${margin} --> ${describePlace(error)}`);
  if (!error.excerpt) return lines;
  const { text, start, length } = error.excerpt;
  return [...lines, ` ${number} | ${text}`, ` ${margin} | ${" ".repeat(start)}${"^".repeat(length)}`];
}

function describeInput({ role, name, format, binary, compression, bytes, sha256 }: InputRecord): string {
  const traits = [binary ? `binary ${format}` : format, compression, formatSize(bytes), sha256 && `sha256 ${sha256}`];
  return `c ${role.padEnd(11)} ${name} (${traits.filter(Boolean).join(", ")})`;
}

function remarks(verdict: Verdict): string[] {
  const warnings = verdict.warnings.map((warning) => `c warning: ${warning}`);
  return verdict.error ? [...warnings, ...diagnostic(verdict.status, verdict.error)] : warnings;
}

export function answerLine(status: Status, verdicts: Verdict[]): string {
  const labels = new Set(verdicts.flatMap(({ conclusion }) => (conclusion ? labelConclusion(conclusion) : [])));
  return `s ${status.toUpperCase()}${status === "verified" && labels.size === 1 ? ` ${[...labels][0]}` : ""}`;
}

/** The short report of one check, for a run that has several. */
export function linesInList({ verdict, seconds }: Outcome): string[] {
  const effort = verdict.reused ? "reused" : formatDuration(seconds);
  if (verdict.error && isExpectedRejection(verdict)) {
    return [`c passed    ${titleOf(verdict)}: rejected as expected, with ${verdict.error.code} (${effort})`];
  }
  const result = verdict.status === "verified" ? `: ${describeVerdict(verdict)}` : "";
  return [`c ${verdict.status.padEnd(9)} ${titleOf(verdict)}${result} (${effort})`, ...remarks(verdict)];
}

export function reportInList(outcome: Outcome): void {
  say(...linesInList(outcome));
}

function reportAlone({ verdict, seconds }: Outcome): void {
  if (verdict.status === "verified") {
    const effort = `${plural(verdict.stats.steps, "step")} in ${formatDuration(seconds)}`;
    say(...verdict.inputs.map(describeInput), `c checked ${effort} with the ${verdict.checker.engine} engine`);
    say(...describeCubes(verdict.cubes).map((line) => `c ${line}`));
    say(`c proved: ${describeVerdict(verdict)}`, ...witnessLines(verdict.witness));
  }
  say(...remarks(verdict));
}

/** Ends a command that made one check: prints its outcome, and sets the exit code. */
export function reportOutcome(outcome: Outcome, flags: ReportFlags): void {
  const { verdict } = outcome;
  writeEnvelopes([outcome], flags);
  process.exitCode = EXIT_CODES[verdict.status];
  if (flags.json) {
    emit(`${JSON.stringify(verdict, undefined, 2)}\n`);
    return;
  }
  reportAlone(outcome);
  say(answerLine(verdict.status, [verdict]));
}
