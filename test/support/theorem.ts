import { byFastChecker } from "../../src/trusted/theorem.ts";

/** A theorem about a run's files that no checker has proved. The linter lets only tests and src/trusted/ do this. */
export function assumed(run, conclusion, details?) {
  return byFastChecker({ about: run, conclusion, inputs: run.records, details });
}
