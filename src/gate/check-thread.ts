// The entry point of a thread that runs a gate's checks.

import { workerData } from "node:worker_threads";
import type { Check, Settings } from "../disk/check.ts";
import { nodeHost } from "../hosts/node/host.ts";
import { answerRequests } from "../hosts/node/thread-requests.ts";
import { adoptHost } from "../trusted/host.ts";
import type { Progress } from "../trusted/options.ts";
import { runCounted } from "./counted-work.ts";

const PROGRESS_STEP = 1 << 22;

adoptHost(nodeHost);
answerRequests((check: Check, notify) => {
  let reported = 0;
  const onProgress = ({ bytes }: Progress): void => {
    if (bytes - reported < PROGRESS_STEP) return;
    reported = bytes;
    notify(bytes);
  };
  return runCounted(check, workerData as Settings, { onProgress });
});
