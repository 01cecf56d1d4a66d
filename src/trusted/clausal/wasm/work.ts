import { spend } from "./host";

const REPORT_EVERY: u64 = 1 << 20;
let unreported: u64 = 0;
/** All the work reported so far. `reset` does not clear it. */
export let reportedWork: u64 = 0;

/** Counts work, in units of a few nanoseconds. Now and then it is reported to the host, which may end the check. */
export function addWork(units: u64): void {
  unreported += units;
  if (unreported >= REPORT_EVERY) reportWork();
}

export function reportWork(): void {
  const units = unreported;
  unreported = 0;
  reportedWork += units;
  spend(f64(units));
}
