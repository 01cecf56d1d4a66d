// The Web Worker that checks, or compares files with envelopes, in the browser.

import { adoptHost, checkClaim, messageOf, UsageError, webHost } from "../../src/library/front-end.ts";
import { Profile } from "../profile.ts";
import type { CheckAnswer, Comparison, Progress } from "./state.ts";
import { compare } from "./tasks/compare.ts";
import type { PageRequest } from "./tasks/request.ts";
import type { ThreadMessage, ThreadRequest } from "./tasks/thread.ts";

const REPORT_MS = 100;
/** What a tab can be counted on to get. */
const MAX_MEMORY = 2_000_000_000;

const send = (message: ThreadMessage<CheckAnswer | Comparison>): void => postMessage(message);

let nextReport = 0;

/** Takes a function, since most calls come too early to be worth a plot's points. */
function report(progress: () => Progress): void {
  if (performance.now() < nextReport) return;
  nextReport = performance.now() + REPORT_MS;
  send({ progress: progress() });
}

async function check({ claim, options }: PageRequest): Promise<CheckAnswer> {
  const profile = new Profile();
  let bytes = 0;
  const reportAt = (steps: number): void => report(() => ({ bytes, steps, profile: profile.points }));
  const verdict = await checkClaim(claim, {
    ...options,
    limits: { maxMemory: MAX_MEMORY },
    limitAdvice: "run `proofseal check`, where the limit can be raised",
    onProgress(progress) {
      bytes = progress.bytes;
      reportAt(progress.steps);
    },
    onLive(steps, live) {
      profile.add(steps, live);
      reportAt(steps);
    },
  });
  return { verdict, profile: profile.points };
}

adoptHost(webHost);
addEventListener("message", ({ data: { job, given } }: MessageEvent<ThreadRequest>) => {
  const running =
    job === "check" ? check(given) : compare(given.inputs, given.keys, (bytes) => report(() => ({ bytes })));
  running.then(
    (result) => send({ result }),
    (error: unknown) => send({ error: messageOf(error), isUsage: error instanceof UsageError }),
  );
});
