import { createRoute } from "@hono/zod-openapi";
import * as z from "zod";
import { asDescription } from "../../src/library/front-end-service.ts";
import type { InputRole } from "../../src/library/web.ts";
import { checkRequested, requestValuesShape, serviceOptions, signedAnswer, statusOf } from "../checking.ts";
import { fieldsByRole, PART_NAMES, REQUEST_FILES } from "../file-roles.ts";
import { authenticate, needsToken, throttle } from "../http/access.ts";
import type { App } from "../http/context.ts";
import { inTurn } from "../http/lease.ts";
import { answer, errorResponses, json, streamedBody } from "../http/schemas.ts";
import { keysOf } from "../keys.ts";
import { fieldsOfVerdict } from "../log.ts";
import { SMALL_CHECK_BYTES } from "../memory/rules.ts";
import { Profile } from "../profile.ts";
import { Upload } from "./upload.ts";

function listsParts(text: string): boolean {
  const names = text.split(",");
  return names.includes("certificate") && text === PART_NAMES.filter((name) => names.includes(name)).join(",");
}

const query = z.strictObject({
  ...requestValuesShape("query", "subject", "certificate"),
  parts: z
    .string()
    .refine(listsParts, `list some of ${PART_NAMES.join(",")}, in this order and with the certificate`)
    .optional()
    .describe("The parts that follow. Needed with an output formula, and for a graph and a formula together."),
  profile: z.enum(["true", "false"]).optional().describe("Adds `profile` to the answer."),
});

const form = z.object(
  Object.fromEntries(
    REQUEST_FILES.map(({ role, help }) => {
      const file = z.file().describe(asDescription(help));
      return [role, role === "certificate" ? file : file.optional()];
    }),
  ),
);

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
    ...errorResponses(400, 401, 408, 413, 415, 429, 503),
  },
});

export function addCheckRoute(app: App): void {
  app.openapi(route, async (c) => {
    if (needsToken(c)) await authenticate(c);
    await throttle(c);
    const { signing } = await keysOf(c.env);
    const { parts, profile: wantsProfile, ...values } = c.req.valid("query");
    const upload = new Upload(c, parts?.split(",") as InputRole[] | undefined);
    return inTurn(c, SMALL_CHECK_BYTES, async (lease) => {
      const profile = wantsProfile === "true" ? new Profile() : undefined;
      const files = await upload.files();
      const options = { ...serviceOptions(c.env, lease), onLive: profile?.add };
      const verdict = await checkRequested(
        values,
        fieldsByRole((role) => files[role]),
        options,
      );
      const signed = await signedAnswer(verdict, signing);
      c.set("logged", fieldsOfVerdict(verdict));
      return c.json({ ...signed, profile: profile?.points }, statusOf(signed));
    }).finally(() => upload.close());
  });
}
