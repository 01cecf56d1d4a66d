// Runs a check or a comparison in a Web Worker of its own. Ending that cancels the work, and frees its memory.

import { UsageError } from "../../../src/library/front-end.ts";
import type { CheckAnswer, Comparison, Inputs, Progress } from "../state.ts";
import type { PageRequest } from "./request.ts";
import { download, unreachable } from "./server.ts";

export interface ThreadJobs {
  check: { given: PageRequest; result: CheckAnswer };
  compare: { given: { inputs: Inputs; keys: string }; result: Comparison };
}
export type ThreadRequest = {
  [Job in keyof ThreadJobs]: { job: Job; given: ThreadJobs[Job]["given"] };
}[keyof ThreadJobs];
export type ThreadMessage<Result> = { progress: Progress } | { result: Result } | { error: string; isUsage: boolean };

interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(): string }): { createScriptURL(ignored: string): string };
}

/** Set by worker/build-page.ts. The name holds a digest of the script, so browsers may keep it for good. */
declare const THREAD_SCRIPT: string;

/** The only script address that the page's policy lets code supply. */
const policy = (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy("checker", {
  createScriptURL: () => THREAD_SCRIPT,
});

/** Brings the whole checker into the browser's cache, so that checks go on working offline. */
export function prefetchThread(): void {
  // If this fails, the first check fetches the script, or says why it cannot.
  download(THREAD_SCRIPT, "the checker").catch(() => {});
}

function startFailure(): UsageError {
  if (!navigator.onLine) return unreachable("the checker cannot be loaded");
  return new UsageError("the checker could not be started in this browser: reload the page, and try again");
}

export function runInThread<Job extends keyof ThreadJobs>(
  job: Job,
  given: ThreadJobs[Job]["given"],
  onProgress: (now: Progress) => void,
  signal: AbortSignal,
): Promise<ThreadJobs[Job]["result"]> {
  type Result = ThreadJobs[Job]["result"];
  signal.throwIfAborted();
  const thread = new Worker(policy?.createScriptURL("") ?? THREAD_SCRIPT, { type: "module" });
  return new Promise<Result>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    thread.addEventListener("error", () => reject(startFailure()));
    thread.addEventListener("message", ({ data }: MessageEvent<ThreadMessage<Result>>) => {
      if ("progress" in data) onProgress(data.progress);
      else if ("result" in data) resolve(data.result);
      else reject(data.isUsage ? new UsageError(data.error) : new Error(data.error));
    });
    thread.postMessage({ job, given });
  }).finally(() => thread.terminate());
}
