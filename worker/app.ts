import { OpenAPIHono } from "@hono/zod-openapi";
import type { Next } from "hono";
import { cors } from "hono/cors";
import { routePath } from "hono/route";
import { UsageError } from "../src/library/front-end.ts";
import { RequestBody } from "./http/body.ts";
import type { App, Exchange, Scope } from "./http/context.ts";
import { Problem } from "./http/problem.ts";
import { invalid } from "./http/schemas.ts";
import { fieldsOfError, log } from "./log.ts";
import { addAboutRoutes } from "./routes/about.ts";
import { addCheckRoute } from "./routes/check.ts";
import { addJobRoutes } from "./routes/jobs.ts";
import { addVerifyRoute } from "./routes/verify.ts";
import { DEFAULT_SETTINGS, listIn, setting } from "./settings.ts";

/** Wraps every request: its body is read to the end whatever the answer, and one line is logged. */
async function attend(c: Exchange, next: Next): Promise<void> {
  const started = Date.now();
  const body = new RequestBody(c.req.raw, setting(c.env, "STALL_SECONDS"), setting(c.env, "UPLOAD_SECONDS"));
  c.set("body", body);
  const answered = next();
  // Else a disconnect would stop the request where it stands, with its share of the memory still taken.
  c.executionCtx.waitUntil(answered);
  await answered;
  await body.drain(2 * Math.max(setting(c.env, "MAX_BODY_BYTES"), DEFAULT_SETTINGS.MAX_BODY_BYTES));
  c.header("Cache-Control", "no-store");
  c.header("X-Content-Type-Options", "nosniff");
  const request = { method: c.req.method, route: routePath(c, -1), bytes: body.bytes };
  log("request", { ...request, status: c.res.status, ms: Date.now() - started, ...c.var.logged });
}

function allowedOrigin(origin: string, c: Exchange): string | undefined {
  const allowed = listIn(c.env.CORS_ORIGINS);
  return allowed.includes("*") ? "*" : allowed.find((each) => each === origin);
}

/** The schemas would see only one of two values, and which expectation was dropped must not be a guess. */
async function refuseRepeatedOptions(c: Exchange, next: Next): Promise<void> {
  if (Object.values(c.req.queries()).some((values) => values && values.length > 1)) {
    throw new Problem(400, "invalid-request", "The query gives an option twice.");
  }
  await next();
}

function answerError(error: Error, c: Exchange): Response {
  let problem = new Problem(500, "internal-error", "The service failed. Send the request again.");
  if (error instanceof Problem) problem = error;
  else if (error instanceof UsageError) problem = new Problem(400, "invalid-request", `${error.message}.`);
  c.set("logged", { code: problem.code, ...(problem.status === 500 && fieldsOfError(error)) });
  return problem.toResponse();
}

function answerUnknown(c: Exchange): Response {
  const matches = (path: string): boolean => new RegExp(`^${path.replace(/:\w+/g, "[^/]+")}$`).test(c.req.path);
  const routes = app.routes.filter(({ method, path }) => method !== "ALL" && matches(path));
  const allowed = [...new Set(routes.map(({ method }) => method))].join(", ");
  const problem = allowed
    ? new Problem(405, "wrong-method", `This route takes ${allowed}.`, { headers: { Allow: allowed } })
    : new Problem(404, "no-such-route", "There is no such route. /openapi.json lists them.");
  return problem.toResponse();
}

export const app: App = new OpenAPIHono<Scope>({
  defaultHook(result) {
    if (!result.success) throw invalid(result.target === "query" ? "query" : "path", result.error);
  },
});

app.use(
  attend,
  cors({
    origin: allowedOrigin,
    allowMethods: ["GET", "POST", "PUT", "DELETE"],
    allowHeaders: ["Authorization", "Content-Type"],
    exposeHeaders: ["Retry-After", "Location"],
    maxAge: 3600,
  }),
  refuseRepeatedOptions,
);
app.onError(answerError);
app.notFound(answerUnknown);
addCheckRoute(app);
addVerifyRoute(app);
addJobRoutes(app);
addAboutRoutes(app);
