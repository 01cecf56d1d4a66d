// The parts of a card, and the card of one verdict.

import { describeVerdict, formatCount, formatSize, plural, printable } from "../../../src/library/front-end.ts";
import type { InputRecord, Origin, Status, Verdict, VerdictError } from "../../../src/library/web.ts";
import { graphNamedIn } from "../problem-text.ts";
import type { Actions } from "./actions.ts";
import { button, type Child, html } from "./dom.ts";
import { drawWitness } from "./witness.ts";
import { remedyFor, sentence } from "./wording.ts";

const MOST_NAMED = 20;

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A formula in a sentence stays on one line. */
function typeset(statement: string): string {
  const signs = statement.replaceAll("<=", "≤").replaceAll(">=", "≥");
  return signs.replace(/ ([+=<>≤≥]) /g, "\u00a0$1\u00a0");
}

export function listNames(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${formatCount(names.length - MOST_NAMED)} more` : "";
  return names.slice(0, MOST_NAMED).map(printable).join(", ") + more;
}

/** In a headline's type, a digest would fill two lines. */
function withDigestsAsCode(text: string): Child[] {
  return text.split(/\b([0-9a-f]{64})\b/).map((part, index) => (index % 2 === 1 ? html("code", {}, part) : part));
}

export function card(status: Status, badge: string, note: string, headline: string, ...rest: Child[]): HTMLElement {
  return html(
    "article",
    { class: `card ${status}` },
    html("p", { class: "heading" }, html("span", { class: "badge" }, badge), html("span", { class: "hint" }, note)),
    html("h2", { class: "headline" }, ...withDigestsAsCode(sentence(headline))),
    ...rest,
  );
}

export const warning = (message: string): HTMLElement => html("p", { class: "warning" }, sentence(message));

export function fact(name: string, ...value: Child[]): HTMLElement[] {
  return [html("dt", {}, name), html("dd", {}, ...value)];
}

export function remedyButton(message: string | undefined, actions: Actions): Child {
  const remedy = message && remedyFor(message);
  if (!remedy) return undefined;
  const retry = (): void => actions.retryWith(remedy.change);
  return html("div", { class: "actions" }, button(remedy.label, retry));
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

function inputFact({ role, name, format, binary, compression, bytes, sha256 }: InputRecord): HTMLElement[] {
  const kind = format === "unknown" ? undefined : `${binary ? "binary " : ""}${format}`;
  const traits = [kind, compression, sha256 && formatSize(bytes)].filter(Boolean).join(", ");
  const digest = sha256 && html("code", { title: "SHA-256" }, sha256);
  const label = capitalized(role.replace("-", " "));
  return fact(label, html("bdi", {}, printable(name)), traits && ` (${traits})`, digest);
}

function originFact(origin: Origin | undefined): HTMLElement[] {
  if (!origin) return [];
  const { repository, commit, run } = origin;
  const ofRun = run !== undefined && `, run ${printable(run)}`;
  return fact("Origin", html("bdi", {}, printable(repository)), ofRun, html("code", {}, `commit ${printable(commit)}`));
}

/** Says which formula "the formula" is, and which file stood for a problem's graph. */
export function subjectLine({ problem, inputs }: Verdict): Child {
  const named = (text: string): HTMLElement => html("bdi", {}, printable(text));
  const nameOf = (role: string): string | undefined => inputs.find((input) => input.role === role)?.name;
  const [subject, graph] = [problem ?? nameOf("formula"), nameOf("graph")];
  if (subject === undefined) return undefined;
  const isRenamed = graph !== undefined && graph !== graphNamedIn(subject);
  const standIn = isRenamed ? [", with the file ", named(graph), " as its graph"] : [];
  return html("p", { class: "subject" }, "About ", named(subject), ...standIn);
}

export interface CardExtras {
  /** Beside the badge. */
  note: string;
  /** Right under the headline. */
  caveats: Child[];
  /** Between the explanation and the facts. */
  body?: Child[];
  facts: HTMLElement[];
}

export function verdictCard(verdict: Verdict, { note, caveats, body = [], facts }: CardExtras): HTMLElement {
  const { status, error, witness, warnings, inputs, checker, stats, origin } = verdict;
  const steps = stats.steps > 0 ? `, ${plural(stats.steps, "step")}` : "";
  const effort = `${checker.name} ${checker.version}, ${checker.engine} engine${steps}`;
  return card(
    status,
    capitalized(status),
    note,
    error?.message ?? typeset(describeVerdict(verdict)),
    subjectLine(verdict),
    ...caveats,
    error && failingPlace(error),
    ...warnings.map((text) => warning(`Warning: ${text}`)),
    witness && drawWitness(witness),
    ...body,
    html(
      "dl",
      { class: "facts" },
      ...inputs.flatMap(inputFact),
      ...fact("Checker", effort),
      ...originFact(origin),
      ...facts,
    ),
    html(
      "details",
      {},
      html("summary", {}, "The verdict as JSON"),
      html("pre", { class: "json", tabindex: 0 }, JSON.stringify(verdict, undefined, 2)),
    ),
  );
}
