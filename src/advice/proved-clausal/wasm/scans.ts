// A step with only positive hints is nearly always RUP, and to make sure would cost as much as to check it. If it is RAT
// instead, the checker scans its whole arena for the goals. So once a proof is known to have such a step, all its hints
// are followed here. A checker on another thread tells of a scan only many steps later, so a sample is followed anyway.
import { reportedWork } from "../../../trusted/clausal/wasm/work";
import { arenaSize } from "./layout";

/** At most one step in this many is sampled. */
const LEAST_PERIOD: u64 = 16;

let isExpected = false;
/** A linear congruential sequence, so that the sample does not fall in step with a proof's own pattern. */
let draw: u32 = 0;
let workAtStart: u64 = 0;

export function resetScans(): void {
  isExpected = false;
  draw = 1 << 31;
  workAtStart = reportedWork;
}

/**
 * Whether to make sure that the next step which looks like RUP is so. The sample thins out as work is done, but so that
 * the scans before it meets such a step are expected to cost no more than that work.
 */
export function mustFollowHints(): bool {
  draw = draw * 1664525 + 1013904223;
  const scan = u64(arenaSize);
  return isExpected || f64(draw) * f64(reportedWork - workAtStart + LEAST_PERIOD * scan) < f64(scan << 32);
}

/** A step has caused a scan, or would have. */
export function noteScan(): void {
  isExpected = true;
}
