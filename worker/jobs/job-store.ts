// The Durable Object that holds one owner's jobs. Each method reads and changes the state before its first `await`, so
// concurrent calls cannot interleave there.
import { DurableObject } from "cloudflare:workers";
import type { DurableObjectState, SqlStorage } from "@cloudflare/workers-types";
import { log } from "../log.ts";
import { setting } from "../settings.ts";
import type { JobEnv } from "./bindings.ts";
import { enqueue } from "./enqueue.ts";
import {
  bytesOf,
  FINAL_TASK,
  type FileRole,
  type Job,
  type JobRequest,
  type JobView,
  MOST_ATTEMPTS,
  objectKeys,
  type PartKeys,
  partCount,
  TOO_MANY_ATTEMPTS,
} from "./types.ts";

const TABLES = `
  CREATE TABLE IF NOT EXISTS jobs (id TEXT PRIMARY KEY, expires INTEGER, job TEXT);
  CREATE TABLE IF NOT EXISTS parts (job TEXT, role TEXT, number INTEGER, key TEXT, PRIMARY KEY (job, role, number));
  CREATE TABLE IF NOT EXISTS batches (job TEXT, number INTEGER, PRIMARY KEY (job, number));`;

export interface JobLimits {
  mostJobs: number;
  /** The total size of the files of jobs that are not finished. */
  mostBytes: number;
  lifetimeSeconds: number;
  partBytes: number;
}

const holdsInputs = ({ state }: Job): boolean => state === "uploading" || state === "running";

export class JobStore extends DurableObject<JobEnv> {
  readonly #sql: SqlStorage;

  constructor(state: DurableObjectState, env: JobEnv) {
    super(state, env);
    this.#sql = state.storage.sql;
    this.#sql.exec(TABLES);
    // An earlier version set the alarm only for a job's expiry.
    void state.blockConcurrencyWhile(() => this.#setAlarm());
  }

  /** The new job's id, that of the job with the same key, or nothing if the quota forbids another. */
  async create(
    request: JobRequest,
    { mostJobs, mostBytes, lifetimeSeconds, partBytes }: JobLimits,
  ): Promise<string | undefined> {
    const jobs = this.#all();
    const isSame = (job: Job): boolean => JSON.stringify(job.request) === JSON.stringify(request);
    const same = request.key && jobs.find((job) => job.state !== "failed" && isSame(job));
    if (same) return same.id;
    const bytes = jobs.filter(holdsInputs).reduce((sum, job) => sum + bytesOf(job.request), bytesOf(request));
    if (jobs.length >= mostJobs || bytes > mostBytes) return undefined;
    const id = crypto.randomUUID();
    const createdAt = Date.now();
    const expiresAt = createdAt + lifetimeSeconds * 1000;
    const progress = { state: "uploading", batches: 0, isQueued: false, bytesDone: 0 } as const;
    this.#save({ version: 1, id, request, createdAt, expiresAt, partBytes, ...progress });
    await this.#setAlarm();
    return id;
  }

  find(id: string): Job | undefined {
    const [row] = this.#sql.exec<{ job: string }>("SELECT job FROM jobs WHERE id = ? AND expires > ?", id, Date.now());
    return row && JSON.parse(row.job);
  }

  list(): JobView[] {
    return this.#all().map((job) => this.#view(job));
  }

  view(id: string): JobView | undefined {
    const job = this.find(id);
    return job && this.#view(job);
  }

  partKeys(id: string): PartKeys {
    const parts: PartKeys = {};
    const query = "SELECT role, number, key FROM parts WHERE job = ?";
    for (const { role, number, key } of this.#sql.exec<{ role: FileRole; number: number; key: string }>(query, id)) {
      parts[role] ??= [];
      parts[role][number - 1] = key;
    }
    return parts;
  }

  /**
   * Makes an uploaded object a part, unless the job has started. Every upload has a key of its own, and only the keys
   * listed here are read, so one that is still under way at the start changes nothing.
   */
  async addPart(id: string, role: FileRole, number: number, key: string): Promise<boolean> {
    const isOpen = this.find(id)?.state === "uploading";
    const query = "SELECT key FROM parts WHERE job = ? AND role = ? AND number = ?";
    const [replaced] = this.#sql.exec<{ key: string }>(query, id, role, number);
    if (isOpen) this.#sql.exec("INSERT OR REPLACE INTO parts VALUES (?, ?, ?, ?)", id, role, number, key);
    const unused = isOpen ? replaced?.key : key;
    if (unused) await this.env.JOB_FILES.delete(unused);
    return isOpen;
  }

  /** After this no part can be added. The caller has seen that none is missing, and parts are never taken away. */
  async start(id: string, batches: number): Promise<Job | undefined> {
    if (this.find(id)?.state === "uploading") this.#update(id, { state: "running", batches, aliveAt: Date.now() });
    await this.#setAlarm();
    return this.find(id);
  }

  noteQueued(id: string): void {
    this.#update(id, { isQueued: true });
  }

  noteAlive(id: string): void {
    this.#update(id, { aliveAt: Date.now() });
  }

  noteProgress(id: string, bytesDone: number): void {
    this.#update(id, { bytesDone });
  }

  /** Notes that a task's result is stored. Returns whether the batches are all done and wait to be merged. */
  async finish(id: string, batch: number): Promise<boolean> {
    const job = this.find(id);
    if (!job) await this.#deleteObjects(objectKeys.all(id));
    if (job?.state !== "running") return false;
    if (batch === FINAL_TASK) {
      await this.#end(id, { state: "done" });
      return false;
    }
    this.#sql.exec("INSERT OR IGNORE INTO batches VALUES (?, ?)", id, batch);
    this.#update(id, { aliveAt: Date.now(), resends: 0 });
    if (job.resends) await this.#setAlarm();
    return this.#batchesDone(id) === job.batches;
  }

  async fail(id: string, failure: string): Promise<void> {
    if (this.find(id)?.state === "running") await this.#end(id, { state: "failed", failure });
  }

  /** Expires a job now. If R2 fails, the alarm finishes the work. */
  async remove(id: string): Promise<boolean> {
    if (!this.find(id)) return false;
    this.#update(id, { expiresAt: Date.now() });
    await this.#setAlarm();
    await this.alarm();
    return true;
  }

  override async alarm(): Promise<void> {
    for (const { id } of this.#sql
      .exec<{ id: string }>("SELECT id FROM jobs WHERE expires <= ?", Date.now())
      .toArray()) {
      await this.#deleteObjects(objectKeys.all(id));
      this.#sql.exec("DELETE FROM parts WHERE job = ?", id);
      this.#sql.exec("DELETE FROM batches WHERE job = ?", id);
      this.#sql.exec("DELETE FROM jobs WHERE id = ?", id);
    }
    for (const { id } of this.#all()) await this.#resendIfStalled(id);
    await this.#setAlarm();
  }

  /** A restart can lose a task that was under way, or the queue's messages with it. */
  async #resendIfStalled(id: string): Promise<void> {
    const job = this.find(id);
    if (!job || this.#stalledAt(job) > Date.now()) return;
    const { resends = 0 } = job;
    if (resends >= MOST_ATTEMPTS - 1) return this.fail(id, TOO_MANY_ATTEMPTS);
    this.#update(id, { aliveAt: Date.now(), resends: resends + 1 });
    const rows = this.#sql.exec<{ number: number }>("SELECT number FROM batches WHERE job = ?", id);
    // The store is named after its owner.
    await enqueue(this.env, this.ctx.id.name as string, job, new Set(Array.from(rows, ({ number }) => number)));
    log("job-resent", { job: id, resends: resends + 1 });
  }

  /** The wait doubles each time, since the tasks may only be far back in the queue. */
  #stalledAt({ state, createdAt, aliveAt = createdAt, resends = 0 }: Job): number {
    return state === "running" ? aliveAt + setting(this.env, "JOB_STALL_SECONDS") * 1000 * 2 ** resends : Infinity;
  }

  async #setAlarm(): Promise<void> {
    const { next } = this.#sql.exec<{ next: number | null }>("SELECT min(expires) AS next FROM jobs").one();
    if (next !== null)
      await this.ctx.storage.setAlarm(Math.min(next, ...this.#all().map((job) => this.#stalledAt(job))));
  }

  async #end(id: string, outcome: Partial<Job>): Promise<void> {
    this.#update(id, outcome);
    await this.#deleteObjects(objectKeys.inputs(id));
  }

  async #deleteObjects(prefix: string): Promise<void> {
    for (;;) {
      const { objects, truncated } = await this.env.JOB_FILES.list({ prefix });
      if (objects.length > 0) await this.env.JOB_FILES.delete(objects.map(({ key }) => key));
      if (!truncated) return;
    }
  }

  #all(): Job[] {
    const rows = this.#sql.exec<{ job: string }>("SELECT job FROM jobs WHERE expires > ? ORDER BY expires", Date.now());
    return Array.from(rows, ({ job }) => JSON.parse(job));
  }

  #save(job: Job): void {
    this.#sql.exec("INSERT OR REPLACE INTO jobs VALUES (?, ?, ?)", job.id, job.expiresAt, JSON.stringify(job));
  }

  #update(id: string, changes: Partial<Job>): void {
    const job = this.find(id);
    if (job) this.#save({ ...job, ...changes });
  }

  #batchesDone(id: string): number {
    return this.#sql.exec<{ done: number }>("SELECT count(*) AS done FROM batches WHERE job = ?", id).one().done;
  }

  #view(job: Job): JobView {
    const { id, state, request, partBytes, batches, failure } = job;
    const stored = state === "uploading" ? this.partKeys(id) : undefined;
    const files = Object.entries(request.files).map(([role, file]) => {
      const parts = partCount(job, role as FileRole);
      const numbers = Array.from({ length: stored ? parts : 0 }, (_, index) => index + 1);
      return [role, { ...file, parts, missing: numbers.filter((number) => !stored?.[role as FileRole]?.[number - 1]) }];
    });
    const batchesDone = this.#batchesDone(id);
    const bytes = bytesOf(request);
    const bytesSoFar = batches > 0 ? Math.floor((bytes * batchesDone) / batches) : job.bytesDone;
    return {
      id,
      state,
      createdAt: new Date(job.createdAt).toISOString(),
      expiresAt: new Date(job.expiresAt).toISOString(),
      partBytes,
      files: Object.fromEntries(files),
      progress: { batches, batchesDone, bytes, bytesDone: state === "done" ? bytes : bytesSoFar },
      failure,
    };
  }
}
