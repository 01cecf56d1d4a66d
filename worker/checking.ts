// What a request and a job share: the service's limits, the options that a caller may set, and the signed answer.
import * as z from "zod";
import type { SigningKey } from "../src/signing/keys.ts";
import { signVerdict } from "../src/signing/sign.ts";
import { EXPECTATION_HELP, EXPECTATION_PATTERN } from "../src/trusted/expectation.ts";
import type { Limits } from "../src/trusted/limits.ts";
import { CERTIFICATE_FORMATS, type CheckOptions, ENGINES } from "../src/trusted/options.ts";
import { ENCODING_FORMATS } from "../src/trusted/problems/rules.ts";
import type { Envelope } from "../src/trusted/signatures/dsse.ts";
import type { Verdict } from "../src/trusted/verdict/types.ts";
import type { Env } from "./env.ts";
import { BASE_SHARE, type Lease, POOL_BYTES } from "./memory.ts";
import { setting } from "./settings.ts";

const LIMIT_ADVICE = "that is this service's limit: run `proofseal check` on your own machine, where it can be raised";

export const expectation = z.string().regex(new RegExp(EXPECTATION_PATTERN), `use ${EXPECTATION_HELP}`);

export const callerOptions = {
  expect: expectation.optional().describe(`Pass only this conclusion: ${EXPECTATION_HELP}.`),
  engine: z.enum(ENGINES).optional().describe("The tuned code (the default), or the one proved sound in Coq."),
  format: z.enum(CERTIFICATE_FORMATS).optional().describe("The certificate's format, in place of detection."),
  problem: z.string().max(8000).optional().describe("A built-in problem, such as `schur:colors=3,n=14`."),
  encoding: z.enum(ENCODING_FORMATS).optional().describe("The problem's encoding. By default the certificate tells."),
  formulaSha256: z
    .string()
    .regex(/^[0-9a-f]{64}$/i)
    .optional()
    .describe("The digest that the formula must have."),
  name: z.string().max(255).optional().describe("A label, copied into the verdict."),
};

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
