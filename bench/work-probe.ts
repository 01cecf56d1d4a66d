// Makes one check twice, first while V8 is still compiling the code, and prints how its counted work and memory compare
// with what it took. bench/work.ts runs it.
import { readFileSync } from "node:fs";
import { GCProfiler, getHeapStatistics, type HeapSpaceStatistics } from "node:v8";
import { checkClaim } from "../src/claim/check.ts";
import { nodeHost } from "../src/hosts/node/host.ts";
import { check, fromFile } from "../src/library/node.ts";
import { type AnyCheckRequest, readRequest } from "../src/library/requests.ts";
import { adoptHost } from "../src/trusted/host.ts";
import type { MemoryPool, PlainOptions } from "../src/trusted/options.ts";

export interface Probe {
  /** The folder of the WebAssembly modules. */
  dist: string;
  /** Paths, by the request's field. */
  files: Record<string, string>;
  options: PlainOptions & { problem?: string };
}

export interface Finding {
  /** `verified`, or the error's code. */
  outcome: string;
  units: number;
  cpuMs: number;
  /** Between two turns of the event loop. */
  longestStretchMs: number;
  mostReserved: number;
  /** The most that the old generation of the JavaScript heap grew by, garbage included. */
  mostHeap: number;
}

const { dist, files, options }: Probe = JSON.parse(process.argv[2]);

function now(): { cpu: number; wall: number } {
  const { user, system } = process.cpuUsage();
  return { cpu: (user + system) / 1000, wall: performance.now() };
}

let stretchStart = now();
let longestStretchMs = 0;
let reserved = 0;
let mostReserved = 0;

/** Wall time counts other processes, and CPU time counts V8's own threads, so the smaller is nearer the truth. */
function endStretch(): void {
  const end = now();
  longestStretchMs = Math.max(longestStretchMs, Math.min(end.cpu - stretchStart.cpu, end.wall - stretchStart.wall));
  stretchStart = end;
}

adoptHost({
  ...nodeHost,
  compile: async (name) => new WebAssembly.Module(readFileSync(`${dist}/${name}.wasm`)),
  pause: () => nodeHost.pause().then(endStretch),
  threads: async () => undefined,
});

/** It has no limit, but makes the check count its memory as it would in the service. */
const memoryPool: MemoryPool = {
  take(bytes) {
    reserved += bytes;
    mostReserved = Math.max(mostReserved, reserved);
  },
  give(bytes) {
    reserved -= bytes;
  },
};

const oldBytes = (spaces: HeapSpaceStatistics[]): number =>
  spaces.reduce((sum, { spaceName, spaceUsedSize }) => sum + (spaceName === "new_space" ? 0 : spaceUsedSize), 0);

async function measureCheck(): Promise<Finding> {
  const inputs = Object.fromEntries(Object.entries(files).map(([field, path]) => [field, fromFile(path)]));
  const heapBefore = getHeapStatistics().used_heap_size;
  const profiler = new GCProfiler();
  profiler.start();
  const start = now();
  [stretchStart, longestStretchMs, mostReserved] = [start, 0, 0];
  let units = 0;
  const onWork = (spent: number): void => {
    units = spent;
  };
  const request = readRequest("check", { ...inputs, ...options } as AnyCheckRequest, []);
  const verdict = await checkClaim(request.claim, { ...request.options, memoryPool, onWork });
  endStretch();
  const sizes = profiler.stop().statistics.map(({ beforeGC }) => oldBytes(beforeGC.heapSpaceStatistics));
  return {
    outcome: verdict.status === "verified" ? verdict.status : verdict.error.code,
    units,
    cpuMs: stretchStart.cpu - start.cpu,
    longestStretchMs,
    mostReserved,
    mostHeap: sizes.reduce((most, size) => Math.max(most, size), heapBefore) - heapBefore,
  };
}

// Loading the code belongs to the start of the process.
const TINY = "p cnf 1 2\n1 0\n-1 0\n";
const VERIPB =
  "pseudo-Boolean proof version 3.0\npol 1 2 +;\noutput NONE;\nconclusion UNSAT;\nend pseudo-Boolean proof;\n";
for (const certificate of ["0\n", VERIPB]) await check({ formula: TINY, certificate, engine: options.engine });
console.log(JSON.stringify([await measureCheck(), await measureCheck()]));
