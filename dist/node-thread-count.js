"use strict";
let node_fs = require("node:fs");
let node_os = require("node:os");
// src/hosts/node/thread-count.ts
const ADDRESSES_PER_THREAD = 12e9;
function addressLimit() {
	try {
		return Number(/^Max address space +(\d+)/m.exec((0, node_fs.readFileSync)("/proc/self/limits", "latin1"))?.[1] ?? 1e400);
	} catch {
		return 1e400;
	}
}
function threadsFor(wanted = (0, node_os.availableParallelism)()) {
	return Math.min(wanted, Math.max(1, Math.floor(addressLimit() / ADDRESSES_PER_THREAD)));
}
Object.defineProperty(exports, "threadsFor", {
	enumerable: true,
	get: function() {
		return threadsFor;
	}
});
