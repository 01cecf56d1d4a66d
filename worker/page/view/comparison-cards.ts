// The cards of envelopes that were verified, and compared with the page's inputs.

import { describeVerdict, formatCount, plural, printable, titleOf } from "../../../src/library/front-end.ts";
import type { VerdictList } from "../../../src/library/web.ts";
import type { ComparedVerdict, Comparison } from "../state.ts";
import type { Actions } from "./actions.ts";
import { card, fact, listNames, remedyButton, subjectLine, verdictCard, warning } from "./cards.ts";
import { type Child, html } from "./dom.ts";
import { sentence } from "./wording.ts";

const MOST_CARDS = 50;
const MOST_FAULTS = 8;
const REFUSED = "Does not verify";

function faultCard([first, ...others]: string[]): HTMLElement {
  const items = others.slice(0, MOST_FAULTS).map((fault) => html("li", {}, sentence(fault)));
  const more = others.length - items.length;
  return card(
    "rejected",
    REFUSED,
    others.length > 0 ? `for ${formatCount(others.length + 1)} reasons` : "",
    first,
    items.length > 0 && html("ul", {}, ...items, more > 0 && html("li", {}, `And ${formatCount(more)} more.`)),
  );
}

function describeFiles({ verdict, sameFiles }: ComparedVerdict): Child[] {
  const same = [...new Set(sameFiles.flat())];
  // A problem's encoding need not be a file at all.
  const absent = verdict.inputs.flatMap(({ name, role }, index) =>
    sameFiles[index].length > 0 || (role === "formula" && verdict.problem) ? [] : name,
  );
  return [
    same.length > 0 && html("p", {}, `${listNames(same)}: the digests match.`),
    absent.length > 0 && warning(`Not compared with any file of yours: ${listNames(absent)}`),
  ];
}

function signedCard(compared: ComparedVerdict, actions: Actions): HTMLElement {
  const { verdict, keyIds, objection } = compared;
  const note = "the signature holds";
  if (objection)
    return card("rejected", REFUSED, note, objection, subjectLine(verdict), remedyButton(objection, actions));
  const signer = `this service, at ${verdict.checkedAt}`;
  const facts = fact("Signed by", signer, html("code", {}, `key ${keyIds.join(", ")}`));
  return verdictCard(verdict, { note, caveats: describeFiles(compared), facts });
}

/** Verdicts with no card, and so with no color: one line each. */
function verdictList(summary: string, verdicts: ComparedVerdict[]): Child {
  if (verdicts.length === 0) return undefined;
  const items = verdicts.map(({ verdict, sameFiles, objection }) => {
    const same = sameFiles.flat();
    const said = verdict.error
      ? `${verdict.status}: ${verdict.error.message}`
      : (objection ?? describeVerdict(verdict));
    const files = same.length > 0 && ` It has the digest of ${listNames(same)}.`;
    return html("li", {}, html("bdi", {}, printable(titleOf(verdict))), `: ${sentence(said)}`, files);
  });
  return html("details", { class: "card" }, html("summary", {}, summary), html("ul", {}, ...items));
}

function describeList({ verdicts, unchecked }: VerdictList): HTMLElement {
  const paths = unchecked.flatMap(({ files }) => files.map(({ path }) => path));
  const whole = `The run's signed list has ${plural(verdicts.length, "verdict")}, and none is missing.`;
  return html("p", {}, whole, paths.length > 0 && ` The run did not check ${listNames(paths)}.`);
}

export function comparisonCards({ faults, relevant, unrelated, lists }: Comparison, actions: Actions): Child[] {
  if (faults.length > 0) return [faultCard(faults)];
  // Those that fail come first, so that none hides below the others.
  const passes = ({ verdict, objection }: ComparedVerdict): number => Number(!verdict.error && !objection);
  const ranked = relevant.toSorted((a, b) => passes(a) - passes(b));
  const rest = ranked.slice(MOST_CARDS);
  return [
    ...lists.map(describeList),
    ...ranked.slice(0, MOST_CARDS).map((each) => signedCard(each, actions)),
    verdictList(`${plural(rest.length, "more signed verdict")}`, rest),
    verdictList(`${plural(unrelated.length, "signed verdict")} about something else`, unrelated),
  ];
}
