import type { Run } from "../trusted/run.ts";

/** Undoes what an attempt has added to the run's memory and counts, so that another may follow it. */
export function checkpoint(run: Run): () => void {
  const { memory } = run;
  const stats = { ...run.stats };
  return () => {
    run.release(Math.max(0, run.memory - memory));
    for (const name of Object.keys(run.stats)) delete run.stats[name];
    Object.assign(run.stats, stats);
  };
}
