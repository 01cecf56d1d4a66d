// proofseal beside the other checkers that are on PATH, on the certificates in a folder.

import { execFileSync } from "node:child_process";
import { closeSync, openSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join, resolve } from "node:path";
import { pathFieldsOf } from "../src/disk/check.ts";
import { search } from "../src/gate/search.ts";
import { formatSize } from "../src/trusted/text.ts";
import { CLI, cellsOf, isOnPath, measure, printHead, printRow, type TimedCommand } from "./measure.ts";

const VERIFIED = /^\r?s VERIFIED/m;

export interface BenchSettings {
  node: string;
  runs: number;
  scratch: string;
}

interface Entry extends TimedCommand {
  name: string;
}

/** The pairs of a folder, with `.xz` files unpacked, since the peers read only plain ones. */
async function pairsIn(folder: string, scratch: string): Promise<[string, string][]> {
  for (const name of readdirSync(folder)) {
    const plain = name.replace(/\.xz$/, "");
    if (plain === name) symlinkSync(resolve(folder, name), join(scratch, name));
    else {
      const output = openSync(join(scratch, plain), "w");
      execFileSync("xz", ["-dc", join(folder, name)], { stdio: ["ignore", output] });
      closeSync(output);
    }
  }
  const { checks } = await search({ paths: [scratch] });
  return checks
    .map(pathFieldsOf)
    .flatMap(({ formula, certificate }) => (formula && certificate ? [[formula, certificate]] : []));
}

function isBinary(path: string): boolean {
  return execFileSync("head", ["-c", "4096", path]).includes(0);
}

/**
 * CakePB reads only VeriPB's kernel format, whose files say so in their names; lrat_isa reads only binary LRAT. lsr-check
 * is not proved, but stands in for a proved checker of LSR.
 */
function peersFor(
  formula: string,
  certificate: string,
): { fast: string[][]; backward?: string[][]; proved: string[][] } {
  const files = [formula, certificate];
  if (certificate.endsWith(".drat")) {
    const backward = [
      ["gratgen", ...files, ...(isBinary(certificate) ? ["-b"] : []), "-j", String(availableParallelism())],
    ];
    return { fast: [["drat-trim", ...files, "-f"]], backward, proved: [] };
  }
  // dsr-trim checks backward.
  if (certificate.endsWith(".dsr")) return { fast: [], backward: [["dsr-trim", ...files]], proved: [] };
  if (certificate.endsWith(".dpr")) return { fast: [["dsr-trim", ...files]], proved: [] };
  if (certificate.endsWith(".lsr")) return { fast: [["lsr-check", ...files]], proved: [["lsr-check", ...files]] };
  if (!certificate.endsWith(".lrat")) {
    const cake = certificate.includes("kernel") ? [["cake_pb", ...files]] : [];
    return { fast: cake, proved: cake };
  }
  const isabelle = isBinary(certificate) ? [["lrat_isa", ...files]] : [];
  return { fast: [["lrat-trim", "-S", ...files], ...isabelle], proved: [...isabelle, ["cake_lpr", ...files]] };
}

function entriesOf(peers: string[][]): Entry[] {
  return peers
    .filter(([program]) => isOnPath(program))
    .map((command) => ({ name: command.filter((word) => !word.includes("/")).join(" "), command, answer: VERIFIED }));
}

const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

/** Each other row says what the proved engine takes in proportion to it. */
function compareProved(title: string, proved: Entry, others: Entry[], runs: number): void {
  const [own, ...usages] = measure([proved, ...others], runs);
  printRow(title, proved.name, ...cellsOf(own), "", "");
  for (const [index, usage] of usages.entries()) {
    const ratios = [own.wall / usage.wall, own.peakBytes / usage.peakBytes].map(times);
    printRow("", others[index].name, ...cellsOf(usage), ...ratios);
  }
}

function compare(title: string, ours: Entry[], peers: string[][], runs: number): void {
  const theirs = entriesOf(peers);
  const entries = [...ours, ...theirs];
  const usages = measure(entries, runs);
  const best = Math.min(...usages.slice(ours.length).map(({ wall }) => wall));
  for (const [index, usage] of usages.entries()) {
    const ratio = index < ours.length && theirs.length > 0 ? times(usage.wall / best) : "";
    printRow(index === 0 ? title : "", entries[index].name, ...cellsOf(usage), ratio);
  }
}

export async function compareWithPeers(
  folder: string,
  mode: "fast" | "backward" | "proved",
  { node, runs, scratch }: BenchSettings,
): Promise<void> {
  const ratios = mode === "proved" ? ["proved engine's time", "and memory"] : ["to the faster peer"];
  printHead(2, "certificate", "checker", "wall", "CPU", "memory", ...ratios);
  for (const [formula, certificate] of await pairsIn(folder, scratch)) {
    const { size } = statSync(certificate);
    const ours = (name: string, ...flags: string[]): Entry => ({
      name,
      command: [node, CLI, "check", formula, certificate, ...flags],
      answer: VERIFIED,
    });
    const peers = peersFor(formula, certificate)[mode];
    if (!peers) continue;
    const title = `\`${basename(certificate)}\`, ${formatSize(size)}`;
    if (mode === "backward") {
      compare(title, [ours("proofseal", "--backward"), ours("one thread", "--backward", "--threads=1")], peers, runs);
    } else if (mode === "fast") {
      const alone = readFileSync(formula, "latin1").includes("p cnf") ? [ours("one thread", "--threads=1")] : [];
      compare(title, [ours("proofseal"), ...alone], peers, runs);
    } else if (peers.length > 0) {
      const others = [ours("fast engine", "--engine=fast"), ...entriesOf(peers)];
      compareProved(title, ours("proved engine", "--engine=proved"), others, runs);
    }
  }
}
