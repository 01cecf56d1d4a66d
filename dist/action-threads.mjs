import { Worker } from "node:worker_threads";
import { t as distributed } from "./action-distribution.mjs";
import { t as threadsFor } from "./action-thread-count.mjs";
// src/hosts/node/threads.ts
const OPTIONS = {
	execArgv: [],
	resourceLimits: { maxYoungGenerationSizeMb: 1 }
};
const nodeThreads = {
	count: threadsFor,
	start(name, setup) {
		let worker;
		try {
			worker = new Worker(distributed(`${name}-thread.js`), {
				workerData: setup,
				...OPTIONS
			}).on("error", () => {});
			worker.unref();
		} catch {}
		return {
			send: (message) => worker?.postMessage(message),
			stop: () => void worker?.terminate()
		};
	}
};
export { nodeThreads };
