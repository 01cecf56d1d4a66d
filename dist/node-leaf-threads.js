"use strict";
let node_fs = require("node:fs");
let node_worker_threads = require("node:worker_threads");
const require_leaf = require("./node-leaf.js");
const require_core = require("./node-core.js");
const require_leaf_files = require("./node-leaf-files.js");
const require_thread_count = require("./node-thread-count.js");
// src/hosts/node/leaf-threads.ts
const BYTES_PER_THREAD = 2e6;
const BYTES_PER_OPENING = 2e4;
const LEAVES_SAMPLED = 64;
const SMALL_NURSERY = { maxYoungGenerationSizeMb: 12 };
var ThreadLane = class {
	#worker;
	#settle;
	#death;
	constructor(workerData) {
		const die = (cause) => {
			const isMemory = cause.code === "ERR_WORKER_OUT_OF_MEMORY";
			const message = `a thread that checked leaves failed: ${require_core.messageOf(cause)}`;
			this.#death ??= { failure: isMemory ? require_core.undecided("limit-memory", message) : require_core.undecided("internal-error", message) };
			this.#settle?.(this.#death);
		};
		const resourceLimits = workerData.options.engine === "proved" ? {} : SMALL_NURSERY;
		this.#worker = new node_worker_threads.Worker(require_core.distributed("leaf-thread.js"), {
			workerData,
			resourceLimits,
			execArgv: []
		});
		this.#worker.on("message", (reply) => this.#settle?.(reply));
		this.#worker.on("error", die).on("exit", () => die("it stopped"));
	}
	async check(tasks) {
		const reply = this.#death ?? await new Promise((resolve) => {
			this.#settle = resolve;
			this.#worker.postMessage(tasks);
		});
		if ("results" in reply) return reply.results;
		if ("failure" in reply) throw new require_core.Failure(reply.failure.status, reply.failure.detail);
		throw new require_core.Interruption(new require_core.FileError("read", reply.unreadable, reply.reason));
	}
	close() {
		this.#worker.terminate();
	}
};
var ThreadedLeaves = class extends require_leaf_files.LeavesOnDisk {
	[require_leaf.OPEN_LANES](run, setup, share) {
		const { engine, format, limitAdvice, readToEnd, memoryPool, threads } = run.options;
		if (memoryPool || run.limits.maxWork < 1e400) return [];
		const wanted = threads ?? this.#forecast(setup, share) / BYTES_PER_THREAD;
		const count = Math.floor(Math.min(wanted, require_thread_count.threadsFor(threads), share.last - share.first + 1));
		if (count < 2) return [];
		const options = {
			engine,
			format,
			limitAdvice,
			readToEnd,
			limits: {
				...run.limits,
				timeout: 1e400
			}
		};
		return Array.from({ length: count }, () => new ThreadLane({
			setup,
			location: this.location,
			options
		}));
	}
	#forecast({ base }, { first, last }) {
		const count = last - first + 1;
		const sampled = Math.min(count, LEAVES_SAMPLED);
		let bytes = 0;
		for (let sample = 0; sample < sampled; sample++) {
			const path = this.find(first + Math.floor(sample * count / sampled));
			const stats = path === void 0 ? void 0 : (0, node_fs.statSync)(path, { throwIfNoEntry: false });
			if (path && stats) bytes += stats.isFile() ? stats.size * (/\.(lrat|grit)$/.test(path) ? 1 : 20) : 1e400;
		}
		const baseBytes = base.batches.reduce((sum, batch) => sum + batch.byteLength, 0);
		return count * (bytes / Math.max(sampled, 1) + baseBytes / 4 + BYTES_PER_OPENING);
	}
};
function fromPattern(pattern) {
	return new ThreadedLeaves({ pattern });
}
Object.defineProperty(exports, "ThreadedLeaves", {
	enumerable: true,
	get: function() {
		return ThreadedLeaves;
	}
});
Object.defineProperty(exports, "fromPattern", {
	enumerable: true,
	get: function() {
		return fromPattern;
	}
});
