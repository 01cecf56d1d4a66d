// The descriptions of /v1/jobs.
import { createRoute } from "@hono/zod-openapi";
import * as z from "zod";
import { answer, errorResponses, json, streamedBody } from "../http/schemas.ts";
import { FILE_ROLES, jobRequest, jobView } from "../jobs/types.ts";

const common = { tags: ["jobs"], security: [{ token: [] }] };
const params = z.object({ id: z.string() });
const noOptions = z.strictObject({});

export const createJob = createRoute({
  ...common,
  method: "post",
  path: "/v1/jobs",
  operationId: "createJob",
  summary: "Declare a job's options and files",
  request: { query: noOptions, body: streamedBody("application/json", jobRequest) },
  responses: { 201: json("The job, waiting for its parts.", jobView), ...errorResponses(400, 401, 413, 429, 503) },
});

export const listJobs = createRoute({
  ...common,
  method: "get",
  path: "/v1/jobs",
  operationId: "listJobs",
  summary: "List your jobs",
  responses: {
    200: json("They come without results.", z.object({ jobs: z.array(jobView) })),
    ...errorResponses(401, 503),
  },
});

export const putPart = createRoute({
  ...common,
  method: "put",
  path: "/v1/jobs/{id}/files/{role}/{part}",
  operationId: "putPart",
  summary: "Upload one part of a file",
  description: "Parts may come in any order, side by side, and again, until the job starts.",
  request: {
    params: params.extend({ role: z.enum(FILE_ROLES), part: z.coerce.number().int().min(1) }),
    body: streamedBody("application/octet-stream", z.file()),
  },
  responses: { 204: { description: "It is stored." }, ...errorResponses(400, 401, 404, 408, 409, 503) },
});

export const startJob = createRoute({
  ...common,
  method: "post",
  path: "/v1/jobs/{id}/start",
  operationId: "startJob",
  summary: "Close a job's inputs and check them",
  description: "It is safe to repeat.",
  request: { params, query: noOptions },
  responses: { 202: json("It has started.", jobView), ...errorResponses(400, 401, 404, 409, 503) },
});

export const getJob = createRoute({
  ...common,
  method: "get",
  path: "/v1/jobs/{id}",
  operationId: "getJob",
  summary: "A job's state, progress and result",
  request: { params },
  responses: { 200: json("The job, whatever its verdict.", jobView), ...errorResponses(401, 404, 503) },
});

export const getResult = createRoute({
  ...common,
  method: "get",
  path: "/v1/jobs/{id}/result",
  operationId: "getResult",
  summary: "A job's signed verdict, as /v1/check would answer",
  request: { params, query: noOptions },
  responses: {
    200: json("Verified.", answer),
    422: json("Rejected or undecided. This is signed too.", answer),
    ...errorResponses(400, 401, 404, 409, 503),
  },
});

export const deleteJob = createRoute({
  ...common,
  method: "delete",
  path: "/v1/jobs/{id}",
  operationId: "deleteJob",
  summary: "Cancel a job, and delete its files and result",
  request: { params },
  responses: { 204: { description: "It is gone." }, ...errorResponses(401, 404, 503) },
});
