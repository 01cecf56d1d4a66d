// Holds formal/WebAssembly/Language.v and Print.v to real WebAssembly. Coq runs and prints seeded random programs, and
// Node runs what was printed. Traps, globals and all of the memory must agree. It needs coqc and make.
//   npm run semantics -- [--seed FIRST] [--cases COUNT] [--formal FOLDER]
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { PAGE_WORDS, type Program, randomProgram } from "./programs.ts";

/** The globals after each call before the first trap, and the words that are not 0 after the last of those calls. */
interface Observation {
  globals: number[][];
  contents: number[];
}

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "0" },
    cases: { type: "string", default: "200" },
    formal: { type: "string", default: "formal" },
  },
});

function asQuery({ functions, calls }: Program): string {
  const terms = calls.map(({ pages, words, index, first, second }) => {
    return `Call ${pages * PAGE_WORDS} [${words.join("; ")}] ${index} (${first}) (${second})`;
  });
  return `Compute report [${functions.join("; ")}] [${terms.join("; ")}].`;
}

function askCoq(programs: Program[]): string {
  const scratch = mkdtempSync(join(tmpdir(), "semantics-"));
  try {
    const file = join(scratch, "Programs.v");
    const preamble = [readFileSync(new URL("Observe.v", import.meta.url), "utf8"), "Set Printing Depth 1000000."];
    writeFileSync(file, [...preamble, ...programs.map(asQuery)].join("\n"));
    execFileSync("make", ["--silent", "-C", values.formal, "WebAssembly/Print.vo"], { stdio: "inherit" });
    const flags = ["-q", "-noglob", "-Q", values.formal, "Proofseal"];
    return execFileSync("coqc", [...flags, file], { encoding: "utf8", maxBuffer: Infinity });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function runInCoq(programs: Program[]): { module: Uint8Array; expected: Observation }[] {
  return [...askCoq(programs).matchAll(/=([^:]*):/g)].map(([, list]) => {
    const [[length, ...packed], ...rest] = JSON.parse(list.replaceAll("%uint63", "").replaceAll(";", ","));
    const module = new Uint8Array(Uint32Array.from(packed).buffer, 0, length);
    return { module, expected: { globals: rest.slice(0, -1), contents: rest.at(-1) } };
  });
}

function runInNode(module: Uint8Array, { calls }: Program): Observation {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(module), { env: { memory } });
  const registers = Array.from({ length: 30 }, (_, index) => exports[`register${String(index + 2).padStart(2, "0")}`]);
  const seen: Observation = { globals: [], contents: [] };
  for (const { pages, words, index, first, second } of calls) {
    memory.grow(pages - memory.buffer.byteLength / (4 * PAGE_WORDS));
    const view = new Uint32Array(memory.buffer);
    view.set(words);
    try {
      exports[`f${index}`](first, second);
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) break;
      throw error;
    }
    seen.globals.push(registers.map(({ value }) => value >>> 0));
    seen.contents = [...view].flatMap((word, address) => (word === 0 ? [] : [address, word]));
  }
  return seen;
}

const seeds = Array.from({ length: Number(values.cases) }, (_, index) => Number(values.seed) + index);
const programs = seeds.map(randomProgram);
const reports = runInCoq(programs);
assert.equal(reports.length, programs.length);

let [finished, returns] = [0, 0];
for (const [index, { module, expected }] of reports.entries()) {
  try {
    assert.deepEqual(runInNode(module, programs[index]), expected);
  } catch (error) {
    console.error(`WebAssembly (actual) and Coq (expected) differ at seed ${seeds[index]}`);
    throw error;
  }
  returns += expected.globals.length;
  if (expected.globals.length === programs[index].calls.length) finished++;
}
const counts = `${finished} finished and ${programs.length - finished} trapped, after ${returns} calls that returned`;
console.log(`Coq and WebAssembly agree on ${programs.length} programs: ${counts}`);
