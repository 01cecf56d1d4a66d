import { OpenAPIHono } from "@hono/zod-openapi";
import type { Next } from "hono";
import { cors } from "hono/cors";
import { routePath } from "hono/route";
import { UsageError } from "../src/library/front-end.ts";
import { RequestBody } from "./http/body.ts";
import type { App, AppEnv, RequestContext } from "./http/context.ts";
import { HttpError } from "./http/http-error.ts";
import { invalidRequest } from "./http/schemas.ts";
import { fieldsOfError, log } from "./log.ts";
import { addAboutRoutes } from "./routes/about.ts";
import { addCheckRoute } from "./routes/check.ts";
import { addJobRoutes } from "./routes/jobs.ts";
import { addVerifyRoute } from "./routes/verify.ts";
import { DEFAULT_SETTINGS, listIn, setting } from "./settings.ts";

/** Without this, a client's disconnect would stop the handler midway, and its memory lease would not be given back. */
function outliveClient(c: RequestContext, next: Next): Promise<void> {
  const answered = next();
  c.executionCtx.waitUntil(answered);
  return answered;
}

/** Wraps every request: its body is read to the end whatever the answer, and one line is logged. */
async function drainAndLog(c: RequestContext, next: Next): Promise<void> {
  const started = Date.now();
  const body = new RequestBody(c.req.raw, setting(c.env, "STALL_SECONDS"), setting(c.env, "UPLOAD_SECONDS"));
  c.set("body", body);
  await next();
  await body.drain(2 * Math.max(setting(c.env, "MAX_BODY_BYTES"), DEFAULT_SETTINGS.MAX_BODY_BYTES));
  c.header("Cache-Control", "no-store");
  c.header("X-Content-Type-Options", "nosniff");
  const request = { method: c.req.method, route: routePath(c, -1), bytes: body.bytes };
  log("request", { ...request, status: c.res.status, ms: Date.now() - started, ...c.var.logged });
}

function allowedOrigin(origin: string, c: RequestContext): string | undefined {
  const allowed = listIn(c.env.CORS_ORIGINS);
  return allowed.includes("*") ? "*" : allowed.find((each) => each === origin);
}

/** The schemas would keep only one value of a repeated option, and might silently drop an expectation. */
async function refuseRepeatedOptions(c: RequestContext, next: Next): Promise<void> {
  if (Object.values(c.req.queries()).some((values) => values && values.length > 1)) {
    throw new HttpError(400, "invalid-request", "The query gives an option twice.");
  }
  await next();
}

function answerError(error: Error, c: RequestContext): Response {
  let httpError = new HttpError(500, "internal-error", "The service failed. Send the request again.");
  if (error instanceof HttpError) httpError = error;
  else if (error instanceof UsageError) httpError = new HttpError(400, "invalid-request", `${error.message}.`);
  c.set("logged", { code: httpError.code, ...(httpError.status === 500 && fieldsOfError(error)) });
  return httpError.toResponse();
}

function answerUnknown(c: RequestContext): Response {
  const matches = (path: string): boolean => new RegExp(`^${path.replace(/:\w+/g, "[^/]+")}$`).test(c.req.path);
  const routes = app.routes.filter(({ method, path }) => method !== "ALL" && matches(path));
  const allowed = [...new Set(routes.map(({ method }) => method))].join(", ");
  const httpError = allowed
    ? new HttpError(405, "wrong-method", `This route takes ${allowed}.`, { headers: { Allow: allowed } })
    : new HttpError(404, "no-such-route", "There is no such route. /openapi.json lists them.");
  return httpError.toResponse();
}

export const app: App = new OpenAPIHono<AppEnv>({
  defaultHook(result) {
    if (!result.success) throw invalidRequest(result.target === "query" ? "query" : "path", result.error);
  },
});

app.use(
  outliveClient,
  drainAndLog,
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
