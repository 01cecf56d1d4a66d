import { spend } from "./host";

const WORK_BETWEEN_REPORTS: i64 = 100000;
let unreported: i64 = 0;

export function get(table: usize, index: i32): i32 {
  return load<i32>(table + (usize(index) << 2));
}

export function set(table: usize, index: i32, word: i32): void {
  store<i32>(table + (usize(index) << 2), word);
}

/** Counts work, about a nanosecond a unit. */
export function work(units: i64): void {
  unreported += units;
  if (unreported < WORK_BETWEEN_REPORTS) return;
  spend(f64(unreported));
  unreported = 0;
}
