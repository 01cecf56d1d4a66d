import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Threads } from "../core/host.ts";
import { distributed } from "./distribution.ts";

export const nodeThreads: Threads = {
  cores: availableParallelism(),
  start(name, setup) {
    let worker: Worker | undefined;
    try {
      worker = new Worker(distributed(`${name}-thread.js`), { workerData: setup, execArgv: [] }).on("error", () => {});
      worker.unref();
    } catch {
      // Node's permission model can forbid threads, and the work is done without them.
    }
    return {
      send: (message) => worker?.postMessage(message),
      stop: () => void worker?.terminate(),
    };
  },
};
