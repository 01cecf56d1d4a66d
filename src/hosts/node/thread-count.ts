import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";

/** The virtual address space that a thread and its WebAssembly memory reserve, though they use little of it. */
const ADDRESSES_PER_THREAD = 12e9;

/** What `ulimit -v` allows, as the schedulers of clusters set it. */
function addressLimit(): number {
  try {
    return Number(/^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "latin1"))?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

/** How many of the threads wanted may run. One that runs out of address space would crash the whole process. */
export function threadsFor(wanted: number = availableParallelism()): number {
  return Math.min(wanted, Math.max(1, Math.floor(addressLimit() / ADDRESSES_PER_THREAD)));
}
