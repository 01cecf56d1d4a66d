import type { Env, JobBindings } from "../env.ts";
import type { Ledger } from "./ledger.ts";

export type JobEnv = Env & JobBindings;

export function offersJobs(env: Env): env is JobEnv {
  return Boolean(env.JOB_FILES && env.JOB_TASKS && env.JOB_LEDGERS);
}

/** A ledger as its callers see it, from another isolate. */
export type RemoteLedger = {
  [Name in keyof Ledger]: Ledger[Name] extends (...values: infer Values) => infer Result
    ? (...values: Values) => Promise<Awaited<Result>>
    : never;
};

/** Each owner has a ledger apart, so no query can reach another's jobs. */
export function ledgerOf(env: JobEnv, owner: string): RemoteLedger {
  return env.JOB_LEDGERS.getByName(owner) as unknown as RemoteLedger;
}
