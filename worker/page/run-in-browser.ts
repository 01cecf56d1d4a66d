import type { PageProgress, PageRequest, PageResult, ThreadMessage } from "./run.ts";

interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(): string }): { createScriptURL(ignored: string): string };
}

const THREAD = "checker-thread.js";
/** The only script address that the page's policy lets code supply. */
const policy = (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy("checker", {
  createScriptURL: () => THREAD,
});

export function runInBrowser(
  request: PageRequest,
  onProgress: (now: PageProgress) => void,
  signal: AbortSignal,
): Promise<PageResult> {
  const thread = new Worker(policy?.createScriptURL("") ?? THREAD, { type: "module" });
  return new Promise<PageResult>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    thread.addEventListener("error", () => reject(new Error("the checker could not be started in this browser")));
    thread.addEventListener("message", ({ data }: MessageEvent<ThreadMessage>) => {
      if ("progress" in data) onProgress(data.progress);
      else if ("finished" in data) resolve(data.finished);
      else reject(new Error(data.error));
    });
    thread.postMessage(request);
  }).finally(() => thread.terminate());
}
