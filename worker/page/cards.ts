// What the result area shows.

import {
  describeVerdict,
  formatCount,
  formatDuration,
  formatEnvelopes,
  formatSize,
  plural,
  printable,
} from "../../src/library/front-end.ts";
import type { InputRecord, Status, Verdict, VerdictError } from "../../src/library/web.ts";
import type { ProfilePoint } from "../profile.ts";
import { button, type Child, html, sentence } from "./dom.ts";
import { drawProfile } from "./plot.ts";
import type { PageProgress, PageResult } from "./run.ts";
import { drawWitness } from "./witness.ts";

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A formula in a sentence stays on one line. */
function typeset(statement: string): string {
  const signs = statement.replaceAll("<=", "≤").replaceAll(">=", "≥");
  return signs.replace(/ ([+=<>≤≥]) /g, "\u00a0$1\u00a0");
}

export function card(status: Status, badge: string, note: string, headline: string, ...rest: Child[]): HTMLElement {
  return html(
    "article",
    { class: `card ${status}` },
    html("p", { class: "heading" }, html("span", { class: "badge" }, badge), html("span", { class: "hint" }, note)),
    html("h2", { class: "headline" }, sentence(printable(headline))),
    ...rest,
  );
}

function failingPlace({ input, line, byte, excerpt }: VerdictError): Child {
  if (input === undefined) return undefined;
  const where =
    line !== undefined ? `, line ${formatCount(line)}` : byte !== undefined ? `, byte ${formatCount(byte)}` : "";
  const caption = html("figcaption", {}, printable(input) + where);
  if (!excerpt) return html("figure", { class: "excerpt" }, caption);
  const { text, start, length } = excerpt;
  const culprit = html("mark", {}, text.slice(start, start + length));
  const code = html("pre", {}, text.slice(0, start), culprit, text.slice(start + length));
  return html("figure", { class: "excerpt" }, caption, code);
}

export function fact(name: string, ...value: Child[]): HTMLElement[] {
  return [html("dt", {}, name), html("dd", {}, ...value)];
}

function inputFact({ role, name, format, binary, compression, bytes, sha256 }: InputRecord): HTMLElement[] {
  const kind = format === "unknown" ? undefined : `${binary ? "binary " : ""}${format}`;
  const traits = [kind, compression, sha256 && formatSize(bytes)].filter(Boolean).join(", ");
  const digest = sha256 && html("code", { title: "SHA-256" }, sha256);
  return fact(capitalized(role), html("bdi", {}, printable(name)), traits && ` (${traits})`, digest);
}

/** `extras` go between the explanation and the facts. */
export function verdictCard(verdict: Verdict, note: string, facts: HTMLElement[], ...extras: Child[]): HTMLElement {
  const { status, error, witness, warnings, inputs, checker, stats } = verdict;
  const steps = stats.steps > 0 ? `, ${plural(stats.steps, "step")}` : "";
  const effort = `${checker.name} ${checker.version}, ${checker.engine} engine${steps}`;
  return card(
    status,
    capitalized(status),
    note,
    error?.message ?? typeset(describeVerdict(verdict)),
    error && failingPlace(error),
    ...warnings.map((warning) => html("p", { class: "warning" }, `Warning: ${printable(warning)}`)),
    witness && drawWitness(witness),
    ...extras,
    html("dl", { class: "facts" }, ...inputs.flatMap(inputFact), ...fact("Checker", effort), ...facts),
    html(
      "details",
      {},
      html("summary", {}, "The verdict as JSON"),
      html("pre", { class: "json", tabindex: 0 }, JSON.stringify(verdict, undefined, 2)),
    ),
  );
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function finishedCard({ verdict, envelope, profile }: PageResult, seconds: number): HTMLElement {
  const time = formatDuration(seconds);
  // The last sample may be a few steps before the end.
  const end = profile.slice(-1).map(([steps, live]): ProfilePoint => [Math.max(steps, verdict.stats.steps), live]);
  const plot = verdict.witness ? undefined : drawProfile([...profile, ...end]);
  if (!envelope) return verdictCard(verdict, `in this browser, in ${time}; not signed`, [], plot);
  const save = (): void => download("verdict.intoto.jsonl", formatEnvelopes([envelope]));
  const actions = html("div", { class: "actions" }, button("Download the signed verdict", save, "primary"));
  const signer = fact("Signed by", "this service", html("code", {}, `key ${envelope.signatures[0].keyid}`));
  return verdictCard(verdict, `on the server, in ${time}; signed`, signer, plot, actions);
}

export function noVerdictCard(message: string): HTMLElement {
  return card("undecided", "No verdict", "", message);
}

export function progressCard(
  title: string,
  total: number,
  cancel: () => void,
): [HTMLElement, (now: PageProgress) => void] {
  const bar = html("progress", { max: total || 1, "aria-label": title });
  const note = html("p", { class: "hint" }, "Starting");
  const plot = html("div");
  const actions = html("div", { class: "actions" }, button("Cancel", cancel));
  const update = ({ bytes, steps, profile }: PageProgress): void => {
    // With all bytes read the check may go on for long, and the bar cannot say how long.
    if (bytes < total) bar.value = bytes;
    else bar.removeAttribute("value");
    note.textContent = `${formatSize(Math.min(bytes, total))} of ${formatSize(total)}${steps ? `, ${plural(steps, "step")}` : ""}`;
    plot.replaceChildren((profile && drawProfile(profile)) ?? "");
  };
  return [html("div", { class: "card" }, html("h2", { class: "headline" }, title), bar, note, plot, actions), update];
}
