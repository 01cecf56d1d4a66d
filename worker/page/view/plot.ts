import { formatCount } from "../../../src/library/front-end.ts";
import type { ProfilePoint } from "../../profile.ts";
import { html, svg } from "./dom.ts";

const SIZE = 1000;
const EXPLANATION =
  "How many constraints, such as clauses, the checker held at each step of the proof. The line rises as the proof " +
  "derives new ones, and falls as it deletes those that it no longer needs. The memory of a check follows the peak.";

/** Live constraints over the steps of a proof. The labels are HTML, so they keep their size at any width. */
export function drawProfile(points: ProfilePoint[]): HTMLElement | undefined {
  const steps = points.at(-1)?.[0] ?? 0;
  const peak = Math.max(0, ...points.map(([, live]) => live));
  if (points.length < 2 || steps === 0 || peak === 0) return undefined;
  const line = [[0, points[0][1]], ...points]
    .map(([step, live]) => `${((SIZE * step) / steps).toFixed(1)},${(SIZE * (1 - live / peak)).toFixed(1)}`)
    .join(" ");
  const summary = `The constraints held peak at ${formatCount(peak)} over ${formatCount(steps)} steps`;
  const ends = (left: string, right: string): HTMLElement =>
    html("div", { class: "axis" }, html("span", {}, left), html("span", {}, right));
  return html(
    "figure",
    {},
    ends("Constraints held", `peak ${formatCount(peak)}`),
    svg(
      "svg",
      {
        class: "plot",
        viewBox: `0 0 ${SIZE} ${SIZE}`,
        preserveAspectRatio: "none",
        role: "img",
        "aria-label": summary,
      },
      svg("polygon", { points: `0,${SIZE} ${line} ${SIZE},${SIZE}` }),
      svg("polyline", { points: line }),
    ),
    ends("step 0", `step ${formatCount(steps)}`),
    html("figcaption", {}, EXPLANATION),
  );
}
