"use strict";
let node_fs = require("node:fs");
let node_worker_threads = require("node:worker_threads");
const require_check = require("./node-check.js");
const require_core = require("./node-core.js");
const require_thread_count = require("./node-thread-count.js");
// src/gate/run-checks.ts
const WORTH_THREADS = 1 << 20;
function sizeOf(claim) {
	let size = 0;
	for (const path of require_check.storedPathsOf(claim)) try {
		size += (0, node_fs.statSync)(path).size;
	} catch {}
	return size;
}
var Thread = class {
	#settings;
	#worker;
	constructor(settings) {
		this.#settings = settings;
	}
	check = async (claim, onBytes) => {
		this.#worker ??= new node_worker_threads.Worker(require_core.distributed("check-thread.js"), {
			workerData: this.#settings,
			execArgv: []
		});
		const worker = this.#worker;
		try {
			return await new Promise((resolve, reject) => {
				for (const event of [
					"message",
					"error",
					"exit"
				]) worker.removeAllListeners(event);
				worker.on("message", (sent) => "bytes" in sent ? onBytes(sent.bytes) : resolve(sent.outcome));
				worker.on("error", reject).on("exit", () => reject(new Error("it stopped")));
				worker.postMessage(claim);
			});
		} catch (cause) {
			this.#worker = void 0;
			const error = {
				code: cause.code === "ERR_WORKER_OUT_OF_MEMORY" ? "limit-memory" : "internal-error",
				message: `the checking thread failed: ${require_core.messageOf(cause)}`,
				input: claim.certificate
			};
			return require_core.checkClaim({
				...claim,
				fault: {
					status: "undecided",
					error
				}
			}, this.#settings);
		}
	};
	stop = () => void this.#worker?.terminate();
};
async function checkClaims(claims, settings, hooks = {}) {
	const { signal, onProgress, onOutcome } = hooks;
	const all = claims.map((claim, index) => ({
		claim,
		index,
		size: sizeOf(claim)
	}));
	const staysHere = ({ claim }) => claim.cubes !== void 0 || claim.fault !== void 0;
	const queue = all.filter((each) => !staysHere(each)).reverse();
	const totalBytes = all.reduce((sum, { size }) => sum + size, 0);
	const outcomes = [];
	let bytes = 0;
	const drain = async (checker, from = queue) => {
		for (let next = from.pop(); next; next = from.pop()) {
			signal?.throwIfAborted();
			let counted = 0;
			const count = (read) => {
				bytes += read - counted;
				counted = read;
				onProgress?.({
					bytes,
					totalBytes: bytes > totalBytes ? void 0 : totalBytes
				});
			};
			const outcome = await checker(next.claim, count);
			signal?.throwIfAborted();
			count(next.size);
			outcomes[next.index] = outcome;
			await onOutcome?.(outcome, next.claim);
		}
	};
	const here = (claim, onBytes) => require_core.checkClaim(claim, settings, {
		signal,
		onProgress: (now) => onBytes(now.bytes)
	});
	await drain(here, all.filter(staysHere).reverse());
	const threadCount = Math.min(require_thread_count.threadsFor(settings.threads), queue.length);
	if (settings.remote || threadCount < 2 || totalBytes < WORTH_THREADS) {
		await drain(here);
		return outcomes;
	}
	queue.sort((a, b) => a.size - b.size);
	const threads = Array.from({ length: threadCount }, () => new Thread({
		...settings,
		threads: 1
	}));
	const stop = () => {
		queue.length = 0;
		for (const thread of threads) thread.stop();
	};
	signal?.addEventListener("abort", stop);
	try {
		await Promise.all(threads.map((thread) => drain(thread.check)));
		return outcomes;
	} finally {
		signal?.removeEventListener("abort", stop);
		stop();
	}
}
Object.defineProperty(exports, "checkClaims", {
	enumerable: true,
	get: function() {
		return checkClaims;
	}
});
Object.defineProperty(exports, "sizeOf", {
	enumerable: true,
	get: function() {
		return sizeOf;
	}
});
