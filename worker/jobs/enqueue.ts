import type { JobEnv } from "./bindings.ts";
import { FINAL_TASK, type Job, type Task } from "./types.ts";

const MESSAGES_PER_SEND = 100;

/** Sends the tasks that are a running job's next: the batches not yet done, or else the final one. */
export async function enqueue(env: JobEnv, owner: string, job: Job, done = new Set<number>()): Promise<void> {
  const open = Array.from({ length: job.batches }, (_, index) => index + 1).filter((batch) => !done.has(batch));
  const batches = open.length > 0 ? open : [FINAL_TASK];
  const messages = batches.map((batch): { body: Task } => ({ body: { version: 1, owner, job: job.id, batch } }));
  while (messages.length > 0) await env.JOB_TASKS.sendBatch(messages.splice(0, MESSAGES_PER_SEND));
}
