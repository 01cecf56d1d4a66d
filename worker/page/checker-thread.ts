// The Web Worker that checks in the browser.
import { webHost } from "../../src/hosts/web/host.ts";
import { messageOf } from "../../src/trusted/failure.ts";
import { adoptHost } from "../../src/trusted/host.ts";
import { checkFiles } from "../check-files.ts";
import { Profile } from "../profile.ts";
import type { Order, ThreadMessage } from "./run.ts";

const REPORT_MS = 100;
/** What a tab can be counted on to get. */
const MAX_MEMORY = 2_000_000_000;

const send = (message: ThreadMessage): void => postMessage(message);

async function run({ files, options }: Order): Promise<void> {
  const profile = new Profile();
  let [bytes, nextReport] = [0, 0];
  const report = (steps: number): void => {
    if (performance.now() < nextReport) return;
    nextReport = performance.now() + REPORT_MS;
    send({ advance: { bytes, steps, profile: profile.points } });
  };
  const verdict = await checkFiles(files, {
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
addEventListener("message", ({ data }: MessageEvent<Order>) => {
  run(data).catch((error: unknown) => send({ error: messageOf(error) }));
});
