import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
// src/hosts/node/thread-count.ts
const ADDRESSES_PER_THREAD = 12e9;
function addressLimit() {
	try {
		return Number(/^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "latin1"))?.[1] ?? 1e400);
	} catch {
		return 1e400;
	}
}
function threadsFor(wanted = availableParallelism()) {
	return Math.min(wanted, Math.max(1, Math.floor(addressLimit() / ADDRESSES_PER_THREAD)));
}
export { threadsFor as t };
