import { createRoute } from "@hono/zod-openapi";
import * as z from "zod";
import { checkFiles, type PartName } from "../check-files.ts";
import { answerWith, callerOptions, serviceOptions, statusOf } from "../checking.ts";
import { authenticate, needsToken, throttle } from "../http/access.ts";
import type { App } from "../http/context.ts";
import { answer, json, problems, streamedBody } from "../http/schemas.ts";
import { keysOf } from "../keys.ts";
import { fieldsOfVerdict } from "../log.ts";
import { withLease } from "../memory.ts";
import { Profile } from "../profile.ts";
import { Upload } from "./upload.ts";

const query = z.strictObject({
  ...callerOptions,
  parts: z
    .string()
    .regex(/^(graph,)?(formula,)?certificate(,output-formula)?$/, "list [graph,][formula,]certificate[,output-formula]")
    .optional()
    .describe("The parts that follow. Needed with an output formula, and for a graph and a formula together."),
  profile: z.enum(["true", "false"]).optional().describe("Adds `profile` to the answer."),
});

const form = z.object({
  graph: z.file().optional().describe("A DIMACS .col file, for a problem on a graph."),
  formula: z.file().optional().describe("DIMACS, OPB or WCNF. Needed unless there is a problem."),
  certificate: z.file().describe("LRAT, DRAT, GRIT, VeriPB or a model."),
  "output-formula": z.file().optional().describe("The formula that a VeriPB proof's output section speaks of."),
});

const OPTIONAL_TOKEN: Record<string, string[]>[] = [{}, { token: [] }];

const route = createRoute({
  method: "post",
  path: "/v1/check",
  operationId: "check",
  summary: "Check a certificate as it is uploaded",
  description: "The parts must come in the order listed. Each may be compressed with gzip, xz, zstd or bzip2.",
  security: OPTIONAL_TOKEN,
  request: { query, body: streamedBody("multipart/form-data", form) },
  responses: {
    200: json("Verified.", answer),
    422: json("Rejected or undecided. This is signed too.", answer),
    ...problems(400, 401, 408, 413, 415, 429, 503),
  },
});

export function addCheckRoute(app: App): void {
  app.openapi(route, async (c) => {
    if (needsToken(c)) await authenticate(c);
    await throttle(c);
    const { signing } = await keysOf(c.env);
    const { parts, profile: wantsProfile, ...asked } = c.req.valid("query");
    return withLease(c.env, async (lease) => {
      const upload = new Upload(c, parts?.split(",") as PartName[] | undefined);
      const profile = wantsProfile === "true" ? new Profile() : undefined;
      const options = { ...asked, ...serviceOptions(c.env, lease), onLive: profile?.add };
      const verdict = await checkFiles(await upload.files(), options);
      const signed = await answerWith(verdict, signing);
      c.set("logged", fieldsOfVerdict(verdict));
      return c.json({ ...signed, profile: profile?.points }, statusOf(signed));
    });
  });
}
