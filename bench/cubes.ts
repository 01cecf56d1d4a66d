// Measures how cube-and-conquer scales, and prints the tables for docs/performance.md.
// Usage: node bench/cubes.ts [--runs N] [cores | leaves | million]...
// It needs Linux with GNU time and taskset; "cores" also needs CaDiCaL 2 and lrat-trim on PATH.
import { execFileSync, spawnSync } from "node:child_process";
import { linkSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { formatCount, formatSize } from "../src/core/text.ts";

const PROOFSEAL = [process.execPath, resolve(import.meta.dirname, "../dist/cli.js")];
const CUBES = ["base.cnf", "--cubes", "cubes.icnf", "--cube-units", "last"];
const CHECK = [...PROOFSEAL, "check", ...CUBES, "--leaves", "leaf{n}.lrat"];
const UNSATISFIABLE = 20;

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "3" } },
  allowPositionals: true,
});

interface Usage {
  wall: number;
  cpu: number;
  peakBytes: number;
}

/** The run of median wall time. Each must print `answer`. */
function measure(cores: number, command: string[], answer: string): Usage {
  const timed = ["-c", `0-${cores - 1}`, "time", "-f", "%e %U %S %M", "-o", "usage", ...command];
  const runs = Array.from({ length: Number(values.runs) }, () => {
    const output = execFileSync("taskset", timed, { encoding: "utf8" });
    if (!output.includes(answer)) throw new Error(`${command.join(" ")} printed:\n${output}`);
    const [wall, user, system, peak] = readFileSync("usage", "utf8").split(" ").map(Number);
    return { wall, cpu: user + system, peakBytes: peak * 1024 };
  });
  return runs.sort((a, b) => a.wall - b.wall)[runs.length >> 1];
}

function printRow(name: string, { wall, cpu, peakBytes }: Usage, remark = ""): void {
  console.log(`| ${name} | ${wall.toFixed(2)} s | ${cpu.toFixed(2)} s | ${formatSize(peakBytes)} | ${remark} |`);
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
  const formula = execFileSync(PROOFSEAL[0], [PROOFSEAL[1], "encode", "pigeonhole:pigeons=9,holes=8"], {
    encoding: "utf8",
  });
  writeFileSync("base.cnf", formula.replace(`p cnf ${variables} `, `p cnf ${variables + Math.log2(count)} `));
  writeFileSync("cubes.icnf", treeOfCubes(count, variables + 1));
  execFileSync(PROOFSEAL[0], [PROOFSEAL[1], "split", ...CUBES, "--out", "."]);
  const solved = spawnSync("cadical", ["-q", "--lrat", "--no-binary", "leaf1.cnf", "leaf1.lrat"]);
  if (solved.status !== UNSATISFIABLE) throw new Error("CaDiCaL 2 must be on PATH");
  for (let leaf = 2; leaf <= count; leaf++) linkSync("leaf1.lrat", `leaf${leaf}.lrat`);

  const name = `${count} leaves, ${formatSize(count * statSync("leaf1.lrat").size)}`;
  const [one, two] = [1, 2].map((each) => measure(each, CHECK, "s VERIFIED UNSAT"));
  printRow(`${name}, one core`, one);
  printRow(`${name}, two cores`, two, `${(one.wall / two.wall).toFixed(2)}× as fast`);
  const loop = `for n in $(seq ${count}); do lrat-trim -S leaf$n.cnf leaf$n.lrat | grep -q "s VERIFIED" || exit; done; echo all`;
  printRow(
    `${name}, \`lrat-trim -S\` on each, one core`,
    measure(1, ["sh", "-c", loop], "all"),
    "no digests, no cover",
  );
}

/** Each leaf is a file of one step, so that only the cost of a leaf as such shows, and that of the cover. */
function tinyLeaves(counts: number[]): void {
  writeFileSync("base.cnf", "p cnf 32 2\n1 0\n-1 0\n");
  let first: Usage | undefined;
  let written = 0;
  for (const count of counts) {
    writeFileSync("cubes.icnf", treeOfCubes(count, 2));
    while (written < count) writeFileSync(`leaf${++written}.lrat`, "99 0 1 2 0\n");
    const usage = measure(2, CHECK, "s VERIFIED UNSAT");
    const ratio = (key: keyof Usage): string => `${(usage[key] / (first as Usage)[key]).toFixed(2)}×`;
    printRow(
      `${formatCount(count)} tiny leaves`,
      usage,
      first && `${ratio("wall")} the time, ${ratio("peakBytes")} the memory`,
    );
    first ??= usage;
  }
}

const PARTS: Record<string, () => void> = {
  cores,
  leaves: () => tinyLeaves([10_000, 100_000]),
  million: () => tinyLeaves([1_000_000]),
};

console.log("| run | wall | CPU | memory | |\n|---|--:|--:|--:|---|");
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
console.log(`\n${cpus()[0]?.model}, Node ${process.versions.node}, load ${loadavg()[0].toFixed(1)}`);
