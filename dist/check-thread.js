"use strict";
let node_worker_threads = require("node:worker_threads");
const require_core = require("./node-core.js");
// src/gate/check-thread.ts
const PROGRESS_STEP = 1 << 22;
const parent = node_worker_threads.parentPort;
const send = (message) => parent.postMessage(message);
require_core.adoptHost(require_core.nodeHost);
parent.on("message", async (claim) => {
	let reported = 0;
	const onProgress = ({ bytes }) => {
		if (bytes - reported < PROGRESS_STEP) return;
		reported = bytes;
		send({ bytes });
	};
	send({ outcome: await require_core.checkClaim(claim, node_worker_threads.workerData, { onProgress }) });
});
