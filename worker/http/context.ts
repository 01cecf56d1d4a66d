import type { OpenAPIHono } from "@hono/zod-openapi";
import type { Context } from "hono";
import type { Env } from "../env.ts";
import type { LogFields } from "../log.ts";
import type { RequestBody } from "./body.ts";

export interface AppEnv {
  Bindings: Env;
  Variables: {
    /** The only way to the request's bytes: Hono's own readers would buffer them without a limit. */
    body: RequestBody;
    /** Added to the request's log line. */
    logged: LogFields;
  };
}

export type App = OpenAPIHono<AppEnv>;
export type RequestContext = Context<AppEnv>;
