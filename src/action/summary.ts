// The job summary. It is one block of HTML with no blank line, so that no Markdown in users' text takes effect.
import * as core from "@actions/core";
import { describeCubes } from "../core/cubes/describe.ts";
import { messageOf } from "../core/failure.ts";
import { formatCount, formatDuration, formatSize, plural, printable } from "../core/text.ts";
import { describePlace, describeVerdict, titleOf } from "../core/verdict/describe.ts";
import type { Status } from "../core/verdict/types.ts";
import type { Outcome } from "../node/claim.ts";
import { warn } from "./log.ts";

/** GitHub drops a summary of more than 1 MiB altogether. */
const TABLE_BYTES = 1_000_000;
const DIGEST_DIGITS = 12;
const MARKS: Record<Status, string> = { rejected: "❌", undecided: "⚠️", verified: "✅" };
const COLUMNS = ["Claim", "Result", "Size", "Time", "SHA-256"];

function text(value: string): string {
  return printable(value).replace(/[&<>"|`[\]]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const code = (value: string): string => `<code>${text(value)}</code>`;

function row({ verdict, seconds }: Outcome): string {
  const { status, error, inputs } = verdict;
  const place = error && describePlace(error);
  // A message quotes the files; in a code element, GitHub makes no link or mention of it.
  const account = error
    ? code(error.message)
    : [describeVerdict(verdict), ...describeCubes(verdict.cubes)].map(text).join("<br>");
  const digests = inputs.flatMap(({ role, sha256 }) =>
    sha256 ? `<span title="${text(sha256)}">${code(sha256.slice(0, DIGEST_DIGITS))}</span> ${text(role)}` : [],
  );
  const cells = [
    code(titleOf(verdict)),
    `${MARKS[status]} <b>${status}</b>${place ? ` at ${code(place)}` : ""}<br>${account}`,
    formatSize(inputs.reduce((sum, { bytes }) => sum + bytes, 0)),
    formatDuration(seconds),
    digests.join("<br>"),
  ];
  return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
}

function withStatus(outcomes: Outcome[], status: string): Outcome[] {
  return outcomes.filter(({ verdict }) => verdict.status === status);
}

/** `1 rejected, 3 verified`. */
export function tally(outcomes: Outcome[]): string {
  const counts = Object.keys(MARKS).map((status) => ({ status, count: withStatus(outcomes, status).length }));
  return counts.flatMap(({ status, count }) => (count > 0 ? `${formatCount(count)} ${status}` : [])).join(", ");
}

/** Failures come first, so that they are the last to be left out of a table that is too long. */
export function renderSummary(outcomes: Outcome[], notes: string[]): string {
  const rows: string[] = [];
  let bytes = 0;
  for (const outcome of Object.keys(MARKS).flatMap((status) => withStatus(outcomes, status))) {
    const html = row(outcome);
    bytes += Buffer.byteLength(html) + 1;
    if (bytes > TABLE_BYTES) break;
    rows.push(html);
  }
  const left = outcomes.length - rows.length;
  const remarks = left > 0 ? [`${plural(left, "more check")} did not fit here: see verdicts.json.`, ...notes] : notes;
  return [
    `<h3>proofseal: ${tally(outcomes)}</h3>`,
    `<table><tr>${COLUMNS.map((column) => `<th>${column}</th>`).join("")}</tr>`,
    ...rows,
    "</table>",
    ...remarks.map((remark) => `<p>${text(remark)}</p>`),
  ].join("\n");
}

export async function writeSummary(outcomes: Outcome[], notes: string[]): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  try {
    await core.summary.addRaw(renderSummary(outcomes, notes), true).write();
  } catch (error) {
    warn(`the job summary was not written: ${messageOf(error)}`);
  }
}
