// Made-up proofs of shapes that solvers' files lack, each at two sizes, to show how time and memory grow.
import { closeSync, openSync, statSync, writeSync } from "node:fs";
import { join } from "node:path";
import { formatCount, formatSize } from "../src/trusted/text.ts";
import { CLI, cellsOf, measure, printHead, printRow } from "./measure.ts";
import type { BenchSettings } from "./peers.ts";

interface Shape {
  name: string;
  /** The larger of the two sizes. */
  count: number;
  isVeripb?: boolean;
  formula(count: number): Iterable<string>;
  certificate(count: number): Iterable<string>;
}

const SQUARE = "1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n";
const square = (): string[] => [`p cnf 2 4\n${SQUARE}`];
const refuteSquare = (id: number): string => `${id} 2 0 1 2 0\n${id + 1} 0 ${id} 3 4 0\n`;

function* lines(first: string, count: number, line: (index: number) => string, last: string): Iterable<string> {
  yield first;
  for (let index = 1; index <= count; index++) yield line(index);
  yield last;
}

const SHAPES: Shape[] = [
  {
    name: "lemmas, each deleted at once",
    count: 20_000_000,
    formula: square,
    certificate: (count) =>
      lines("", count, (n) => `${n + 4} 2 ${3 + (n % 100)} 0 1 2 0\n${n + 4} d ${n + 4} 0\n`, refuteSquare(count + 5)),
  },
  {
    name: "lemmas, never deleted",
    count: 20_000_000,
    formula: square,
    certificate: (count) => lines("", count, (n) => `${n + 4} 2 ${3 + (n % 100)} 0 1 2 0\n`, refuteSquare(count + 5)),
  },
  {
    name: "clauses in the formula, on as many variables",
    count: 10_000_000,
    formula: (count) =>
      lines(`p cnf ${count + 4} ${count + 4}\n${SQUARE}`, count, (n) => `${n + 2} -${n + 3} ${n + 4} 0\n`, ""),
    certificate: (count) => [refuteSquare(count + 5)],
  },
  {
    name: "gates defined by three RAT steps each",
    count: 3_000_000,
    formula: square,
    certificate(count) {
      const gate = (n: number): string => {
        const [id, output] = [3 * n + 2, n + 2];
        const inputs = `${id} -${output} ${n} 0 0\n${id + 1} -${output} ${n + 1} 0 0\n`;
        return `${inputs}${id + 2} ${output} -${n} -${n + 1} 0 -${id} -${id + 1} 0\n`;
      };
      return lines("", count, gate, refuteSquare(3 * count + 5));
    },
  },
  {
    name: "RAT steps with only positive hints, over as many clauses",
    count: 3_000_000,
    formula: (count) => lines(`p cnf ${count + 2} ${count + 4}\n${SQUARE}`, count, (n) => `-${n + 2} 2 0\n`, ""),
    certificate: (count) => lines("", count, (n) => `${count + 4 + n} ${n + 2} 1 0 1 0\n`, refuteSquare(2 * count + 5)),
  },
  {
    name: "`red` steps over as many constraints",
    count: 1_000_000,
    isVeripb: true,
    formula: (count) =>
      lines("1 x0 >= 1;\n", count, (n) => `2 x${n} 1 ~x${n + 1} 1 x${n + 2} >= 2;\n`, "1 ~x0 >= 1;\n"),
    certificate: (count) =>
      lines(
        "pseudo-Boolean proof version 3.0\n",
        count,
        (n) => `red 2 ~y${n} 1 x${n} 1 x${n + 1} >= 2 : y${n} -> 0;\n`,
        `pol 1 ${count + 2} +;\noutput NONE;\nconclusion UNSAT : -1;\nend pseudo-Boolean proof;\n`,
      ),
  },
];

function write(path: string, parts: Iterable<string>): string {
  const file = openSync(path, "w");
  let waiting = "";
  for (const part of parts) {
    waiting += part;
    if (waiting.length < 1 << 16) continue;
    writeSync(file, waiting);
    waiting = "";
  }
  writeSync(file, waiting);
  closeSync(file);
  return path;
}

/** The proved engine gets the clausal shapes only. */
export function measureShapes({ node, runs, scratch }: BenchSettings, engine: "fast" | "proved"): void {
  printHead(1, "shape", "files", "wall", "CPU", "memory");
  for (const shape of SHAPES.filter(({ isVeripb }) => engine === "fast" || !isVeripb)) {
    for (const count of [shape.count / 10, shape.count]) {
      const files = (["formula", "certificate"] as const).map((role) => write(join(scratch, role), shape[role](count)));
      const command = [node, CLI, "check", ...files, `--engine=${engine}`];
      const [usage] = measure([{ command, answer: /s VERIFIED UNSAT/ }], runs);
      const size = formatSize(statSync(files[0]).size + statSync(files[1]).size);
      printRow(`${formatCount(count)} ${shape.name}`, size, ...cellsOf(usage));
    }
  }
}

export function measureStart({ node, runs, scratch }: BenchSettings): void {
  const files = [write(join(scratch, "a.cnf"), square()), write(join(scratch, "a.lrat"), [refuteSquare(5)])];
  const commands = [
    { command: [node, "-e", "0"], answer: /^/ },
    { command: [node, CLI, "check", ...files], answer: /s VERIFIED UNSAT/ },
  ];
  const [idle, tiny] = measure(commands, 10 * runs);
  printHead(1, "process", "wall", "CPU", "memory", "to Node");
  printRow("`node -e 0`", ...cellsOf(idle), "");
  printRow("a four-clause formula", ...cellsOf(tiny), `${(tiny.wall / idle.wall).toFixed(2)}×`);
}
