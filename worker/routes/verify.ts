import { createRoute } from "@hono/zod-openapi";
import * as z from "zod";
import { ENGINES } from "../../src/library/front-end.ts";
import { verify } from "../../src/library/web.ts";
import { expectation } from "../checking.ts";
import { throttle } from "../http/access.ts";
import type { App } from "../http/context.ts";
import { HttpError } from "../http/http-error.ts";
import { errorResponses, json, verdict } from "../http/schemas.ts";
import { withText } from "../http/text.ts";
import { keysOf } from "../keys.ts";

const LONGEST_BODY = 2_000_000;

const verification = z
  .object({
    ok: z.boolean(),
    verdicts: z
      .array(z.object({ verdict, keyIds: z.array(z.string()) }))
      .describe("Those whose signatures hold, rejections among them."),
    failures: z.array(z.object({ code: z.string(), message: z.string(), line: z.int().optional() })),
  })
  .meta({ id: "Verification" });

const component = (name: string): object => ({ $ref: `#/components/schemas/${name}` });

const route = createRoute({
  method: "post",
  path: "/v1/verify",
  operationId: "verify",
  summary: "Verify envelopes against the service's keys",
  description: "Takes an envelope, the whole answer of a check, or envelopes one a line.",
  request: {
    query: z.strictObject({
      expect: expectation.optional().describe("Pass only this conclusion."),
      engine: z.enum(ENGINES).optional().describe("Pass only verdicts that this engine decided."),
    }),
    body: {
      required: true,
      content: { "application/json": { schema: { oneOf: [component("Envelope"), component("Answer")] } } },
    },
  },
  responses: {
    200: json("Every signature holds, and every verdict is verified and as expected.", verification),
    422: json("A signature or a verdict fails.", verification),
    ...errorResponses(400, 408, 413, 415, 429, 503),
  },
});

export function addVerifyRoute(app: App): void {
  app.openapi(route, async (c) => {
    await throttle(c);
    const { published } = await keysOf(c.env);
    const example = `curl --fail-with-body --json @answer.json ${new URL(route.path, c.req.url)}`;
    if (/^multipart\//i.test(c.req.header("Content-Type") ?? "")) {
      throw new HttpError(415, "wrong-content-type", "The envelope must be the body itself.", { example });
    }
    return withText(c, LONGEST_BODY, "Use `proofseal verify`.", async (envelopes) => {
      const { ok, verdicts, failures } = await verify({ envelopes, keys: published, ...c.req.valid("query") });
      if (verdicts.length === 0 && failures.every(({ code }) => code === "malformed-envelope")) {
        throw new HttpError(400, "malformed-envelope", `The body cannot be read: ${failures[0].message}.`, { example });
      }
      return c.json({ ok, verdicts, failures }, ok ? 200 : 422);
    });
  });
}
