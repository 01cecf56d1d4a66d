// proofseal beside the other checkers that are on PATH, on the certificates in a folder.

import { execFileSync } from "node:child_process";
import { closeSync, openSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathFieldsOf } from "../src/disk/check.ts";
import { search } from "../src/gate/search.ts";
import { formatSize } from "../src/trusted/text.ts";
import { CLI, cellsOf, isOnPath, measure, printHead, printRow, type TimedCommand } from "./measure.ts";

const VERIFIED = /^\r?s VERIFIED/m;
/** In bytes of certificate. The proved engine and its peer would take minutes on more. */
const MOST_FOR_PROVED = 100e6;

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

function startOf(path: string): string {
  return execFileSync("head", ["-c", "4096", path], { encoding: "latin1" });
}

/** CakePB reads only VeriPB's kernel format, whose files say so in their names; lrat_isa reads only binary LRAT. */
function peersFor(formula: string, certificate: string): { fast: string[][]; proved: string[][] } {
  const files = [formula, certificate];
  if (certificate.endsWith(".drat")) return { fast: [["drat-trim", ...files, "-f"]], proved: [] };
  if (!certificate.endsWith(".lrat")) {
    const cake = certificate.includes("kernel") ? [["cake_pb", ...files]] : [];
    return { fast: cake, proved: cake };
  }
  const isabelle = startOf(certificate).includes("\0") ? [["lrat_isa", ...files]] : [];
  return { fast: [["lrat-trim", "-S", ...files], ...isabelle], proved: [["cake_lpr", ...files]] };
}

function compare(title: string, ours: Entry[], peers: string[][], runs: number): void {
  const theirs = peers
    .filter(([program]) => isOnPath(program))
    .map((command) => ({ name: command.filter((word) => !word.includes("/")).join(" "), command, answer: VERIFIED }));
  const entries = [...ours, ...theirs];
  const usages = measure(entries, runs);
  const best = Math.min(...usages.slice(ours.length).map(({ wall }) => wall));
  for (const [index, usage] of usages.entries()) {
    const ratio = index < ours.length && theirs.length > 0 ? `${(usage.wall / best).toFixed(2)}×` : "";
    printRow(index === 0 ? title : "", entries[index].name, ...cellsOf(usage), ratio);
  }
}

export async function compareWithPeers(
  folder: string,
  engine: "fast" | "proved",
  { node, runs, scratch }: BenchSettings,
): Promise<void> {
  printHead(2, "certificate", "checker", "wall", "CPU", "memory", "to the faster peer");
  for (const [formula, certificate] of await pairsIn(folder, scratch)) {
    const { size } = statSync(certificate);
    const ours = (name: string, ...flags: string[]): Entry => ({
      name,
      command: [node, CLI, "check", formula, certificate, ...flags],
      answer: VERIFIED,
    });
    const peers = peersFor(formula, certificate)[engine];
    const title = `\`${basename(certificate)}\`, ${formatSize(size)}`;
    if (engine === "fast") {
      const alone = readFileSync(formula, "latin1").includes("p cnf") ? [ours("one thread", "--threads=1")] : [];
      compare(title, [ours("proofseal"), ...alone], peers, runs);
    } else if (size <= MOST_FOR_PROVED && peers.length > 0)
      compare(title, [ours("proofseal", "--engine=proved")], peers, runs);
  }
}
