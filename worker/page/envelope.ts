// Verifies envelopes here in the browser, against the service's published keys.

import { decodeText, printable } from "../../src/library/front-end.ts";
import { verify } from "../../src/library/web.ts";
import { card, fact, verdictCard } from "./cards.ts";
import { html } from "./dom.ts";

const LARGEST_ENVELOPE = 50_000_000;
const MOST_SHOWN = 50;

export async function envelopeCards(envelope: File, files: File[], signal: AbortSignal): Promise<HTMLElement[]> {
  if (envelope.size > LARGEST_ENVELOPE) throw new Error(`${envelope.name} is too large to be an envelope`);
  const keys = await fetch(".well-known/jwks.json", { signal });
  if (!keys.ok) throw new Error("the service's public keys cannot be fetched");
  const envelopes = decodeText(new Uint8Array(await envelope.arrayBuffer()));
  const found = await verify({ envelopes, keys: await keys.json(), files, signal });
  // A signed rejection explains itself.
  const failures = found.failures.filter(({ code }) => code !== "not-verified");
  const faults = failures.slice(0, MOST_SHOWN).map(({ message, line }) => {
    const place = printable(envelope.name) + (line ? `, line ${line}` : "");
    return card("rejected", "Does not verify", place, message);
  });
  if (faults.length > 0) return faults;
  // Rejections first, so that none is among those left out.
  const ranked = found.verdicts.toSorted((a, b) => Number(!a.verdict.error) - Number(!b.verdict.error));
  const cards = ranked.slice(0, MOST_SHOWN).map(({ verdict, keyIds }) => {
    const isOwn = (sha256: string): boolean => verdict.inputs.some((input) => input.sha256 === sha256);
    const same = found.files.filter(({ sha256 }) => isOwn(sha256)).map(({ name }) => printable(name));
    return verdictCard(verdict, "the signature holds", [
      ...fact("Signed by", `this service, at ${verdict.checkedAt}`, html("code", {}, `key ${keyIds.join(", ")}`)),
      ...fact("Your files", same.length > 0 ? `${same.join(", ")}: the digests match` : "none compared"),
    ]);
  });
  const more = ranked.length - cards.length;
  return more > 0 ? [...cards, html("p", { class: "hint" }, `${more} more signatures hold.`)] : cards;
}
