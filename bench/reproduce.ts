// Solves and checks the larger published results, and prints the table of docs/results.md.
// Usage: npm run reproduce -- [--work DIRECTORY] [PART OF A NAME...]
// It needs CaDiCaL 2 and RoundingSat on PATH. With --work the certificates stay there, and a second run only checks.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ENGINES } from "../src/core/options.ts";
import { formatSize } from "../src/core/text.ts";
import type { Verdict } from "../src/core/verdict/types.ts";

const CLI = resolve(import.meta.dirname, "../dist/cli.js");

/**
 * Loaded into each run, to report on descriptor 3. On Linux it adds the solver's CPU time, counted in hundredths of a
 * second, and takes the peak from /proc, since getrusage's starts at that of the parent.
 */
const USAGE_PROBE = `data:text/javascript,${encodeURIComponent(`
import { readFileSync, writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
if (isMainThread) process.on("exit", () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const usage = { cpu: (userCPUTime + systemCPUTime) / 1e6, peakBytes: maxRSS * 1024 };
  if (process.platform === "linux") {
    const fields = readFileSync("/proc/self/stat", "utf8").split(") ").at(-1).split(" ");
    usage.cpu += (Number(fields[13]) + Number(fields[14])) / 100;
    usage.peakBytes = /VmHWM:\\s*(\\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1] * 1024;
  }
  writeSync(3, JSON.stringify(usage));
});`)}`;

interface Usage {
  wall: number;
  cpu: number;
  /** Of proofseal alone, not of a solver. */
  peakBytes: number;
}

interface Result {
  name: string;
  /** Writes the certificates into the current folder, and returns the manifest's entry for them. */
  solve(): object;
  /** What its paper reports for the check. */
  published: string;
}

/** Every run so far of the result in hand. */
let runs: Usage[] = [];

function proofseal(...args: string[]): string {
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--import", USAGE_PROBE, CLI, ...args], {
    stdio: ["ignore", "pipe", "inherit", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`proofseal ${args.join(" ")} ended with ${status}\n${output[1]}`);
  runs.push({ wall: (performance.now() - started) / 1000, ...JSON.parse(output[3] as string) });
  return output[1] as string;
}

function certify(file: string, ...args: string[]): string {
  proofseal("prove", ...args, "--keep", file);
  return file;
}

const byRoundingSat = (file: string, problem: string): string =>
  certify(file, "--problem", problem, "--solver", "roundingsat");
const byCadical = (file: string, ...args: string[]): string =>
  certify(file, ...args, "--solver", "cadical", "--format", "lrat");

function paley(order: number, value: number, seconds: number): Result {
  const problem = `independent-set:graph=paley-${order}`;
  return {
    name: `Paley ${order}: α = ${value}`,
    published: `PBLean: ${seconds} s`,
    solve: () => ({
      problem,
      value,
      witness: byRoundingSat("witness.pbp", `${problem},size=${value}`),
      refutations: [byRoundingSat("refutation.pbp", `${problem},size=${value + 1}`)],
    }),
  };
}

/** One cube for each choice of the first color that each of `numbers` has. */
function colorCubes(numbers: number[], colors: number): number[][] {
  if (numbers.length === 0) return [[]];
  const variables = Array.from({ length: colors - 1 }, (_, index) => (numbers[0] - 1) * colors + index + 1);
  const rests = colorCubes(numbers.slice(1), colors);
  return Array.from({ length: colors }, (_, color) => {
    const choice = variables.slice(0, color + 1).map((variable, index) => (index < color ? -variable : variable));
    return rests.map((rest) => [...choice, ...rest]);
  }).flat();
}

function schurFour(): object {
  const cubes = colorCubes([2, 4, 6, 8], 4);
  writeFileSync("cubes.icnf", cubes.map((cube) => `a ${cube.join(" ")} 0\n`).join(""));
  proofseal("split", "--problem", "schur:colors=4,n=45", "--cubes", "cubes.icnf", "--out", ".");
  for (let leaf = 1; leaf <= cubes.length; leaf++) byCadical(`leaf${leaf}.lrat`, `leaf${leaf}.cnf`);
  return {
    problem: "schur:colors=4",
    value: 44,
    witness: byCadical("witness.sol", "--problem", "schur:colors=4,n=44"),
    refutations: [{ cubes: "cubes.icnf", leaves: "leaf{n}.lrat" }],
  };
}

const LANGFORD = "langford:n=9";
const PIGEONHOLE = "pigeonhole:pigeons=10,holes=9";
const RESULTS: Result[] = [
  paley(13, 3, 0.8),
  paley(17, 3, 0.8),
  paley(29, 4, 0.9),
  paley(37, 4, 1.3),
  paley(41, 5, 1.5),
  paley(53, 5, 3.5),
  paley(61, 5, 6.7),
  paley(73, 5, 21),
  paley(89, 5, 96),
  paley(97, 6, 115),
  paley(101, 5, 200),
  {
    name: "Langford 9: none",
    published: "PBLean: 155 s",
    solve: () => ({ problem: LANGFORD, certificate: byRoundingSat("refutation.pbp", LANGFORD), expect: "unsat" }),
  },
  {
    name: "Pigeonhole (10,9)",
    published: "LRAT-Catcher, 63 MB: 13.2 s, about 2 GB",
    solve: () => ({
      problem: PIGEONHOLE,
      certificate: byCadical("refutation.lrat", "--problem", PIGEONHOLE),
      expect: "unsat",
    }),
  },
  { name: "Schur: S(4) = 44, 256 cubes", published: "LRAT-Catcher, 777 MB: 316 s, 4.6 GB", solve: schurFour },
];

/** Runs `work`, and adds up what its runs of proofseal have used. */
function measure(work: () => void): Usage {
  runs = [];
  work();
  const sum = (key: keyof Usage): number => runs.reduce((total, usage) => total + usage[key], 0);
  return { wall: sum("wall"), cpu: sum("cpu"), peakBytes: Math.max(...runs.map(({ peakBytes }) => peakBytes)) };
}

function seconds({ wall, cpu }: Usage): string {
  const show = (time: number): string => time.toFixed(time < 10 ? 1 : 0);
  return `${show(wall)} s (${show(cpu)})`;
}

function reproduce({ name, solve, published }: Result): string[] {
  if (!existsSync("solving.json")) {
    const usage = measure(() => writeFileSync("proofseal.json", JSON.stringify({ checks: [{ name, ...solve() }] })));
    writeFileSync("solving.json", JSON.stringify(usage));
  }
  let verdicts: Verdict[] = [];
  const checks = ENGINES.map((engine) => {
    const usage = measure(() => {
      verdicts = JSON.parse(proofseal("check", "proofseal.json", "--json", "--engine", engine));
    });
    return `${seconds(usage)}, ${formatSize(usage.peakBytes)}`;
  });
  const bytes = verdicts[0].inputs.reduce((sum, { role, bytes }) => sum + (role === "formula" ? 0 : bytes), 0);
  return [name, formatSize(bytes), seconds(JSON.parse(readFileSync("solving.json", "utf8"))), ...checks, published];
}

const { values, positionals } = parseArgs({ options: { work: { type: "string" } }, allowPositionals: true });
const isAskedFor = ({ name }: Result): boolean =>
  positionals.some((part) => name.toLowerCase().includes(part.toLowerCase()));
const chosen = positionals.length === 0 ? RESULTS : RESULTS.filter(isAskedFor);
if (chosen.length === 0)
  throw new Error(`no result is named so; there are:\n${RESULTS.map(({ name }) => name).join("\n")}`);
const work = values.work === undefined ? mkdtempSync(join(tmpdir(), "proofseal-reproduce-")) : resolve(values.work);

const checkColumns = ENGINES.map((engine) => `check, ${engine} engine`).join(" | ");
console.log(`| result | certificates | prove | ${checkColumns} | the paper's check |\n|---|--:|--:|--:|--:|---|`);
for (const result of chosen) {
  const folder = join(work, result.name.replace(/:.*/, "").replace(/\W+/g, "-"));
  mkdirSync(folder, { recursive: true });
  process.chdir(folder);
  try {
    console.log(`| ${reproduce(result).join(" | ")} |`);
  } catch (error) {
    console.error(`${result.name} failed: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
console.log(
  `\n${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}, load ${loadavg()[0].toFixed(1)}`,
);
process.chdir(tmpdir());
if (values.work === undefined) rmSync(work, { recursive: true });
