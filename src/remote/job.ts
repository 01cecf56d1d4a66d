// A check as a job: the files go up in parts, and a run that was interrupted sends only those still missing.
import { createHash } from "node:crypto";
import type * as z from "zod/mini";
import { FileError } from "../hosts/node/files.ts";
import { UsageError } from "../trusted/failure.ts";
import type { OutgoingFile } from "./outgoing-files.ts";
import { remoteFailure, type Service } from "./service.ts";
import { jobShape, parseAnswer } from "./shapes.ts";
import { type Submission, totalSize } from "./submission.ts";

const PARTS_AT_ONCE = 3;
const FIRST_POLL_MS = 100;
const LONGEST_POLL_MS = 3000;
const LONGEST_NAME = 255;

type Job = z.infer<typeof jobShape>;

async function* partsOf(file: OutgoingFile, partBytes: number): AsyncIterable<Uint8Array> {
  const changed = new FileError("read", file.name, new Error("its size changed while it was sent"));
  let left = file.size ?? 0;
  let part = new Uint8Array(Math.min(left, partBytes));
  let filled = 0;
  for await (let chunk of file.read()) {
    if (chunk.length > left) throw changed;
    while (chunk.length > 0) {
      const piece = chunk.subarray(0, part.length - filled);
      part.set(piece, filled);
      filled += piece.length;
      left -= piece.length;
      chunk = chunk.subarray(piece.length);
      if (filled < part.length) continue;
      yield part;
      [part, filled] = [new Uint8Array(Math.min(left, partBytes)), 0];
    }
  }
  if (left > 0) throw changed;
}

/** Parts that the service has already are still read, for the digests. */
async function upload(service: Service, job: Job, { files, onProgress }: Submission): Promise<void> {
  const underWay: Promise<unknown>[] = [];
  const total = totalSize(files);
  let bytes = 0;
  for (const file of files) {
    const missing = new Set(job.files[file.role]?.missing);
    let number = 0;
    for await (const part of partsOf(file, job.partBytes)) {
      if (missing.has(++number)) {
        const path = `v1/jobs/${job.id}/files/${file.role}/${number}`;
        const sent = service.call({
          method: "PUT",
          path,
          headers: { "Content-Length": part.length },
          body: () => [part],
        });
        // It is awaited in its turn, and must not count as unhandled until then.
        sent.catch(() => {});
        if (underWay.push(sent) === PARTS_AT_ONCE) await underWay.shift();
      }
      bytes += part.length;
      onProgress(bytes, total);
    }
  }
  await Promise.all(underWay);
}

async function create(service: Service, { asked, files }: Submission): Promise<Job> {
  const pipe = files.find(({ size }) => size === undefined);
  if (pipe) throw new UsageError(`a remote job must know its files' sizes: write ${pipe.name} to a file first`);
  const declared = files.map(({ role, name, size }) => [role, { name: name.slice(-LONGEST_NAME), bytes: size }]);
  const key = createHash("sha256")
    .update(files.map(({ stamp }) => stamp).join("\n"))
    .digest("hex");
  const request = JSON.stringify({ ...asked, key, files: Object.fromEntries(declared) });
  const headers = { "Content-Type": "application/json", "Content-Length": Buffer.byteLength(request) };
  return parseAnswer(jobShape, await service.call({ method: "POST", path: "v1/jobs", headers, body: () => [request] }));
}

/** Resolves to the service's envelope, unopened. */
export async function checkInJob(service: Service, submission: Submission): Promise<unknown> {
  let job = await create(service, submission);
  const path = `v1/jobs/${job.id}`;
  await upload(service, job, submission);
  await service.call({ method: "POST", path: `${path}/start` });
  for (
    let pause = FIRST_POLL_MS;
    !job.result && job.state !== "failed";
    pause = Math.min(1.3 * pause, LONGEST_POLL_MS)
  ) {
    await service.pause(pause);
    job = parseAnswer(jobShape, await service.call({ method: "GET", path }));
    submission.onProgress(job.progress.bytesDone, job.progress.bytes);
  }
  // It would expire by itself, but counts against the quota until then.
  await service.call({ method: "DELETE", path, once: true }).catch(() => {});
  if (!job.result) throw remoteFailure(`the job failed: ${job.failure}`);
  return job.result.envelope;
}
