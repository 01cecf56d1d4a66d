import type { Advance, Finished, PageRequest, ThreadMessage } from "./run.ts";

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
  onAdvance: (now: Advance) => void,
  signal: AbortSignal,
): Promise<Finished> {
  const thread = new Worker(policy?.createScriptURL("") ?? THREAD, { type: "module" });
  return new Promise<Finished>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    thread.addEventListener("error", () => reject(new Error("the checker could not be started in this browser")));
    thread.addEventListener("message", ({ data }: MessageEvent<ThreadMessage>) => {
      if ("advance" in data) onAdvance(data.advance);
      else if ("finished" in data) resolve(data.finished);
      else reject(new Error(data.error));
    });
    thread.postMessage(request);
  }).finally(() => thread.terminate());
}
