// The checking that a job's tasks do. Each gives the same verdict however often it runs.

import type { InputFile, Progress, Verdict } from "../../src/library/web.ts";
import { mergeShards } from "../../src/library/web.ts";
import { checkRequested, serviceOptions } from "../checking.ts";
import { fieldsByRole } from "../file-roles.ts";
import { keysOf } from "../keys.ts";
import type { MemoryLease } from "../memory/lease.ts";
import type { JobEnv } from "./bindings.ts";
import { leafOpener } from "./leaves.ts";
import { StoredFile } from "./stored-file.ts";
import { FINAL_TASK, type FileRole, type Job, objectKeys, type PartKeys, requestValuesOf } from "./types.ts";

export interface TaskContext {
  env: JobEnv;
  job: Job;
  parts: PartKeys;
  batch: number;
  lease: MemoryLease;
  onProgress(progress: Progress): void;
}

/** The batches are shards that the service has signed, so they are merged by the rules for anyone's shards. */
async function mergeBatches({ env, job }: TaskContext): Promise<Verdict> {
  async function* stored(batch: number): AsyncIterable<Uint8Array> {
    const result = await env.JOB_FILES.get(objectKeys.result(job.id, batch));
    if (!result) throw new Error("a batch's result is no longer in R2");
    yield new Uint8Array(await result.arrayBuffer());
  }
  const shards = Array.from({ length: job.batches }, (_, index) => ({
    name: `batch ${index + 1}`,
    data: stored(index + 1),
  }));
  const { expect, engine } = job.request;
  const [verdict] = await mergeShards({ shards, keys: (await keysOf(env)).published, expect, engine });
  return verdict;
}

function checkStored(context: TaskContext, open: (role: FileRole) => StoredFile): Promise<Verdict> {
  const { env, job, batch, lease, onProgress } = context;
  const { files } = job.request;
  // The first batch proves the cover.
  const isRead = (role: FileRole): boolean => files[role] !== undefined && (role !== "cover" || batch <= 1);
  const whole = fieldsByRole<InputFile>((role) => (isRead(role) ? open(role).slice() : undefined));
  const stored = files.leaves && open("leaves");
  const leaves = stored && { name: stored.name, open: leafOpener(stored, open("leaf-sizes")) };
  return checkRequested(
    requestValuesOf(job.request),
    { ...whole, leaves },
    {
      ...serviceOptions(env, lease),
      // The progress of cubes is counted in batches.
      onProgress: leaves ? undefined : onProgress,
      // What the caller expects is for the merged verdict to meet.
      ...(batch !== FINAL_TASK && { shard: { index: batch, count: job.batches }, expect: undefined }),
    },
  );
}

export async function runTask(context: TaskContext): Promise<Verdict> {
  const { env, job, parts, batch } = context;
  if (batch === FINAL_TASK && job.batches > 0) return mergeBatches(context);
  const opened: StoredFile[] = [];
  try {
    return await checkStored(context, (role) => {
      const file = new StoredFile(env.JOB_FILES, job, parts, role);
      opened.push(file);
      return file;
    });
  } finally {
    for (const file of opened) file.close();
  }
}
