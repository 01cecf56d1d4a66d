import { spend } from "./host";

const WORK_BETWEEN_REPORTS: i64 = 100000;
/** WebAssembly cannot pause, so past this much work in one call it declines the step, and the rules take it over. */
const WORK_PER_CALL: i64 = 8000000;
let unreported: i64 = 0;
let workLeft: i64 = 0;

export function get(table: usize, index: i32): i32 {
  return load<i32>(table + (usize(index) << 2));
}

export function set(table: usize, index: i32, word: i32): void {
  store<i32>(table + (usize(index) << 2), word);
}

/** Counts work, a few nanoseconds a unit. */
export function work(units: i64): void {
  unreported += units;
  if (unreported < WORK_BETWEEN_REPORTS) return;
  spend(f64(unreported));
  workLeft -= unreported;
  unreported = 0;
}

export function beginCall(): void {
  workLeft = WORK_PER_CALL;
}

export function hasWorkLeft(): bool {
  return workLeft > 0;
}
