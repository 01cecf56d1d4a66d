// Solves and checks the larger published results, has Lean prove them, and prints the tables of docs/results.md.
// Usage: npm run reproduce -- [--work DIRECTORY] [PART OF A NAME...]
// It needs CaDiCaL 2, RoundingSat, Lean and GNU time on PATH. With --work the certificates stay for the next run.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { formatSize } from "../src/trusted/text.ts";
import { ENGINES } from "../src/trusted/verdict/constants.ts";
import { CLI, describeMachine, isOnPath, measure, printHead, printRow, type Usage } from "./measure.ts";

interface Result {
  name: string;
  /** Writes the certificates into the current folder, and returns the manifest's entry for them. */
  solve(): object;
  /** What its paper reports for the check. */
  published: string;
}

/** What each run of proofseal has used so far, for the result being measured. */
let runs: Usage[] = [];

function proofseal(...args: string[]): void {
  const answer = args[0] === "split" ? /^c wrote/m : /^s VERIFIED/m;
  runs.push(...measure([{ command: [process.execPath, CLI, ...args], answer }], 1));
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
function usageOf(work: () => void): Usage {
  runs = [];
  work();
  const sum = (key: keyof Usage): number => runs.reduce((total, usage) => total + usage[key], 0);
  return { wall: sum("wall"), cpu: sum("cpu"), peakBytes: Math.max(...runs.map(({ peakBytes }) => peakBytes)) };
}

function seconds({ wall, cpu }: Usage): string {
  const show = (time: number): string => time.toFixed(time < 10 ? 1 : 0);
  return `${show(wall)} s (${show(cpu)})`;
}

const withMemory = (usage: Usage): string => `${seconds(usage)}, ${formatSize(usage.peakBytes)}`;

function lakeBuild(project: string): string {
  return withMemory(measure([{ command: ["lake", "--dir", project, "build"], answer: /^Build completed/m }], 1)[0]);
}

/** `library` is lean/, compiled. Every export has the same, so its time is not counted for each. */
function proveInLean({ name, published }: Result, library: string): string[] {
  const project = join(library, "..", "Result");
  try {
    const exported = usageOf(() => proofseal("export", "--lean", "proofseal.json", "--out", project));
    cpSync(join(library, ".lake"), join(project, "proofseal", ".lake"), { recursive: true });
    const data = readdirSync(join(project, "data")).map((file) => join(project, "data", file));
    return [name, withMemory(exported), sizeOf(data), lakeBuild(project), published];
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}

function sizeOf(files: string[]): string {
  return formatSize(files.reduce((sum, file) => sum + statSync(file).size, 0));
}

function reproduce({ name, solve }: Result): string[] {
  if (!existsSync("solving.json")) {
    const usage = usageOf(() => writeFileSync("proofseal.json", JSON.stringify({ checks: [{ name, ...solve() }] })));
    writeFileSync("solving.json", JSON.stringify(usage));
  }
  const checks = ENGINES.map((engine) => usageOf(() => proofseal("check", "proofseal.json", "--engine", engine)));
  const certificates = readdirSync(".").filter((file) => !/\.(cnf|json)$/.test(file));
  const solving = seconds(JSON.parse(readFileSync("solving.json", "utf8")));
  return [name, sizeOf(certificates), solving, ...checks.map(withMemory)];
}

const { values, positionals } = parseArgs({ options: { work: { type: "string" } }, allowPositionals: true });
const isAskedFor = ({ name }: Result): boolean =>
  positionals.some((part) => name.toLowerCase().includes(part.toLowerCase()));
const chosen = positionals.length === 0 ? RESULTS : RESULTS.filter(isAskedFor);
if (chosen.length === 0)
  throw new Error(`no result is named so; there are:\n${RESULTS.map(({ name }) => name).join("\n")}`);
const work = values.work === undefined ? mkdtempSync(join(tmpdir(), "proofseal-reproduce-")) : resolve(values.work);

function printRows(cellsOf: (result: Result) => string[]): void {
  for (const result of chosen) {
    const folder = join(work, result.name.replace(/:.*/, "").replace(/\W+/g, "-"));
    mkdirSync(folder, { recursive: true });
    process.chdir(folder);
    try {
      printRow(...cellsOf(result));
    } catch (error) {
      console.error(`${result.name} failed: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
}

printHead(1, "result", "certificates", "prove", ...ENGINES.map((engine) => `check, ${engine} engine`));
printRows(reproduce);
if (isOnPath("lake")) {
  const library = join(mkdtempSync(join(tmpdir(), "proofseal-lean-")), "library");
  cpSync(resolve(import.meta.dirname, "../lean"), library, {
    recursive: true,
    filter: (path) => !path.endsWith(".lake"),
  });
  printHead(1, "result", "export", "data", "lake build", "the paper's check");
  printRow("the whole library, once", "", "", lakeBuild(library), "");
  printRows((result) => proveInLean(result, library));
  rmSync(join(library, ".."), { recursive: true });
} else console.error("There is no lake on PATH, so nothing is proved in Lean.");
console.log(`\n${describeMachine()}, Node ${process.versions.node}`);
process.chdir(tmpdir());
if (values.work === undefined) rmSync(work, { recursive: true });
