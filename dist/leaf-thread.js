"use strict";
let node_worker_threads = require("node:worker_threads");
const require_core = require("./node-core.js");
const require_leaf_checker = require("./node-leaf-checker.js");
const require_leaf_files = require("./node-leaf-files.js");
// src/hosts/node/leaf-thread.ts
const parent = node_worker_threads.parentPort;
const { setup, location, options } = node_worker_threads.workerData;
let checker;
async function answer(tasks) {
	try {
		checker ??= await require_leaf_checker.LeafChecker.create(new require_core.Budget(options), setup, new require_leaf_files.LeavesOnDisk(location));
		return { results: await checker.check(tasks) };
	} catch (error) {
		if (error instanceof require_core.Failure) return { failure: {
			status: error.status,
			detail: error.detail
		} };
		const cause = error instanceof require_core.Interruption ? error.cause : error;
		if (cause instanceof require_core.FileError) return {
			unreadable: cause.path,
			reason: require_core.messageOf(cause.cause)
		};
		throw cause;
	}
}
require_core.adoptHost(require_core.nodeHost);
parent.on("message", async (tasks) => parent.postMessage(await answer(tasks)));
