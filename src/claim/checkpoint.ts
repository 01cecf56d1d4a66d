import type { Run } from "../trusted/run.ts";

/**
 * Returns a function that resets the run's memory and counts to what they are now, so that a failed attempt can be
 * followed by another.
 */
export function checkpoint(run: Run): () => void {
  const { memory } = run;
  const stats = { ...run.stats };
  return () => {
    for (const attempt of run.dispensable) attempt.close();
    run.releaseDownTo(memory);
    for (const name of Object.keys(run.stats)) delete run.stats[name];
    Object.assign(run.stats, stats);
  };
}
