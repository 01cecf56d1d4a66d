// Measures how cube-and-conquer scales, and prints the tables for docs/performance.md.
// Usage: node bench/cubes.ts [--runs N] [cores | leaves | million]...
// It needs Linux with GNU time and taskset; "cores" also needs CaDiCaL 2 and lrat-trim on PATH.
import { execFileSync, spawnSync } from "node:child_process";
import { linkSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { formatCount, formatSize } from "../src/trusted/text.ts";
import {
  CLI,
  cellsOf,
  describeMachine,
  measure,
  printHead,
  printRow,
  type TimedCommand,
  type Usage,
} from "./measure.ts";

const CUBES = ["base.cnf", "--cubes", "cubes.icnf", "--cube-units", "last"];
const CHECK = [process.execPath, CLI, "check", ...CUBES, "--leaves", "leaf{n}.lrat"];
const UNSATISFIABLE = 20;

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "3" } },
  allowPositionals: true,
});

const runs = Number(values.runs);

function onCores(cores: number, command: string[], answer = /s VERIFIED UNSAT/): TimedCommand {
  return { command: ["taskset", "-c", `0-${cores - 1}`, ...command], answer };
}

/** A balanced tree of `count` cubes, on the variables from `variable` up. */
function treeOfCubes(count: number, variable: number, path = "a"): string {
  if (count === 1) return `${path} 0\n`;
  const left = treeOfCubes(count >> 1, variable + 1, `${path} ${variable}`);
  return left + treeOfCubes(count - (count >> 1), variable + 1, `${path} -${variable}`);
}

/** The cubes are on variables that no clause has, so one solver's proof refutes all 256 leaves, which are links to it. */
function cores(): void {
  const [count, variables] = [256, 72];
  const formula = execFileSync(process.execPath, [CLI, "encode", "pigeonhole:pigeons=9,holes=8"], {
    encoding: "utf8",
  });
  writeFileSync("base.cnf", formula.replace(`p cnf ${variables} `, `p cnf ${variables + Math.log2(count)} `));
  writeFileSync("cubes.icnf", treeOfCubes(count, variables + 1));
  execFileSync(process.execPath, [CLI, "split", ...CUBES, "--out", "."]);
  const solved = spawnSync("cadical", ["-q", "--lrat", "--no-binary", "leaf1.cnf", "leaf1.lrat"]);
  if (solved.status !== UNSATISFIABLE) throw new Error("CaDiCaL 2 must be on PATH");
  for (let leaf = 2; leaf <= count; leaf++) linkSync("leaf1.lrat", `leaf${leaf}.lrat`);

  const name = `${count} leaves, ${formatSize(count * statSync("leaf1.lrat").size)}`;
  const loop = `for n in $(seq ${count}); do lrat-trim -S leaf$n.cnf leaf$n.lrat | grep -q "s VERIFIED" || exit; done; echo all`;
  const [one, two, peer] = measure(
    [onCores(1, CHECK), onCores(2, CHECK), onCores(1, ["sh", "-c", loop], /^all$/m)],
    runs,
  );
  printRow(`${name}, one core`, "", ...cellsOf(one));
  printRow(`${name}, two cores`, `${(one.wall / two.wall).toFixed(2)}× as fast`, ...cellsOf(two));
  printRow(`${name}, one core`, "`lrat-trim -S` on each leaf", ...cellsOf(peer));
}

/** Each leaf is a file of one step, so the time measured is the overhead for each leaf, and that of the cover. */
function tinyLeaves(counts: number[]): void {
  writeFileSync("base.cnf", "p cnf 32 2\n1 0\n-1 0\n");
  let first: Usage | undefined;
  let written = 0;
  for (const count of counts) {
    writeFileSync("cubes.icnf", treeOfCubes(count, 2));
    while (written < count) writeFileSync(`leaf${++written}.lrat`, "99 0 1 2 0\n");
    const [usage] = measure([onCores(2, CHECK)], runs);
    const ratio = (key: keyof Usage): string => `${(usage[key] / (first as Usage)[key]).toFixed(2)}×`;
    const growth = first ? `${ratio("wall")} the time, ${ratio("peakBytes")} the memory` : "";
    printRow(`${formatCount(count)} tiny leaves, two cores`, growth, ...cellsOf(usage));
    first ??= usage;
  }
}

const PARTS: Record<string, () => void> = {
  cores,
  leaves: () => tinyLeaves([10_000, 100_000]),
  million: () => tinyLeaves([1_000_000]),
};

printHead(2, "run", "", "wall", "CPU", "memory");
for (const part of positionals.length > 0 ? positionals : ["cores", "leaves"]) {
  if (!Object.hasOwn(PARTS, part)) throw new Error(`the parts are ${Object.keys(PARTS).join(", ")}`);
  const folder = mkdtempSync(join(tmpdir(), "proofseal-cubes-"));
  process.chdir(folder);
  try {
    PARTS[part]();
  } finally {
    process.chdir(tmpdir());
    rmSync(folder, { recursive: true });
  }
}
console.log(`\n${describeMachine()}, Node ${process.versions.node}`);
