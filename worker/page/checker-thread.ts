// The Web Worker that checks in the browser.

import { adoptHost, checkClaim, messageOf, webHost } from "../../src/library/front-end.ts";
import { Profile } from "../profile.ts";
import type { PageRequest, ThreadMessage } from "./run.ts";

const REPORT_MS = 100;
/** What a tab can be counted on to get. */
const MAX_MEMORY = 2_000_000_000;

const send = (message: ThreadMessage): void => postMessage(message);

async function run({ claim, options }: PageRequest): Promise<void> {
  const profile = new Profile();
  let [bytes, nextReport] = [0, 0];
  const report = (steps: number): void => {
    if (performance.now() < nextReport) return;
    nextReport = performance.now() + REPORT_MS;
    send({ progress: { bytes, steps, profile: profile.points } });
  };
  const verdict = await checkClaim(claim, {
    ...options,
    limits: { maxMemory: MAX_MEMORY },
    limitAdvice: "run `proofseal check`, where the limit can be raised",
    onProgress(progress) {
      bytes = progress.bytes;
      report(progress.steps);
    },
    onLive(steps, live) {
      profile.add(steps, live);
      report(steps);
    },
  });
  send({ finished: { verdict, profile: profile.points } });
}

adoptHost(webHost);
addEventListener("message", ({ data }: MessageEvent<PageRequest>) => {
  run(data).catch((error: unknown) => send({ error: messageOf(error) }));
});
