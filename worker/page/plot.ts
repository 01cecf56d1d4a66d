import { formatCount } from "../../src/library/front-end.ts";
import type { ProfilePoint } from "../profile.ts";
import { html, svg } from "./dom.ts";

const SIZE = 1000;

/** Live constraints over the steps of a proof. The labels are HTML, so they keep their size at any width. */
export function drawProfile(points: ProfilePoint[]): HTMLElement | undefined {
  const steps = points.at(-1)?.[0] ?? 0;
  const peak = Math.max(0, ...points.map(([, live]) => live));
  if (points.length < 2 || steps === 0 || peak === 0) return undefined;
  const line = [[0, points[0][1]], ...points]
    .map(([step, live]) => `${((SIZE * step) / steps).toFixed(1)},${(SIZE * (1 - live / peak)).toFixed(1)}`)
    .join(" ");
  const summary = `Live constraints peak at ${formatCount(peak)} over ${formatCount(steps)} steps`;
  const ends = (tag: "figcaption" | "div", left: string, right: string): HTMLElement =>
    html(tag, { class: "axis" }, html("span", {}, left), html("span", {}, right));
  return html(
    "figure",
    {},
    ends("figcaption", "Live constraints over the proof", `peak ${formatCount(peak)}`),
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
    ends("div", "0", `step ${formatCount(steps)}`),
  );
}
