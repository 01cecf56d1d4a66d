"use strict";
let node_worker_threads = require("node:worker_threads");
const require_core = require("./node-core.js");
const require_thread_count = require("./node-thread-count.js");
// src/hosts/node/threads.ts
const OPTIONS = {
	execArgv: [],
	resourceLimits: { maxYoungGenerationSizeMb: 1 }
};
const nodeThreads = {
	count: require_thread_count.threadsFor,
	start(name, setup) {
		let worker;
		try {
			worker = new node_worker_threads.Worker(require_core.distributed(`${name}-thread.js`), {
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
exports.nodeThreads = nodeThreads;
