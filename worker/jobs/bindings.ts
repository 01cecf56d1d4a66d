import type { Env, JobBindings } from "../env.ts";
import type { JobStore } from "./job-store.ts";

export type JobEnv = Env & JobBindings;

export function offersJobs(env: Env): env is JobEnv {
  return Boolean(env.JOB_FILES && env.JOB_TASKS && env.JOB_LEDGERS);
}

/** A `JobStore` as its callers see it: it runs in another isolate, so every method returns a promise. */
export type JobStoreStub = {
  [Name in keyof JobStore]: JobStore[Name] extends (...values: infer Values) => infer Result
    ? (...values: Values) => Promise<Awaited<Result>>
    : never;
};

/** Each owner has a separate store, so no query can reach another owner's jobs. */
export function jobStoreOf(env: JobEnv, owner: string): JobStoreStub {
  return env.JOB_LEDGERS.getByName(owner) as unknown as JobStoreStub;
}
