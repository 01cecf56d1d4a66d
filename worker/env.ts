import type { DurableObjectNamespace, Queue, R2Bucket, RateLimit } from "@cloudflare/workers-types";
import type { Task } from "./jobs/types.ts";
import type { SettingName } from "./settings.ts";

export interface JobBindings {
  JOB_FILES: R2Bucket;
  JOB_TASKS: Queue<Task>;
  /** The `JobStore` objects. The name stays, since deployments have it in their configuration. */
  JOB_LEDGERS: DurableObjectNamespace;
}

/** The secrets, variables and bindings of wrangler.jsonc. A deployment without jobs lacks theirs. */
export interface Env extends Partial<Record<SettingName, string | number>>, Partial<JobBindings> {
  SIGNING_KEY?: string;
  /** A JWKS. wrangler hands over a JSON variable parsed, and a secret as text. */
  RETIRED_KEYS?: string | object;
  API_TOKENS?: string;
  CORS_ORIGINS?: string;
  RATE_LIMITER?: RateLimit;
}
