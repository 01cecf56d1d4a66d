import { formatSize, parseProblem } from "../../src/library/front-end.ts";
import { type Answer, statusOf } from "../checking.ts";
import { authenticate, throttle } from "../http/access.ts";
import type { App, RequestContext } from "../http/context.ts";
import { HttpError } from "../http/http-error.ts";
import { inTurn } from "../http/lease.ts";
import { invalidRequest } from "../http/schemas.ts";
import { withText } from "../http/text.ts";
import { type JobEnv, type JobStoreStub, jobStoreOf, offersJobs } from "../jobs/bindings.ts";
import { enqueue } from "../jobs/enqueue.ts";
import { planBatches } from "../jobs/leaves.ts";
import { StoredFile } from "../jobs/stored-file.ts";
import { bytesOf, FINAL_TASK, type Job, type JobRequest, jobRequest, objectKeys, partCount } from "../jobs/types.ts";
import { uploadPart } from "../jobs/upload-part.ts";
import { keysOf } from "../keys.ts";
import { REQUEST_OVERHEAD_BYTES } from "../memory/rules.ts";
import { setting } from "../settings.ts";
import * as routes from "./job-routes.ts";

const LONGEST_REQUEST = 32_000;

/** An authenticated caller, with the store of their jobs. */
interface Caller {
  env: JobEnv;
  owner: string;
  store: JobStoreStub;
}

async function callerOf(c: RequestContext): Promise<Caller> {
  const { env } = c;
  const owner = await authenticate(c);
  await keysOf(env);
  if (!offersJobs(env)) throw new HttpError(503, "no-jobs", "This service is deployed without jobs.");
  // The store reads this too, but could not say what is wrong with it.
  setting(env, "JOB_STALL_SECONDS");
  return { env, owner, store: jobStoreOf(env, owner) };
}

function orNotFound<T>(job: T | undefined | false): T {
  if (!job) throw new HttpError(404, "no-such-job", "You have no such job. It may have expired.");
  return job;
}

function parseRequest(text: string): JobRequest {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw new HttpError(400, "invalid-request", "The body must be JSON, with the job's options and files.");
  }
  const result = jobRequest.safeParse(parsed);
  if (!result.success) throw invalidRequest("job", result.error);
  const data: JobRequest = result.data;
  // The check would refuse this too, but only after gigabytes had been uploaded.
  if (
    data.problem !== undefined &&
    (parseProblem(data.problem).graphFile === undefined) === Boolean(data.files.graph)
  ) {
    throw new HttpError(400, "invalid-request", "Declare a graph file exactly when the problem names one.");
  }
  return data;
}

async function create({ env, store }: Caller, request: JobRequest): Promise<string> {
  const limits = {
    mostJobs: setting(env, "JOB_QUOTA_COUNT"),
    mostBytes: setting(env, "JOB_QUOTA_BYTES"),
    lifetimeSeconds: setting(env, "JOB_LIFETIME_SECONDS"),
    partBytes: setting(env, "JOB_PART_BYTES"),
  };
  const room = formatSize(limits.mostBytes);
  if (bytesOf(request) > limits.mostBytes) throw new HttpError(413, "too-large", `A job may have ${room} of files.`);
  const id = await store.create(request, limits);
  if (id) return id;
  const quota = `${limits.mostJobs} jobs, with ${room} of files in those not finished`;
  throw new HttpError(429, "quota-reached", `A token may have ${quota}. Delete a job, or wait for one to expire.`);
}

/**
 * How many batches to check the leaves in, or 0 where one task does it all. This only divides the work: each batch
 * reads the sizes again.
 */
async function batchesFor(c: RequestContext, { env, store }: Caller, job: Job): Promise<number> {
  const { leaves } = job.request.files;
  if (!leaves) return 0;
  const sizes = new StoredFile(env.JOB_FILES, job, await store.partKeys(job.id), "leaf-sizes");
  const plan = inTurn(c, REQUEST_OVERHEAD_BYTES, () =>
    planBatches(sizes, leaves.bytes, setting(env, "JOB_BATCH_BYTES")),
  );
  const batches = await plan.finally(() => sizes.close());
  return batches > 1 ? batches : 0;
}

async function start(c: RequestContext, caller: Caller, id: string): Promise<void> {
  const { env, owner, store } = caller;
  let job: Job = orNotFound(await store.find(id));
  if (job.state === "uploading") {
    for (const [role, { missing }] of Object.entries(orNotFound(await store.view(id)).files)) {
      if (missing.length > 0)
        throw new HttpError(409, "missing-part", `Part ${missing[0]} of ${role} is not uploaded.`);
    }
    job = orNotFound(await store.start(id, await batchesFor(c, caller, job)));
  }
  if (job.isQueued) return;
  await enqueue(env, owner, job);
  await store.noteQueued(id);
}

async function resultOf({ env }: Caller, id: string): Promise<Answer> {
  return orNotFound((await env.JOB_FILES.get(objectKeys.result(id, FINAL_TASK))) ?? undefined).json<Answer>();
}

export function addJobRoutes(app: App): void {
  app.openapi(routes.createJob, async (c) => {
    const caller = await callerOf(c);
    await throttle(c);
    const cure = "It only declares the files: their parts follow.";
    const id = await withText(c, LONGEST_REQUEST, cure, (text) => create(caller, parseRequest(text)));
    return c.json(orNotFound(await caller.store.view(id)), 201, { Location: `/v1/jobs/${id}` });
  });

  app.openapi(routes.listJobs, async (c) => c.json({ jobs: await (await callerOf(c)).store.list() }, 200));

  app.openapi(routes.putPart, async (c) => {
    const { env, store } = await callerOf(c);
    const { id, role, part } = c.req.valid("param");
    const job = orNotFound(await store.find(id));
    const started = new HttpError(409, "job-started", "The job has started, so its files cannot change.");
    if (job.state !== "uploading") throw started;
    if (part > partCount(job, role))
      throw new HttpError(404, "no-such-part", `The job has no part ${part} of ${role}.`);
    const length = Math.min(job.partBytes, (job.request.files[role]?.bytes ?? 0) - (part - 1) * job.partBytes);
    const key = objectKeys.inputs(job.id) + crypto.randomUUID();
    await inTurn(c, REQUEST_OVERHEAD_BYTES, () => uploadPart(env.JOB_FILES, key, c.var.body, length));
    if (!(await store.addPart(id, role, part, key))) throw started;
    return c.body(null, 204);
  });

  app.openapi(routes.startJob, async (c) => {
    const caller = await callerOf(c);
    const { id } = c.req.valid("param");
    await start(c, caller, id);
    return c.json(orNotFound(await caller.store.view(id)), 202);
  });

  app.openapi(routes.getJob, async (c) => {
    const caller = await callerOf(c);
    const job = orNotFound(await caller.store.view(c.req.valid("param").id));
    return c.json({ ...job, result: job.state === "done" ? await resultOf(caller, job.id) : undefined }, 200);
  });

  app.openapi(routes.getResult, async (c) => {
    const caller = await callerOf(c);
    const { id, state, failure } = orNotFound(await caller.store.find(c.req.valid("param").id));
    if (state !== "done") throw new HttpError(409, "no-result", failure ?? `The job is still ${state}.`);
    const result = await resultOf(caller, id);
    return c.json(result, statusOf(result));
  });

  app.openapi(routes.deleteJob, async (c) => {
    orNotFound(await (await callerOf(c)).store.remove(c.req.valid("param").id));
    return c.body(null, 204);
  });
}
