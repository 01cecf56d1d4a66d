import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { t as distributed } from "./action-distribution.mjs";
// src/node/threads.ts
const OPTIONS = {
	execArgv: [],
	resourceLimits: { maxYoungGenerationSizeMb: 1 }
};
const nodeThreads = {
	cores: availableParallelism(),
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
