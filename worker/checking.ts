// What a request and a job share: the service's limits, the options that a caller may set, and the signed answer.

import * as z from "zod";
import type { Claim, ClaimFields, ClaimOptions, Field, SettableOptions } from "../src/library/front-end.ts";
import {
  checkClaim,
  EXPECTATION_HELP,
  EXPECTATION_PATTERN,
  optionEntries,
  optionsIn,
  parseClaim,
  valueFields,
} from "../src/library/front-end.ts";
import { type Medium, shapeOf } from "../src/library/front-end-service.ts";
import type { CheckOptions, Envelope, InputFile, LeafFiles, Limits, SigningKey, Verdict } from "../src/library/web.ts";
import { signVerdict } from "../src/library/web.ts";
import type { Env } from "./env.ts";
import { asInRequests } from "./file-roles.ts";
import type { MemoryLease } from "./memory/lease.ts";
import { REQUEST_OVERHEAD_BYTES, SHARED_BYTES } from "./memory/rules.ts";
import { setting } from "./settings.ts";

const LIMIT_ADVICE = "that is this service's limit: run `proofseal check` on your own machine, where it can be raised";

export const expectation = z.string().regex(new RegExp(EXPECTATION_PATTERN), `use ${EXPECTATION_HELP}`);

/** What a caller sets in a query or a job: the options, and the fields of the claim that are no files. */
export type RequestValues = SettableOptions & ClaimFields<never>;

/** The schema of the options of a check, and of the fields in these parts of a claim that are no files. */
export function requestValuesShape(medium: Medium, ...parts: Field["part"][]): Record<string, z.ZodType> {
  const options = optionEntries("http").map(([name, option]) => ({ name, ...option }));
  return shapeOf([...options, ...valueFields(...parts)], medium);
}

export function requestedClaim<File, Leaves>(
  values: RequestValues,
  files: ClaimFields<File, Leaves>,
): Claim<File, Leaves> {
  const fields = Object.fromEntries(valueFields().map(({ name }) => [name, values[name]]));
  return parseClaim({ ...fields, ...files }, asInRequests);
}

/** Checks what a caller has requested. `own` are the service's options, which override the caller's. */
export function checkRequested(
  values: RequestValues,
  files: ClaimFields<InputFile, LeafFiles>,
  own: ClaimOptions,
): Promise<Verdict> {
  return checkClaim(requestedClaim(values, files), { ...optionsIn(values, "http"), ...own });
}

export interface Answer {
  verdict: Verdict;
  envelope: Envelope;
}

/**
 * `maxMemory` is all that the pool can give one check, so a check that needs too much even by itself ends as undecided.
 * It would otherwise get a 503, and be sent again in vain.
 */
export function limitsOf(env: Env): Pick<Limits, "maxMemory" | "maxBytes" | "maxWork" | "maxDigits"> {
  return {
    maxMemory: SHARED_BYTES - REQUEST_OVERHEAD_BYTES,
    maxBytes: setting(env, "MAX_UNPACKED_BYTES"),
    maxWork: setting(env, "MAX_WORK"),
    maxDigits: setting(env, "MAX_DIGITS"),
  };
}

export function serviceOptions(env: Env, lease: MemoryLease): CheckOptions {
  return { limits: limitsOf(env), limitAdvice: LIMIT_ADVICE, memoryPool: lease, signal: lease.signal, readToEnd: true };
}

export async function signedAnswer(verdict: Verdict, key: SigningKey): Promise<Answer> {
  return { verdict, envelope: await signVerdict(verdict, key) };
}

/** 200 means verified and nothing else. */
export function statusOf({ verdict }: Answer): 200 | 422 {
  return verdict.status === "verified" ? 200 : 422;
}
