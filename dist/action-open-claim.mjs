import { n as checkCubeFiles } from "./action-cubes.mjs";
import { statSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { t as OPEN_LANES } from "./action-leaf.mjs";
import { i as messageOf, n as Interruption, o as undecided, t as Failure } from "./action-failure.mjs";
import { t as distributed } from "./action-distribution.mjs";
import { t as FileError } from "./action-files.mjs";
import { t as LeavesOnDisk } from "./action-leaf-files.mjs";
import { t as threadsFor } from "./action-thread-count.mjs";
import { n as fromClaim } from "./action-workspace.mjs";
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
			const message = `a thread that checked leaves failed: ${messageOf(cause)}`;
			this.#death ??= { failure: isMemory ? undecided("limit-memory", message) : undecided("internal-error", message) };
			this.#settle?.(this.#death);
		};
		const resourceLimits = workerData.options.engine === "proved" ? {} : SMALL_NURSERY;
		this.#worker = new Worker(distributed("leaf-thread.js"), {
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
		if ("failure" in reply) throw new Failure(reply.failure.status, reply.failure.detail);
		throw new Interruption(new FileError("read", reply.unreadable, reply.reason));
	}
	close() {
		this.#worker.terminate();
	}
};
var ThreadedLeaves = class extends LeavesOnDisk {
	[OPEN_LANES](run, setup, share) {
		const { engine, format, limitAdvice, readToEnd, memoryPool, threads } = run.options;
		if (memoryPool || run.limits.maxWork < 1e400) return [];
		const wanted = threads ?? this.#forecast(setup, share) / BYTES_PER_THREAD;
		const count = Math.floor(Math.min(wanted, threadsFor(threads), share.last - share.first + 1));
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
			const stats = path === void 0 ? void 0 : statSync(path, { throwIfNoEntry: false });
			if (path && stats) bytes += stats.isFile() ? stats.size * (/\.(lrat|grit)$/.test(path) ? 1 : 20) : 1e400;
		}
		const baseBytes = base.batches.reduce((sum, batch) => sum + batch.byteLength, 0);
		return count * (bytes / Math.max(sampled, 1) + baseBytes / 4 + BYTES_PER_OPENING);
	}
};
// src/disk/open-claim.ts
async function withCubeFiles(claim, settings, check) {
	const { workspace, listedAt, cubeUnits } = claim;
	const leaves = new ThreadedLeaves({
		pattern: claim.leaves,
		workspace,
		listedAt
	});
	const cubes = fromClaim(claim, claim.cubes);
	const cover = claim.cover === void 0 ? void 0 : fromClaim(claim, claim.cover);
	const journal = settings.journal === void 0 ? void 0 : new (await (import("./action-journal.mjs"))).JournalFile(settings.journal, settings.signingKey);
	try {
		return await check({
			cubes,
			leaves,
			cover,
			cubeUnits,
			shard: settings.shard,
			journal
		});
	} finally {
		journal?.close();
	}
}
function checkCubeClaim(claim, settings, options) {
	const formula = fromClaim(claim, claim.formula);
	return withCubeFiles(claim, settings, (files) => checkCubeFiles(formula, files, options));
}
export { checkCubeClaim, withCubeFiles };
