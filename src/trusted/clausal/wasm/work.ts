import { spend } from "./host";

const REPORT_EVERY: u64 = 1 << 20;
let unreported: u64 = 0;
/** Grows for as long as the instance lives. */
export let reportedWork: u64 = 0;

/** Counts work, in units of about a nanosecond. The host hears of it now and then, and may end the check. */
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
