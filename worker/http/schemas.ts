// What the routes' descriptions share.
import type { RouteConfig } from "@hono/zod-openapi";
import * as z from "zod";
import { HttpError, type HttpErrorStatus } from "./http-error.ts";

type Content = NonNullable<NonNullable<RouteConfig["request"]>["body"]>["content"];
type ResponseSpec = { description: string; content: Content };

const errorBody = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe("Stable and kebab-case."),
    detail: z.string(),
    example: z.string().optional().describe("A command that works."),
  })
  .meta({ id: "Problem" });

export const envelope = z
  .object({
    payloadType: z.string(),
    payload: z.string().describe("An in-toto Statement v1 in base64, whose predicate is the verdict."),
    signatures: z.array(z.object({ keyid: z.string().optional(), sig: z.string() })),
  })
  .meta({ id: "Envelope", description: "A DSSE envelope, signed with Ed25519." });

/**
 * A placeholder for the verdict's schema. Hono cannot convert zod/mini, so routes/about.ts puts the real definition
 * under this id.
 */
export const verdict = z.looseObject({}).meta({ id: "Verdict" });

const profile = z.array(z.array(z.int())).describe("Pairs of a step count and the constraints live then. Not signed.");

export const answer = z.object({ verdict, envelope, profile: profile.optional() }).meta({ id: "Answer" });

const ERROR_DESCRIPTIONS = {
  400: "The request is faulty.",
  401: "The token is missing or wrong.",
  404: "There is no such job or part, or it is another's, or it has expired.",
  408: "The upload stalled.",
  409: "The job is not in a state for this.",
  413: "The request is too large.",
  415: "The content type is wrong.",
  429: "The rate limit or the quota is reached.",
  503: "There is no room just now (see Retry-After), or the service is not set up.",
} satisfies Partial<Record<HttpErrorStatus, string>>;

export function json(description: string, schema: z.ZodType): ResponseSpec {
  return { description, content: { "application/json": { schema } } };
}

export function errorResponses(...statuses: (keyof typeof ERROR_DESCRIPTIONS)[]): Record<number, ResponseSpec> {
  const content = { "application/problem+json": { schema: errorBody } };
  return Object.fromEntries(statuses.map((status) => [status, { description: ERROR_DESCRIPTIONS[status], content }]));
}

/** Describes a body that its route reads itself. Given the zod schema, Hono would buffer the body to validate it. */
export function streamedBody(type: string, schema: z.ZodType): { required: true; content: Record<never, never> } {
  const { $schema: _dialect, ...described } = z.toJSONSchema(schema, { io: "input" });
  return { required: true, content: { [type]: { schema: described } } };
}

export function invalidRequest(what: string, { issues: [issue] }: z.ZodError): HttpError {
  const place = issue.path.length > 0 ? ` at ${issue.path.join(".")}` : "";
  return new HttpError(400, "invalid-request", `The ${what} is faulty${place}: ${issue.message.slice(0, 300)}.`);
}
