// The card of a finished check.

import { formatDuration, formatEnvelopes } from "../../../src/library/front-end.ts";
import type { ProfilePoint } from "../../profile.ts";
import type { Outcome } from "../state.ts";
import type { Actions } from "./actions.ts";
import { fact, listNames, remedyButton, verdictCard, warning } from "./cards.ts";
import { button, html } from "./dom.ts";
import { drawProfile } from "./plot.ts";

function saveAs(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function checkCard({ answer, seconds, unused }: Outcome & { kind: "checked" }, actions: Actions): HTMLElement {
  const { verdict, envelope, profile } = answer;
  const time = formatDuration(seconds);
  // The last sample may be a few steps before the end.
  const end = profile.slice(-1).map(([steps, live]): ProfilePoint => [Math.max(steps, verdict.stats.steps), live]);
  const plot = verdict.witness ? undefined : drawProfile([...profile, ...end]);
  const caveats = [unused.length > 0 && warning(`Not part of this check: ${listNames(unused)}`)];
  const body = [remedyButton(verdict.error?.message, actions), plot];
  if (!envelope) {
    return verdictCard(verdict, { note: `in this browser, in ${time}; not signed`, caveats, body, facts: [] });
  }
  const save = (): void => saveAs("verdict.intoto.jsonl", formatEnvelopes([envelope]));
  const download = button("Download the signed verdict", save, { class: "primary" });
  return verdictCard(verdict, {
    note: `on the server, in ${time}; signed`,
    caveats,
    body: [...body, html("div", { class: "actions" }, download)],
    facts: fact("Signed by", "this service", html("code", {}, `key ${envelope.signatures[0].keyid}`)),
  });
}
