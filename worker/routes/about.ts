// What the service says of itself.
import { createRoute } from "@hono/zod-openapi";
import * as z from "zod";
import { VERSION } from "../../src/library/front-end.ts";
import { verdictJsonSchema } from "../../src/library/front-end-service.ts";
import { limitsOf } from "../checking.ts";
import { needsToken } from "../http/access.ts";
import type { App } from "../http/context.ts";
import { errorResponses, json } from "../http/schemas.ts";
import { offersJobs } from "../jobs/bindings.ts";
import { keysOf } from "../keys.ts";
import { memoryInUse } from "../memory/lease.ts";
import { POOL_BYTES } from "../memory/rules.ts";
import { setting } from "../settings.ts";

const health = z.object({
  status: z.literal("ok"),
  version: z.string(),
  needsToken: z.boolean(),
  jobs: z.boolean().describe("Whether /v1/jobs can be used."),
  limits: z.object({
    maxBodyBytes: z.int(),
    maxMemory: z.int(),
    maxBytes: z.int(),
    maxWork: z.int(),
    maxDigits: z.int(),
  }),
  memory: z
    .object({ total: z.int(), used: z.int(), waiting: z.int() })
    .describe("The budget of the isolate that answered, in bytes, and how many requests wait for room in it."),
});

const healthRoute = createRoute({
  method: "get",
  path: "/health",
  operationId: "health",
  summary: "Whether the service can sign, and its limits",
  responses: { 200: json("It is ready.", health), ...errorResponses(503) },
});

const publicKey = z.object({ kty: z.literal("OKP"), crv: z.literal("Ed25519"), x: z.string(), kid: z.string() });

const keysRoute = createRoute({
  method: "get",
  path: "/.well-known/jwks.json",
  operationId: "keys",
  summary: "The public keys",
  responses: {
    200: json("The key in use, then the retired ones.", z.object({ keys: z.array(publicKey) })),
    ...errorResponses(503),
  },
});

function describe(app: App, origin: string): object {
  const document = app.getOpenAPI31Document({
    openapi: "3.1.0",
    info: { title: "proofseal", version: VERSION, description: "Checks SAT and pseudo-Boolean proof certificates." },
    servers: [{ url: origin }],
  });
  const { $schema: _dialect, ...Verdict } = verdictJsonSchema();
  const schemas = { ...document.components?.schemas, Verdict };
  return { ...document, components: { schemas, securitySchemes: { token: { type: "http", scheme: "bearer" } } } };
}

export function addAboutRoutes(app: App): void {
  app.openapi(healthRoute, async (c) => {
    await keysOf(c.env);
    const report: z.infer<typeof health> = {
      status: "ok",
      version: VERSION,
      needsToken: needsToken(c),
      jobs: offersJobs(c.env) && needsToken(c),
      limits: { maxBodyBytes: setting(c.env, "MAX_BODY_BYTES"), ...limitsOf(c.env) },
      memory: { total: POOL_BYTES, ...(await memoryInUse()) },
    };
    return c.json(report, 200);
  });
  app.openapi(keysRoute, async (c) => c.json({ keys: (await keysOf(c.env)).published }, 200));
  app.get("/openapi.json", (c) => c.json(describe(app, new URL(c.req.url).origin)));
}
