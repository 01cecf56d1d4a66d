// The job summary. It is one block of HTML with no blank line, so that no Markdown in users' text takes effect.
import * as core from "@actions/core";
import {
  describeCubes,
  describePlace,
  describeVerdict,
  formatDuration,
  formatSize,
  messageOf,
  plural,
  printable,
  titleOf,
} from "../library/front-end.ts";
import type { Report, ReportStatus } from "../library/front-end-node.ts";
import { buildReport, describeUnchecked, listUnchecked, reportStatusOf, tally } from "../library/front-end-node.ts";
import type { GateResult, Outcome, Unchecked } from "../library/node.ts";
import { warn } from "./log.ts";

/** GitHub drops a summary of more than 1 MiB altogether. Each part has its own room, so none crowds another out. */
const BYTES = { failed: 500_000, unchecked: 200_000, passed: 250_000, remarks: 50_000 };
const BYTES_PER_FOLDER = 12_000;
const DIGEST_DIGITS = 12;
const MARKS: Record<ReportStatus, string> = {
  rejected: "❌",
  undecided: "⚠️",
  unpaired: "❌",
  verified: "✅",
  "rejected as expected": "✅",
};
const COLUMNS = ["Claim", "Result", "Engine", "Size", "Time", "SHA-256"];

function text(value: string): string {
  return printable(value).replace(/[&<>"|`[\]]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const code = (value: string): string => `<code>${text(value)}</code>`;

function row({ verdict, seconds }: Outcome): string {
  const { error, inputs } = verdict;
  const standing = reportStatusOf(verdict);
  const place = error && describePlace(error);
  // A message quotes the files; in a code element, GitHub makes no link or mention of it.
  const explanation = error
    ? code(error.message)
    : [describeVerdict(verdict), ...describeCubes(verdict.cubes)].map(text).join("<br>");
  const digests = inputs.flatMap(({ role, sha256 }) =>
    sha256 ? `<span title="${text(sha256)}">${code(sha256.slice(0, DIGEST_DIGITS))}</span> ${text(role)}` : [],
  );
  const cells = [
    code(titleOf(verdict)),
    `${MARKS[standing]} <b>${standing}</b>${place ? ` at ${code(place)}` : ""}<br>${explanation}`,
    verdict.checker.engine,
    formatSize(inputs.reduce((sum, { bytes }) => sum + bytes, 0)),
    verdict.reused ? "reused" : formatDuration(seconds),
    digests.join("<br>"),
  ];
  return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
}

/** As many of the pieces as fit, and a count of the rest. */
function fitting<Item>(
  items: Item[],
  render: (item: Item) => string,
  room: number,
  noun: string,
): [string[], string[]] {
  const pieces: string[] = [];
  for (const item of items) {
    const html = render(item);
    room -= Buffer.byteLength(html) + 1;
    if (room < 0) break;
    pieces.push(html);
  }
  const left = items.length - pieces.length;
  return [pieces, left > 0 ? [`<p>${plural(left, `more ${noun}`)} did not fit here: see the log.</p>`] : []];
}

function table(outcomes: Outcome[], room: number): string[] {
  if (outcomes.length === 0) return [];
  const [rows, rest] = fitting(outcomes, row, room, "check");
  return [`<table><tr>${COLUMNS.map((column) => `<th>${column}</th>`).join("")}</tr>`, ...rows, "</table>", ...rest];
}

function details(heading: string, content: string[], isOpen: boolean): string {
  return [`<details${isOpen ? " open" : ""}><summary>${heading}</summary>`, ...content, "</details>"].join("\n");
}

function list<Item>(items: Item[], render: (item: Item) => string, noun: string): string[] {
  const [lines, rest] = fitting(items, (item) => `<li>${render(item)}</li>`, BYTES_PER_FOLDER, noun);
  return ["<ul>", ...lines, "</ul>", ...rest];
}

function uncheckedPart({ unpaired, advice }: Report, unchecked: Unchecked[]): string[] {
  const render = (group: Unchecked): string => {
    const isFailing = unpaired.includes(group);
    const mark = isFailing ? MARKS.unpaired : group.isWarning ? MARKS.undecided : "➖";
    return details(
      `${mark} ${code(describeUnchecked(group))}`,
      list(listUnchecked(group, false), code, "file"),
      isFailing,
    );
  };
  const groups = fitting([...unpaired, ...unchecked], render, BYTES.unchecked, "reason").flat();
  return advice ? [`<p>${text(advice)}.</p>`, ...groups] : groups;
}

function passedPart({ passed }: Report): string[] {
  const brief = ({ verdict }: Outcome): string =>
    `${code(titleOf(verdict))}: ${verdict.error ? reportStatusOf(verdict) : text(describeVerdict(verdict))}`;
  const render = ({ folder, items, isFolded }: Report["passed"][number]): string => {
    const content = isFolded ? list(items, brief, "check") : table(items, BYTES.passed / 2);
    return details(`${MARKS.verified} ${code(folder)}: ${tally(items)}`, content, !isFolded && passed.length === 1);
  };
  return fitting(passed, render, BYTES.passed, "folder").flat();
}

export function renderSummary(result: GateResult, notes: string[]): string {
  const report = buildReport(result);
  const parts = {
    Failed: table(report.failed, BYTES.failed),
    "Not checked": uncheckedPart(report, result.unchecked),
    Passed: passedPart(report),
  };
  const remarks = [...result.notes, ...result.warnings, ...notes];
  return [
    `<h3>proofseal: ${tally(result.outcomes)}</h3>`,
    ...Object.entries(parts).flatMap(([title, lines]) => (lines.length > 0 ? [`<h4>${title}</h4>`, ...lines] : [])),
    ...fitting(remarks, (remark) => `<p>${text(remark)}</p>`, BYTES.remarks, "remark").flat(),
  ].join("\n");
}

export async function writeSummary(result: GateResult, notes: string[]): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  try {
    await core.summary.addRaw(renderSummary(result, notes), true).write();
  } catch (error) {
    warn(`the job summary was not written: ${messageOf(error)}`);
  }
}
