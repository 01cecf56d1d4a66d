import { setEnvironmentData, type Worker } from "node:worker_threads";
import type { Threads } from "../../trusted/host.ts";
import { startWorker } from "./distribution.ts";
import { oldSpaceSize } from "./heap.ts";
import { threadsFor } from "./thread-count.ts";
import { connectToThread, OLD_SPACE_KEY } from "./thread-requests.ts";

/** These threads work in WebAssembly, and make next to no objects. */
const OPTIONS = { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 1 } };

/** V8 would let garbage grow with the length of the run, even where next to nothing on the heap is live. */
const SMALL_YOUNG_GENERATION = { maxYoungGenerationSizeMb: 12 };

export const nodeThreads: Threads = {
  count: threadsFor,
  start(name, setup, onMessage) {
    let worker: Worker | undefined;
    try {
      worker = startWorker(name, { workerData: setup, ...OPTIONS }).on("error", () => {});
      worker.on("message", onMessage).unref();
    } catch {
      // Node's permission model can forbid threads, and the work is done without them.
    }
    return {
      send: (message) => worker?.postMessage(message),
      stop: () => void worker?.terminate(),
    };
  },
  startAnswering(name, workerData, makesFewObjects) {
    const resourceLimits = makesFewObjects ? SMALL_YOUNG_GENERATION : {};
    setEnvironmentData(OLD_SPACE_KEY, oldSpaceSize);
    return connectToThread(startWorker(name, { workerData, resourceLimits, execArgv: [] }));
  },
};
