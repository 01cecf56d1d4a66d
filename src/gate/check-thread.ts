// The entry point of a thread that checks claims.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { Claim, Settings } from "../disk/check.ts";
import { checkClaim } from "../disk/run-check.ts";
import { nodeHost } from "../hosts/node/host.ts";
import { adoptHost } from "../trusted/host.ts";
import type { ThreadMessage } from "./run-checks.ts";

const PROGRESS_STEP = 1 << 22;

const parent = parentPort as MessagePort;
const send = (message: ThreadMessage): void => parent.postMessage(message);

adoptHost(nodeHost);
parent.on("message", async (claim: Claim) => {
  let reported = 0;
  const onProgress = ({ bytes }: { bytes: number }): void => {
    if (bytes - reported < PROGRESS_STEP) return;
    reported = bytes;
    send({ bytes });
  };
  send({ outcome: await checkClaim(claim, workerData as Settings, { onProgress }) });
});
