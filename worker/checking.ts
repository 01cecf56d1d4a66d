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
import { shapeOf } from "../src/library/front-end-service.ts";
import type { CheckOptions, Envelope, InputFile, LeafFiles, Limits, SigningKey, Verdict } from "../src/library/web.ts";
import { signVerdict } from "../src/library/web.ts";
import type { Env } from "./env.ts";
import { BASE_SHARE, type Lease, POOL_BYTES } from "./memory.ts";
import { asInRequests } from "./parts.ts";
import { setting } from "./settings.ts";

const LIMIT_ADVICE = "that is this service's limit: run `proofseal check` on your own machine, where it can be raised";

export const expectation = z.string().regex(new RegExp(EXPECTATION_PATTERN), `use ${EXPECTATION_HELP}`);

/** What a caller may set, but for files. */
export type Asked = SettableOptions & ClaimFields<never>;

/** The options of a check, and the fields of these parts of a claim. */
export function askedShape(...parts: Field["part"][]): Record<string, z.ZodType> {
  const options = optionEntries("http").map(([name, option]) => ({ name, ...option }));
  return shapeOf([...options, ...valueFields(...parts)], true);
}

export function claimAsked<File, Leaves>(asked: Asked, files: ClaimFields<File, Leaves>): Claim<File, Leaves> {
  const fields = Object.fromEntries(valueFields().map(({ name }) => [name, asked[name]]));
  return parseClaim({ ...fields, ...files }, asInRequests);
}

/** `own` are the service's options. */
export function checkAsked(
  asked: Asked,
  files: ClaimFields<InputFile, LeafFiles>,
  own: ClaimOptions,
): Promise<Verdict> {
  return checkClaim(claimAsked(asked, files), { ...optionsIn(asked, "http"), ...own });
}

export interface Answer {
  verdict: Verdict;
  envelope: Envelope;
}

/** A check that is alone in the isolate meets `maxMemory` before the pool runs out, and so gets a verdict. */
export function limitsOf(env: Env): Pick<Limits, "maxMemory" | "maxBytes" | "maxWork"> {
  return {
    maxMemory: POOL_BYTES - BASE_SHARE,
    maxBytes: setting(env, "MAX_UNPACKED_BYTES"),
    maxWork: setting(env, "MAX_WORK"),
  };
}

export function serviceOptions(env: Env, lease: Lease): CheckOptions {
  return { limits: limitsOf(env), limitAdvice: LIMIT_ADVICE, memoryPool: lease, readToEnd: true };
}

export async function answerWith(verdict: Verdict, key: SigningKey): Promise<Answer> {
  return { verdict, envelope: await signVerdict(verdict, key) };
}

/** 200 means verified and nothing else. */
export function statusOf({ verdict }: Answer): 200 | 422 {
  return verdict.status === "verified" ? 200 : 422;
}
