// Verdicts for people, and the exit code.
import { describeCubes } from "../core/cubes/describe.ts";
import { formatCount, formatDuration, formatSize, plural } from "../core/text.ts";
import { describePlace, describeVerdict, labelConclusion, overallStatus, titleOf } from "../core/verdict/describe.ts";
import type { InputRecord, Verdict, VerdictError } from "../core/verdict/types.ts";
import type { Outcome } from "../node/claim.ts";
import { EXIT_CODES } from "./exit.ts";
import type { ReportFlags } from "./options.ts";
import { writeEnvelopes } from "./signing-options.ts";
import { emit, say } from "./terminal.ts";
import { witnessLines } from "./witness-lines.ts";

/** A failure as a compiler shows one. */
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

function answerLine(verdicts: Verdict[]): string {
  const status = overallStatus(verdicts);
  const labels = new Set(verdicts.map(({ conclusion }) => conclusion && labelConclusion(conclusion)));
  return `s ${status.toUpperCase()}${status === "verified" && labels.size === 1 ? ` ${[...labels][0]}` : ""}`;
}

/** One check of a batch, as soon as it ends. */
export function reportInList({ verdict, seconds }: Outcome): void {
  const result = verdict.status === "verified" ? `: ${describeVerdict(verdict)}` : "";
  say(`c ${verdict.status.padEnd(9)} ${titleOf(verdict)}${result} (${formatDuration(seconds)})`, ...remarks(verdict));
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

function reportTotals(verdicts: Verdict[]): void {
  const totals = Object.keys(EXIT_CODES).flatMap((status) => {
    const count = verdicts.filter((verdict) => verdict.status === status).length;
    return count > 0 ? `${formatCount(count)} ${status}` : [];
  });
  say(`c ${plural(verdicts.length, "check")}: ${totals.join(", ")}`);
}

/** Ends a command: prints one outcome or the total of a batch, and sets the exit code. */
export function conclude(result: Outcome | Outcome[], flags: ReportFlags): void {
  const isBatch = Array.isArray(result);
  const verdicts = [result].flat().map(({ verdict }) => verdict);
  writeEnvelopes([result].flat(), flags);
  process.exitCode = EXIT_CODES[overallStatus(verdicts)];
  if (flags.json) {
    emit(`${JSON.stringify(isBatch ? verdicts : verdicts[0], undefined, 2)}\n`);
    return;
  }
  if (isBatch) reportTotals(verdicts);
  else reportAlone(result);
  say(answerLine(verdicts));
}
