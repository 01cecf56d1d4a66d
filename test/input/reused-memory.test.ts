// Decoders and checkers in memories that other checks have used, and tables that are freed early.

import { gunzipSync, zstdCompressSync } from "node:zlib";
import { expect, test } from "vitest";
import { check } from "../../src/library/check.ts";
import { ClausalWasm } from "../../src/trusted/clausal/wasm-instance.ts";
import { DisposableBuffers } from "../../src/trusted/disposable-buffers.ts";
import { loadModule } from "../../src/trusted/host.ts";
import { Input } from "../../src/trusted/input/input.ts";
import { ProvedAttempt } from "../../src/trusted/proved/attempt.ts";
import { Run } from "../../src/trusted/run.ts";
import { ReusingInstances } from "../../src/trusted/webassembly/reusing-instance.ts";
import { SpareMemories } from "../../src/trusted/webassembly/spare-memories.ts";
import { CNF, DRAT, LRAT, SATISFIABLE_CNF } from "../support/samples.ts";
import { hoardingLemmas } from "../worker/support.ts";
import { fixture, inPieces, readAll, sha256 } from "./support.ts";

const HOARDING = hoardingLemmas(40_000) + LRAT;

/** Spare memories of many sizes that were full of ones, among which an instance moves as often as it can. */
function poolOfUsedMemories() {
  const spares = new SpareMemories();
  const memories = [3, 5, 9, 20, 40, 70, 130, 250, 480].map((initial) => new WebAssembly.Memory({ initial }));
  for (const memory of memories) {
    new Uint8Array(memory.buffer).fill(0xff);
    spares.put(memory);
  }
  const take = spares.take.bind(spares);
  const pool = { taken: 0, memories, take() {}, give() {}, buffers: new DisposableBuffers() };
  spares.take = (least, most) => {
    pool.taken++;
    return take(least, least === 0 ? 200_000 : most);
  };
  // It moves up into a large memory, and is then told to leave that.
  let ratio = 100;
  const instances = new ReusingInstances(spares, (bytes) => ratio * bytes);
  const waitForRoom = () => {
    ratio = ratio === 1 ? 100 : 1;
    instances.vacate();
  };
  return Object.assign(pool, { instances, waitForRoom });
}

const manyConstraints = Array.from({ length: 30_000 }, (_, n) => `2 x${n + 2} 1 ~x${n + 3} >= 1;\n`).join("");
const manySums = Array.from(
  { length: 30_000 },
  (_, n) => `pol ${n + 2} ${n + 3} +;\nrup 1 x${n + 2} 1 ~x${n + 3} >= 1;\n`,
);
const VERIPB = `pseudo-Boolean proof version 3.0\n${manySums.join("")}pol 1 30002 +;\noutput NONE;\nconclusion UNSAT : -1;\nend pseudo-Boolean proof;\n`;

test.for([
  ["LRAT", { formula: CNF, certificate: zstdCompressSync(HOARDING) }, "verified"],
  ["a wrong proof", { formula: SATISFIABLE_CNF, certificate: LRAT }, "rejected"],
  ["a backward check", { formula: CNF, certificate: DRAT, backward: true }, "verified"],
  ["xz", { formula: CNF, certificate: fixture("long.lrat.xz") }, "verified"],
  ["bzip2", { formula: CNF, certificate: fixture("long.lrat.bz2") }, "verified"],
  ["VeriPB", { formula: `1 x1 >= 1;\n${manyConstraints}1 ~x1 >= 1;\n`, certificate: VERIPB }, "verified"],
])("%s gets the same verdict in used memories, and leaves them blank", async ([, request, status]) => {
  const memoryPool = poolOfUsedMemories();
  const verdict = await check({ ...request, memoryPool });
  expect([verdict.status, verdict]).toEqual([status, await check({ ...request, threads: 1 })]);
  expect(memoryPool.taken).toBeGreaterThan(1);
  for (const { buffer } of memoryPool.memories) expect(new Int32Array(buffer).some(Boolean)).toBe(false);
});

test.for(["fast", "proved"])(
  "under the %s engine, only the fast checker moves to a far larger memory",
  async (engine) => {
    const spares = new SpareMemories();
    const large = [1, 2, 3].map(() => new WebAssembly.Memory({ initial: 1000 }));
    for (const memory of large) spares.put(memory);
    const buffers = large.map(({ buffer }) => buffer);
    const memoryPool = { take() {}, give() {}, instances: new ReusingInstances(spares, () => Infinity) };
    const files = { formula: CNF, certificate: hoardingLemmas(5000) + LRAT };
    const verdict = await check({ ...files, engine, memoryPool, limits: { maxMemory: 72e6 } });
    // A memory that is given back gets a new buffer.
    expect([verdict.status, large.filter(({ buffer }) => !buffers.includes(buffer)).length]).toEqual(["verified", 1]);
  },
);

test("neither a closed instance nor a view of its memory can reach the next check", async () => {
  const memoryPool = poolOfUsedMemories();
  const wasm = new ClausalWasm(await loadModule("clausal"), { reserve() {}, spend() {}, options: { memoryPool } });
  const { reset } = wasm.exports;
  reset(10);
  const view = wasm.bytes(0, wasm.size);
  wasm.close();
  expect(view).toHaveLength(0);
  expect(() => reset(10)).toThrow("closed");
  expect(() => wasm.bytes(0, 1)).toThrow("closed");
});

test("the output of bzip2 and a kept copy last as long as their check, and no longer", async () => {
  const run = new Run({ memoryPool: poolOfUsedMemories() });
  const open = () => Input.open(run.add("formula", { name: "file", data: inPieces(fixture("long.lrat.bz2"), 50) }));
  const [copied, unfinished] = [await open(), await open()];
  const attempt = new ProvedAttempt(run);
  const copy = attempt.keepText(copied);
  await unfinished.read();
  const output = await unfinished.read();
  const expected = sha256(gunzipSync(fixture("long.lrat.gz")));
  expect([sha256(await readAll(copied)), sha256(Buffer.concat(copy))]).toEqual([expected, expected]);
  expect(output).not.toHaveLength(0);
  const [first] = copy;
  attempt.close();
  run.close();
  expect([output.length, first.length]).toEqual([0, 0]);
});

test("a replaced table is freed once no step can read it, and the others with their owner", () => {
  const buffers = new DisposableBuffers();
  const [owner, other] = [{}, {}];
  const [replaced, own, others] = [1, 2, 3].map(() => new Int32Array(10_000));
  for (const table of [replaced, own]) buffers.track(table, owner);
  buffers.track(others, other);
  const lengths = () => [replaced, own, others].map(({ length }) => length);
  buffers.noteReplaced(replaced);
  expect(lengths()).toEqual([10_000, 10_000, 10_000]);
  buffers.freeReplaced();
  expect(lengths()).toEqual([0, 10_000, 10_000]);
  buffers.freeAllOf(owner);
  expect(lengths()).toEqual([0, 0, 10_000]);
});
