import { formatSize, parseProblem } from "../../src/library/front-end.ts";
import { type Answer, statusOf } from "../checking.ts";
import { authenticate, throttle } from "../http/access.ts";
import type { App, Exchange } from "../http/context.ts";
import { Problem } from "../http/problem.ts";
import { invalid } from "../http/schemas.ts";
import { withText } from "../http/text.ts";
import { type JobEnv, ledgerOf, offersJobs, type RemoteLedger } from "../jobs/bindings.ts";
import { enqueue } from "../jobs/consumer.ts";
import { planBatches } from "../jobs/leaves.ts";
import { StoredFile } from "../jobs/stored-file.ts";
import { bytesOf, CONCLUSION, type Job, type JobRequest, jobRequest, keys, partCount } from "../jobs/types.ts";
import { uploadPart } from "../jobs/upload-part.ts";
import { keysOf } from "../keys.ts";
import { withLease } from "../memory.ts";
import { setting } from "../settings.ts";
import * as routes from "./job-routes.ts";

const LONGEST_REQUEST = 32_000;

/** The caller's side of the job service. */
interface Account {
  env: JobEnv;
  owner: string;
  ledger: RemoteLedger;
}

async function accountOf(c: Exchange): Promise<Account> {
  const { env } = c;
  const owner = await authenticate(c);
  await keysOf(env);
  if (!offersJobs(env)) throw new Problem(503, "no-jobs", "This service is deployed without jobs.");
  return { env, owner, ledger: ledgerOf(env, owner) };
}

function found<T>(job: T | undefined | false): T {
  if (!job) throw new Problem(404, "no-such-job", "You have no such job. It may have expired.");
  return job;
}

function parseRequest(text: string): JobRequest {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw new Problem(400, "invalid-request", "The body must be JSON, with the job's options and files.");
  }
  const result = jobRequest.safeParse(parsed);
  if (!result.success) throw invalid("job", result.error);
  const data: JobRequest = result.data;
  // Before gigabytes are uploaded for it.
  if (
    data.problem !== undefined &&
    (parseProblem(data.problem).graphFile === undefined) === Boolean(data.files.graph)
  ) {
    throw new Problem(400, "invalid-request", "Declare a graph file exactly when the problem names one.");
  }
  return data;
}

async function create({ env, ledger }: Account, request: JobRequest): Promise<string> {
  const terms = {
    mostJobs: setting(env, "JOB_QUOTA_COUNT"),
    mostBytes: setting(env, "JOB_QUOTA_BYTES"),
    lifetimeSeconds: setting(env, "JOB_LIFETIME_SECONDS"),
    partBytes: setting(env, "JOB_PART_BYTES"),
  };
  const room = formatSize(terms.mostBytes);
  if (bytesOf(request) > terms.mostBytes) throw new Problem(413, "too-large", `A job may have ${room} of files.`);
  const id = await ledger.create(request, terms);
  if (id) return id;
  const quota = `${terms.mostJobs} jobs, with ${room} of files in those not finished`;
  throw new Problem(429, "quota-reached", `A token may have ${quota}. Delete a job, or wait for one to expire.`);
}

/** 0 where one task does it all. The plan only shares out work: the batches read the sizes again. */
async function batchesFor({ env, ledger }: Account, job: Job): Promise<number> {
  const { leaves } = job.request.files;
  if (!leaves) return 0;
  const sizes = new StoredFile(env.JOB_FILES, job, await ledger.partKeys(job.id), "leaf-sizes");
  const plan = withLease(env, () => planBatches(sizes, leaves.bytes, setting(env, "JOB_BATCH_BYTES")));
  const batches = await plan.finally(() => sizes.close());
  return batches > 1 ? batches : 0;
}

async function start(account: Account, id: string): Promise<void> {
  const { env, owner, ledger } = account;
  let job: Job = found(await ledger.find(id));
  if (job.state === "uploading") {
    for (const [role, { missing }] of Object.entries(found(await ledger.view(id)).files)) {
      if (missing.length > 0) throw new Problem(409, "missing-part", `Part ${missing[0]} of ${role} is not uploaded.`);
    }
    job = found(await ledger.start(id, await batchesFor(account, job)));
  }
  if (job.isQueued) return;
  await enqueue(env, owner, job);
  await ledger.noteQueued(id);
}

async function resultOf({ env }: Account, id: string): Promise<Answer> {
  return found((await env.JOB_FILES.get(keys.result(id, CONCLUSION))) ?? undefined).json<Answer>();
}

export function addJobRoutes(app: App): void {
  app.openapi(routes.createJob, async (c) => {
    const account = await accountOf(c);
    await throttle(c);
    const cure = "It only declares the files: their parts follow.";
    const id = await withText(c, LONGEST_REQUEST, cure, (text) => create(account, parseRequest(text)));
    return c.json(found(await account.ledger.view(id)), 201, { Location: `/v1/jobs/${id}` });
  });

  app.openapi(routes.listJobs, async (c) => c.json({ jobs: await (await accountOf(c)).ledger.list() }, 200));

  app.openapi(routes.putPart, async (c) => {
    const { env, ledger } = await accountOf(c);
    const { id, role, part } = c.req.valid("param");
    const job = found(await ledger.find(id));
    const started = new Problem(409, "job-started", "The job has started, so its files cannot change.");
    if (job.state !== "uploading") throw started;
    if (part > partCount(job, role)) throw new Problem(404, "no-such-part", `The job has no part ${part} of ${role}.`);
    const length = Math.min(job.partBytes, (job.request.files[role]?.bytes ?? 0) - (part - 1) * job.partBytes);
    const key = keys.inputs(job.id) + crypto.randomUUID();
    await withLease(env, () => uploadPart(env.JOB_FILES, key, c.var.body, length));
    if (!(await ledger.addPart(id, role, part, key))) throw started;
    return c.body(null, 204);
  });

  app.openapi(routes.startJob, async (c) => {
    const account = await accountOf(c);
    const { id } = c.req.valid("param");
    await start(account, id);
    return c.json(found(await account.ledger.view(id)), 202);
  });

  app.openapi(routes.getJob, async (c) => {
    const account = await accountOf(c);
    const job = found(await account.ledger.view(c.req.valid("param").id));
    return c.json({ ...job, result: job.state === "done" ? await resultOf(account, job.id) : undefined }, 200);
  });

  app.openapi(routes.getResult, async (c) => {
    const account = await accountOf(c);
    const { id, state, failure } = found(await account.ledger.find(c.req.valid("param").id));
    if (state !== "done") throw new Problem(409, "no-result", failure ?? `The job is still ${state}.`);
    const result = await resultOf(account, id);
    return c.json(result, statusOf(result));
  });

  app.openapi(routes.deleteJob, async (c) => {
    found(await (await accountOf(c)).ledger.remove(c.req.valid("param").id));
    return c.body(null, 204);
  });
}
