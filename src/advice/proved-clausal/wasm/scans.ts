// A step with only positive hints is nearly always RUP, and to make sure would cost as much as to check it. If it is RAT
// instead, the checker scans its whole arena for the goals. This file keeps such scans a small share of the work.
import { reportedWork } from "../../../trusted/clausal/wasm/work";
import { arenaSize } from "./layout";

/** After a scan, every step's hints are followed here, for this many times the work that the scan took. */
const WORK_FACTOR: u64 = 16;
/** A scan is learnt of only after its call, so a call ends once its steps might scan this many words. */
const MOST_WORDS_AT_RISK: u64 = 1 << 26;
/** Any call may have this many such steps. */
const LEAST_STEPS: u64 = 16;

/** A value of `reportedWork`. */
let expectedUntil: u64 = 0;
let wordsAtRisk: u64 = 0;

export function resetScans(): void {
  expectedUntil = 0;
  wordsAtRisk = 0;
}

export function expectsScan(): bool {
  return reportedWork < expectedUntil;
}

export function noteScan(): void {
  expectedUntil = max(expectedUntil, reportedWork) + WORK_FACTOR * arenaSize;
}

export function noteAvoidedScan(): void {
  expectedUntil = max(expectedUntil, reportedWork + WORK_FACTOR * arenaSize);
}

/** Counts a step that was taken to be RUP. Returns whether the call should end. */
export function riskScan(): bool {
  wordsAtRisk += min<u64>(arenaSize, MOST_WORDS_AT_RISK / LEAST_STEPS);
  if (wordsAtRisk < MOST_WORDS_AT_RISK) return false;
  wordsAtRisk = 0;
  return true;
}
