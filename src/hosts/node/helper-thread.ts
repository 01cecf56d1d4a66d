// The entry point of a thread that helps with one proof, forward or backward. However it ends, the main thread goes on
// alone.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { BACKWARD_HELPER, helpSearch, type SearchRequest } from "../../advice/backward/helper.ts";
import type { WasmSnapshot } from "../../trusted/clausal/instance.ts";
import type { FoundSteps } from "../../trusted/clausal/threads/found-steps.ts";
import { Helper, type HelperSetup } from "../../trusted/clausal/threads/helper.ts";
import { SharedProof } from "../../trusted/clausal/threads/shared-proof.ts";
import { answerRequests } from "./thread-requests.ts";

function helpForward(parent: MessagePort, setup: HelperSetup): void {
  const requestSnapshot = (): void => new SharedProof(setup.buffer).requestSnapshot(setup.number);
  const send = (found: FoundSteps): void =>
    parent.postMessage(
      found,
      found.batches.map(({ buffer }) => buffer),
    );
  let helper: Helper | undefined;
  parent.on("message", (snapshot: WasmSnapshot) => {
    helper ??= new Helper(setup, snapshot.module, send);
    helper.restore(snapshot);
    let state = "going";
    while (state === "going") state = helper.advance(Infinity);
    if (state === "behind") requestSnapshot();
    else parent.close();
  });
  requestSnapshot();
}

if (workerData === BACKWARD_HELPER)
  answerRequests(async (request: SearchRequest, notify) => helpSearch(request, notify));
else helpForward(parentPort as MessagePort, workerData);
