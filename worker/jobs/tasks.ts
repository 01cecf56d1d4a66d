// The checking that a job's tasks do. Each gives the same verdict however often it runs.
import { checkCubes } from "../../src/claim/cubes.ts";
import { mergeShards } from "../../src/signing/merge-shards.ts";
import type { InputFile, Progress } from "../../src/trusted/options.ts";
import { checkProblemCubes } from "../../src/trusted/statements/check-cubes.ts";
import type { Verdict } from "../../src/trusted/verdict/types.ts";
import { checkFiles, PART_NAMES } from "../check-files.ts";
import { serviceOptions } from "../checking.ts";
import { keysOf } from "../keys.ts";
import type { Lease } from "../memory.ts";
import type { JobEnv } from "./bindings.ts";
import { leafOpener } from "./leaves.ts";
import { StoredFile } from "./stored-file.ts";
import { CONCLUSION, type FileRole, type Job, keys, type PartKeys } from "./types.ts";

export interface Assignment {
  env: JobEnv;
  job: Job;
  parts: PartKeys;
  batch: number;
  lease: Lease;
  onProgress(progress: Progress): void;
}

/** The batches are shards that the service has signed, so they are merged by the rules for anyone's shards. */
async function mergeBatches({ env, job }: Assignment): Promise<Verdict> {
  async function* stored(batch: number): AsyncIterable<Uint8Array> {
    const result = await env.JOB_FILES.get(keys.result(job.id, batch));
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

function checkStored(assignment: Assignment, open: (role: FileRole) => StoredFile): Promise<Verdict> {
  const { env, job, batch, lease, onProgress } = assignment;
  const { files, key: _key, cubeUnits, ...asked } = job.request;
  const whole = (role: FileRole): InputFile | undefined => files[role] && open(role).slice();
  const options = { ...asked, ...serviceOptions(env, lease) };
  if (!files.cubes) {
    return checkFiles(Object.fromEntries(PART_NAMES.map((role) => [role, whole(role)])), { ...options, onProgress });
  }
  const leaves = open("leaves");
  const request = {
    ...options,
    cubeUnits,
    cubes: open("cubes").slice(),
    leaves: { name: leaves.name, open: leafOpener(leaves, open("leaf-sizes")) },
    cover: batch <= 1 ? whole("cover") : undefined,
    // What the caller expects is for the merged verdict to meet.
    ...(batch !== CONCLUSION && { shard: { index: batch, count: job.batches }, expect: undefined }),
  };
  const { problem } = asked;
  if (problem === undefined) return checkCubes({ ...request, formula: open("formula").slice() });
  return checkProblemCubes({ ...request, problem, graph: whole("graph"), formula: whole("formula") });
}

export async function runTask(assignment: Assignment): Promise<Verdict> {
  const { env, job, parts, batch } = assignment;
  if (batch === CONCLUSION && job.batches > 0) return mergeBatches(assignment);
  const opened: StoredFile[] = [];
  try {
    return await checkStored(assignment, (role) => {
      const file = new StoredFile(env.JOB_FILES, job, parts, role);
      opened.push(file);
      return file;
    });
  } finally {
    for (const file of opened) file.close();
  }
}
