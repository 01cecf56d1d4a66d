// Draws the outcome.

import { formatSize, plural } from "../../../src/library/front-end.ts";
import { EXAMPLES } from "../examples.ts";
import { currentExample, type Outcome, type State } from "../state.ts";
import type { Actions } from "./actions.ts";
import { card } from "./cards.ts";
import { checkCard } from "./check-card.ts";
import { comparisonCards } from "./comparison-cards.ts";
import { byId, type Child, html, redraw } from "./dom.ts";
import { drawProfile } from "./plot.ts";
import { sentence } from "./wording.ts";

function cardsOf(outcome: Outcome, actions: Actions): Child[] {
  switch (outcome.kind) {
    case "none":
    case "running":
      return [];
    case "cancelled":
      return [card("undecided", "Cancelled", "", outcome.message)];
    case "failed":
      return [card("undecided", "No verdict", "", outcome.message)];
    case "checked":
      return [checkCard(outcome, actions)];
    case "compared":
      return comparisonCards(outcome.comparison, actions);
  }
}

/** The card is changed in place, so that its Cancel button stays under the finger. */
function renderProgress({ outcome, inputs }: State): void {
  const [progressCard, bar] = [byId("progress"), byId<HTMLProgressElement>("progress-bar")];
  const running = outcome.kind === "running" ? outcome : undefined;
  if (!running && progressCard.contains(document.activeElement)) byId("result").focus({ preventScroll: true });
  progressCard.hidden = !running;
  const { title = "", totalBytes = 0, progress } = running ?? {};
  const { bytes = 0, steps, profile } = progress ?? {};
  byId("progress-title").textContent = title;
  // With all bytes read the check may go on for long, and the bar cannot say how long.
  if (progress && bytes < totalBytes) bar.value = bytes / totalBytes;
  else bar.removeAttribute("value");
  const done = `${formatSize(Math.min(bytes, totalBytes))} of ${formatSize(totalBytes)}`;
  const note = progress ? `${done}${steps ? `, ${plural(steps, "step")}` : ""}` : "Starting";
  const mayWait = inputs.where === "server" && inputs.envelopes.length === 0;
  byId("progress-note").textContent = mayWait ? `${note}. On a busy server, a check waits for its turn.` : note;
  redraw(byId("progress-plot"), [profile], () => [profile && drawProfile(profile)]);
}

function announce({ outcome, notices }: State): void {
  const first = [".badge", ".headline"].map((part) => byId("cards").querySelector(part)?.textContent);
  const said = outcome.kind === "running" ? `${outcome.title} Escape cancels.` : first.filter(Boolean).join(": ");
  const text = [...notices.map(sentence), said].join(" ").trim();
  // Setting the same text would have it read out again.
  if (byId("announcement").textContent !== text) byId("announcement").textContent = text;
}

export function renderResult(state: State, actions: Actions): void {
  const { outcome, notices } = state;
  const example = EXAMPLES.find(({ title }) => title === currentExample(state));
  byId("meaning").hidden = !example;
  redraw(byId("meaning-text"), [example], () => [
    example && html("strong", {}, `${example.title}. `),
    example?.meaning,
  ]);
  redraw(byId("notices"), [notices], () => notices.map((text) => html("p", { class: "notice" }, sentence(text))));
  byId("placeholder").hidden = outcome.kind !== "none";
  renderProgress(state);
  redraw(byId("cards"), [outcome], () => cardsOf(outcome, actions), byId("result"));
  announce(state);
}
