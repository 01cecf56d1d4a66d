// Times whole processes. Needs GNU time on PATH, for CPU time and peak memory.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { formatSize } from "../src/trusted/text.ts";

export const CLI = resolve(import.meta.dirname, "../dist/cli.js");

const LONGEST_RUN_MS = 600_000;

export interface TimedCommand {
  command: string[];
  /** What it must print, so that a quick failure is never taken for speed. */
  answer: RegExp;
}

export interface Usage {
  wall: number;
  cpu: number;
  peakBytes: number;
}

/** The checkers built on CakeML are several times slower with their default heap. */
const ENVIRONMENT = { CML_HEAP_SIZE: "256", CML_STACK_SIZE: "64", ...process.env };

export function isOnPath(name: string): boolean {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, name)));
}

function runOnce({ command, answer }: TimedCommand): Usage {
  const started = performance.now();
  const { stdout, stderr, error } = spawnSync("time", ["-f", "\n%U %S %M", ...command], {
    encoding: "utf8",
    env: ENVIRONMENT,
    maxBuffer: 1 << 28,
    timeout: LONGEST_RUN_MS,
  });
  const wall = (performance.now() - started) / 1000;
  if (error) throw new Error(`GNU time did not run ${command.join(" ")} to its end: ${error.message}`);
  if (!answer.test(stdout + stderr)) throw new Error(`${command.join(" ")} printed:\n${(stdout + stderr).slice(-600)}`);
  const [user, system, peak] = stderr.trim().split(/\s/).slice(-3).map(Number);
  return { wall, cpu: user + system, peakBytes: peak * 1024 };
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** Runs the commands in turn, `runs` times over, so that a slow period of the machine affects all of them alike. */
export function measure(commands: TimedCommand[], runs: number): Usage[] {
  const rounds = Array.from({ length: runs }, () => commands.map(runOnce));
  return commands.map((_, index) => {
    const of = (key: keyof Usage): number => median(rounds.map((round) => round[index][key]));
    return { wall: of("wall"), cpu: of("cpu"), peakBytes: of("peakBytes") };
  });
}

export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** A Markdown table's head. All columns after the first `labels` are numbers. */
export function printHead(labels: number, ...titles: string[]): void {
  console.log("");
  printRow(...titles);
  console.log(`|${titles.map((_, index) => (index < labels ? "---" : "--:")).join("|")}|`);
}

export function cellsOf({ wall, cpu, peakBytes }: Usage): string[] {
  return [`${wall.toFixed(wall < 1 ? 3 : 2)} s`, `${cpu.toFixed(2)} s`, formatSize(peakBytes)];
}

export function describeMachine(): string {
  return `${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`;
}
