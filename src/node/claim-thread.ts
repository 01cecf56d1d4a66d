// The entry point of a thread that checks claims.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { adoptHost } from "../core/host.ts";
import { checkClaim } from "./check-claim.ts";
import type { ThreadMessage } from "./check-claims.ts";
import type { Claim, Settings } from "./claim.ts";
import { nodeHost } from "./host.ts";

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
