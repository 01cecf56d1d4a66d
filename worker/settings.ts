import type { Env } from "./env.ts";
import { HttpError } from "./http/http-error.ts";

/** The numbers that a variable of the same name overrides. docs/service.md explains each. */
export const DEFAULT_SETTINGS = {
  MAX_BODY_BYTES: 100_000_000,
  MAX_UNPACKED_BYTES: 10_000_000_000,
  // A unit takes at most 5 ns, and wrangler.jsonc allows 300 s.
  MAX_WORK: 50_000_000_000,
  // The proved engine reads a number with no pause, in time that grows with the square of its length.
  MAX_DIGITS: 10_000,
  WAIT_SECONDS: 120,
  STALL_SECONDS: 30,
  UPLOAD_SECONDS: 900,
  JOB_PART_BYTES: 16_000_000,
  // Within MAX_WORK for DRAT too, which takes the most work for each byte.
  JOB_BATCH_BYTES: 64_000_000,
  JOB_QUOTA_COUNT: 20,
  JOB_QUOTA_BYTES: 100_000_000_000,
  JOB_LIFETIME_SECONDS: 86_400,
  JOB_RETRY_SECONDS: 10,
  JOB_STALL_SECONDS: 90,
};

export type SettingName = keyof typeof DEFAULT_SETTINGS;

/** The other variables and secrets. */
export const TEXT_SETTINGS = ["SIGNING_KEY", "RETIRED_KEYS", "API_TOKENS", "CORS_ORIGINS"] satisfies (keyof Env)[];

export function setting(env: Env, name: SettingName): number {
  const value = Number(env[name] ?? DEFAULT_SETTINGS[name]);
  if (Number.isSafeInteger(value) && value > 0) return value;
  throw new HttpError(503, "misconfigured", `The service's variable ${name} must be a whole number above 0.`);
}

/** A variable that lists things, with commas or white space between them. */
export function listIn(text: string | undefined): string[] {
  return text?.match(/[^\s,]+/g) ?? [];
}
