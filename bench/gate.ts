// What the cache saves, and how the search grows with a repository.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatCount, formatSize } from "../src/trusted/text.ts";
import { CLI, cellsOf, isOnPath, measure, printHead, printRow, type TimedCommand } from "./measure.ts";
import type { BenchSettings } from "./peers.ts";

const PROOFS = 10;
const TREE_SIZES = [5000, 50_000];
const PAIRS_PER_FOLDER = 50;
const [CNF, LRAT] = ["p cnf 1 2\n1 0\n-1 0\n", "3 0 1 2 0\n"];

function readPlain(folder: string, name: string): Buffer {
  const isPacked = readdirSync(folder).includes(`${name}.xz`);
  const path = join(folder, name);
  return isPacked ? execFileSync("xz", ["-dc", `${path}.xz`], { maxBuffer: 1 << 30 }) : readFileSync(path);
}

/** Each copy of the formula has a comment of its own, so that no two checks share an entry of the cache. */
function measureCache(files: string, { node, runs, scratch }: BenchSettings): void {
  const stem = readdirSync(files).some((name) => name.startsWith("mul8.drat")) ? "mul8" : "pigeons";
  const [formula, proof] = [".cnf", ".drat"].map((ending) => readPlain(files, stem + ending));
  const [folder, cache] = [join(scratch, "proofs"), join(scratch, "cache")];
  mkdirSync(folder);
  for (let copy = 1; copy <= PROOFS; copy++) {
    writeFileSync(join(folder, `${copy}.cnf`), Buffer.concat([Buffer.from(`c copy ${copy}\n`), formula]));
    writeFileSync(join(folder, `${copy}.drat`), proof);
  }
  const check = [node, CLI, "check", folder, "--cache", cache];
  const loop = `for n in $(seq ${PROOFS}); do drat-trim "$0/$n.cnf" "$0/$n.drat" | grep -q "s VERIFIED" || exit; done; echo all`;
  const [first, second, peer] = measure(
    [
      {
        command: ["sh", "-c", 'rm -rf "$0" && exec "$@"', cache, ...check],
        answer: RegExp(`: ${PROOFS} verified$`, "m"),
      },
      { command: check, answer: RegExp(`\\(${PROOFS} reused\\)`) },
      ...(isOnPath("drat-trim") ? [{ command: ["sh", "-c", loop, folder], answer: /^all$/m }] : []),
    ],
    runs,
  );
  printRow(`${PROOFS} × \`${stem}.drat\`, ${formatSize(PROOFS * proof.length)}, empty cache`, "", ...cellsOf(first));
  printRow("the same, cached", `${(second.wall / first.wall).toFixed(3)}× the time`, ...cellsOf(second));
  if (peer) printRow("the same, `drat-trim` on each", "", ...cellsOf(peer));
}

/** Times the search alone: every file is matched, but there are so many shards that this one checks a single pair. */
function searchOf(root: string, files: number, node: string, isListed: boolean): TimedCommand {
  const [formulas, proofs] = isListed ? ["cnf", "proof"] : ["all", "all"];
  for (let pair = 0; pair < files / 2; pair++) {
    const folder = String(Math.floor(pair / PAIRS_PER_FOLDER));
    for (const top of [formulas, proofs]) mkdirSync(join(root, top, folder), { recursive: true });
    writeFileSync(join(root, formulas, folder, `p${pair}.cnf`), CNF);
    writeFileSync(join(root, proofs, folder, `p${pair}.lrat`), LRAT);
  }
  const checks = [{ formula: "cnf/{dir}/{name}.cnf", certificate: "proof/{dir}/{name}.lrat" }];
  if (isListed) writeFileSync(join(root, "proofseal.json"), JSON.stringify({ version: 2, checks }));
  const answer = RegExp(`takes 1 of ${formatCount(files / 2)} checks[^]*s VERIFIED`);
  return { command: [node, CLI, "check", root, "--shard", `1/${files}`], answer };
}

function measureSearch({ node, runs, scratch }: BenchSettings): void {
  for (const [how, isListed] of [
    ["paired by name", false],
    ["under a pattern", true],
  ] as const) {
    const usages = measure(
      TREE_SIZES.map((files) => searchOf(join(scratch, `${isListed}-${files}`), files, node, isListed)),
      runs,
    );
    for (const [index, usage] of usages.entries()) {
      const growth = index > 0 ? `${(usage.wall / usages[0].wall).toFixed(1)}× the time` : "";
      printRow(`search of ${formatCount(TREE_SIZES[index])} files, ${how}`, growth, ...cellsOf(usage));
    }
  }
}

export function measureGate(files: string, settings: BenchSettings): void {
  printHead(2, "run", "", "wall", "CPU", "memory");
  measureCache(files, settings);
  measureSearch(settings);
}
