// Takes tasks from the queue, which delivers each at least once.
import type { Message, MessageBatch } from "@cloudflare/workers-types";
import { UsageError } from "../../src/library/front-end.ts";
import type { Progress } from "../../src/library/web.ts";
import { signedAnswer } from "../checking.ts";
import { HttpError } from "../http/http-error.ts";
import { keysOf } from "../keys.ts";
import { fieldsOfError, fieldsOfVerdict, log } from "../log.ts";
import { withMemoryLease } from "../memory/lease.ts";
import { SMALL_CHECK_BYTES } from "../memory/rules.ts";
import { setting } from "../settings.ts";
import { type JobEnv, jobStoreOf } from "./bindings.ts";
import { runTask } from "./tasks.ts";
import { FINAL_TASK, type Job, MOST_ATTEMPTS, objectKeys, type Task, TOO_MANY_ATTEMPTS } from "./types.ts";

const BYTES_BETWEEN_REPORTS = 32_000_000;
/** So that one or two may be lost or late before the job counts as stalled. */
const HEARTBEATS_PER_STALL = 4;

async function storeResult(env: JobEnv, { owner, batch }: Task, job: Job): Promise<void> {
  const store = jobStoreOf(env, owner);
  let reported = 0;
  const onProgress = ({ bytes }: Progress): void => {
    if (bytes - reported < BYTES_BETWEEN_REPORTS) return;
    reported = bytes;
    store.noteProgress(job.id, bytes).catch(() => {});
  };
  const { signing } = await keysOf(env);
  const parts = await store.partKeys(job.id);
  const request = { client: owner, firstBytes: SMALL_CHECK_BYTES, isShort: false };
  const verdict = await withMemoryLease(env, request, (lease) =>
    runTask({ env, job, parts, batch, lease, onProgress }),
  );
  const answer = await signedAnswer(verdict, signing);
  // The first result stays, so a job's answer never changes once it has been seen.
  await env.JOB_FILES.put(
    objectKeys.result(job.id, batch),
    JSON.stringify(batch === FINAL_TASK ? answer : answer.envelope),
    {
      onlyIf: { etagDoesNotMatch: "*" },
    },
  );
  log("task", { job: job.id, batch, ...fieldsOfVerdict(verdict) });
}

/** Safe to repeat: wherever an attempt fails, the next delivery completes the task. */
async function perform(env: JobEnv, { body: task, attempts }: Message<Task>): Promise<void> {
  const store = jobStoreOf(env, task.owner);
  const job = await store.find(task.job);
  if (job?.state !== "running") return;
  if (!(await env.JOB_FILES.head(objectKeys.result(job.id, task.batch)))) {
    // Tested before the work, since a task that the platform kills never reaches a `catch`.
    if (attempts > MOST_ATTEMPTS) return store.fail(job.id, TOO_MANY_ATTEMPTS);
    const beatMs = (1000 * setting(env, "JOB_STALL_SECONDS")) / HEARTBEATS_PER_STALL;
    const heartbeat = setInterval(() => store.noteAlive(job.id).catch(() => {}), beatMs);
    await storeResult(env, task, job).finally(() => clearInterval(heartbeat));
  }
  if (await store.finish(job.id, task.batch)) await env.JOB_TASKS.send({ ...task, batch: FINAL_TASK });
}

async function recover(env: JobEnv, message: Message<Task>, error: unknown): Promise<void> {
  const { body: task, attempts } = message;
  const delaySeconds = setting(env, "JOB_RETRY_SECONDS");
  if (error instanceof UsageError) return jobStoreOf(env, task.owner).fail(task.job, `${error.message}.`);
  if (error instanceof HttpError && error.code === "busy") {
    // Waiting for memory is no failed attempt, so the task goes out as a new message. The random delay keeps competing
    // tasks from colliding again.
    await env.JOB_TASKS.send(task, { delaySeconds: Math.ceil(delaySeconds * (0.5 + 2 * Math.random())) });
    return;
  }
  log("task-failed", { job: task.job, batch: task.batch, attempts, ...fieldsOfError(error) });
  message.retry({ delaySeconds: delaySeconds * attempts });
}

export async function consume({ messages }: MessageBatch<Task>, env: JobEnv): Promise<void> {
  for (const message of messages) await perform(env, message).catch((error) => recover(env, message, error));
}
