// What a job is asked, what is stored of it, and what its owner sees.

import * as z from "zod";
import { ClaimError, fileFields } from "../../src/library/front-end.ts";
import type { InputRole } from "../../src/library/web.ts";
import type { RequestValues } from "../checking.ts";
import { requestedClaim, requestValuesShape } from "../checking.ts";
import { fieldsByRole } from "../file-roles.ts";
import { answer } from "../http/schemas.ts";

export type FileRole = InputRole | "leaf-sizes";
export const FILE_ROLES: readonly FileRole[] = [
  ...fileFields("subject", "certificate", "cubes").map(({ role }) => role),
  "leaves",
  "leaf-sizes",
];

/** Every batch reads this file up to its own leaves. It is enough for some ten million. */
const LARGEST_LEAF_SIZES = 64_000_000;

const declaredFile = z.strictObject({ name: z.string().min(1).max(255), bytes: z.int().min(0) });

export const jobRequest = z
  .strictObject({
    ...requestValuesShape("request body", "subject", "certificate", "cubes"),
    key: z.string().max(128).optional().describe("Asking again with the same key and request gives the same job."),
    files: z
      .partialRecord(z.enum(FILE_ROLES), declaredFile)
      .describe(
        "`leaves` is all leaf certificates end to end, and its name is their pattern, such as `leaf{n}.lrat`. " +
          "`leaf-sizes` has a line for each leaf, with its size in bytes, or `-` if it is missing.",
      ),
  })
  .superRefine((request, context) => {
    const { files } = request;
    const values = requestValuesOf(request);
    const flaw = (message: string): void => context.addIssue({ code: "custom", message, path: ["files"] });
    if (Boolean(files.leaves) !== Boolean(files["leaf-sizes"])) flaw("cubes, leaves and leaf-sizes go together");
    if ((files["leaf-sizes"]?.bytes ?? 0) > LARGEST_LEAF_SIZES) flaw("leaf-sizes is larger than 64 MB");
    try {
      requestedClaim(values, { ...fieldsByRole((role) => files[role]), leaves: files.leaves });
    } catch (error) {
      if (!(error instanceof ClaimError)) throw error;
      flaw(error.message);
    }
  });

export type JobRequest = RequestValues & {
  key?: string;
  files: Partial<Record<FileRole, z.infer<typeof declaredFile>>>;
};

/** Drops `encoding` from a job with a formula's cubes. It means nothing there, but released clients may send it. */
export function requestValuesOf(request: JobRequest): RequestValues {
  return request.files.cubes && request.problem === undefined ? { ...request, encoding: undefined } : request;
}

export const jobView = z
  .object({
    id: z.string(),
    state: z.enum(["uploading", "running", "done", "failed"]).describe("`done` has a verdict, of any status."),
    createdAt: z.iso.datetime(),
    expiresAt: z.iso.datetime(),
    partBytes: z.int().describe("The size of every part of a file but its last."),
    files: z.partialRecord(
      z.enum(FILE_ROLES),
      declaredFile.extend({ parts: z.int(), missing: z.array(z.int()).describe("Parts still to be sent, from 1.") }),
    ),
    progress: z.object({ batches: z.int(), batchesDone: z.int(), bytes: z.int(), bytesDone: z.int() }),
    failure: z.string().optional().describe("Why a failed job has no verdict."),
    result: answer.optional(),
  })
  .meta({ id: "Job" });
export type JobView = z.infer<typeof jobView>;

/** A job as the `JobStore` keeps it. */
export interface Job {
  version: 1;
  id: string;
  request: JobRequest;
  state: JobView["state"];
  createdAt: number;
  expiresAt: number;
  partBytes: number;
  /**
   * How many batches the leaves are checked in, each as one shard. 0 before the start, and where one task does it all.
   */
  batches: number;
  /** Whether its first tasks are known to be in the queue. */
  isQueued: boolean;
  /** How far the check of a single certificate has read. */
  bytesDone: number;
  /** When one of its tasks was last known to run or to be sent. Jobs stored by earlier versions lack it. */
  aliveAt?: number;
  /** How often its tasks have been sent again since one last finished. */
  resends?: number;
  failure?: string;
}

/** Below the queue's max_retries, so that there is a delivery left to mark the job failed. */
export const MOST_ATTEMPTS = 6;
export const TOO_MANY_ATTEMPTS = `A step failed ${MOST_ATTEMPTS} times. Send the job again, or run proofseal check.`;

/** For each file, the R2 keys of its parts in order. */
export type PartKeys = Partial<Record<FileRole, string[]>>;

/**
 * The `batch` of the task that gives the job's verdict, by checking everything or by merging the batches. Those count
 * from 1.
 */
export const FINAL_TASK = 0;

/** A message of the queue. It may arrive any number of times. */
export interface Task {
  version: 1;
  owner: string;
  job: string;
  batch: number;
}

export function bytesOf({ files }: JobRequest): number {
  return Object.values(files).reduce((sum, { bytes }) => sum + bytes, 0);
}

export function partCount({ request, partBytes }: Job, role: FileRole): number {
  return Math.ceil((request.files[role]?.bytes ?? 0) / partBytes);
}

/** Where a job's objects lie in R2. */
export const objectKeys = {
  all: (job: string): string => `v1/${job}/`,
  inputs: (job: string): string => `v1/${job}/inputs/`,
  result: (job: string, batch: number): string => `v1/${job}/results/${batch}`,
};
