// The two ways in which Lean can run our checkers, and how each takes its advice.
import type { CheckFiles } from "./check-files.ts";
import { listTerm } from "./check-files.ts";
import { assertFitsKernel, bitSet, kernelEntries } from "./kernel-advice.ts";
import { nativeAdvice } from "./native-advice.ts";
import { numberText } from "./number-text.ts";
import type { SpellRefutation } from "./transcript.ts";

/** Where advice goes: `name` is a file's stem, or a definition's. */
export interface Place {
  files: CheckFiles;
  name: string;
  from?: "support";
}

/** The functions that take a `Place` store advice there, and return the term for it. */
export interface Evaluator {
  /** A `Checker` of lean/Proofseal/Clausal/Checker.lean. */
  clausalChecker: string;
  /** What the names of the cutting-planes checker's functions end in. */
  suffix: string;
  /** The most advice in one module of leaves. */
  batchLength(total: number): number;
  /** Proves that a Boolean function holds. `text` is the name of the text that it reads, if any. */
  decide(files: CheckFiles, text?: string): string;
  spell: SpellRefutation;
  refutation(place: Place, spelled: string[]): string;
  refutations(place: Place, spelled: string[][]): string;
  cubes(place: Place, cubes: number[][]): string;
  /** Lean's variables, from 0. */
  model(place: Place, trueVariables: number[]): string;
  numbers(place: Place, numbers: number[]): string;
}

/** Lean takes some 25 bytes of memory for each byte of a refutation's advice. */
const LONGEST_BATCH = 8_000_000;
const FEWEST_BATCHES = 4;
const ENTRIES_PER_DEFINITION = 63;

function included({ files, name, from }: Place, pieces: Iterable<string>): string {
  files.addData(`${name}.txt`, pieces);
  return `(${files.include(`${name}.txt`, from)})`;
}

const literalKey = (literal: number): number => 2 * (Math.abs(literal) - 1) + Number(literal < 0);

export const NATIVE: Evaluator = {
  clausalChecker: "Clausal.native",
  suffix: "",
  batchLength: (total) => Math.min(LONGEST_BATCH, total / FEWEST_BATCHES),
  decide: () => "(by native_decide)",
  spell: (steps) => numberText(nativeAdvice(steps)),
  refutation: included,
  refutations(place, spelled) {
    const pieces = spelled.flatMap((each, index) => (index === 0 ? each : ["!", ...each]));
    return `(Clausal.refutationsIn ${included(place, pieces)})`;
  },
  cubes(place, cubes) {
    const lists = cubes.map((cube) => [...cube.map((literal) => literalKey(literal) + 1), 0]);
    return `Clausal.cubesIn ${included(place, numberText(lists))}`;
  },
  model: (place, trueVariables) => `(Clausal.trueVariables ${included(place, numberText([trueVariables]))}).contains`,
  numbers: (place, numbers) => included(place, numberText([numbers])),
};

/** A balanced tree, in definitions that are small enough for Lean's elaborator. */
function tableOf(place: Place, entries: string[], isInline = false): string {
  if (entries.length === 0) return ".empty";
  const isSmall = entries.length <= ENTRIES_PER_DEFINITION;
  const middle = entries.length >> 1;
  const [lower, higher] = [entries.slice(0, middle), entries.slice(middle + 1)].map((half) =>
    tableOf(place, half, isSmall),
  );
  const node = `.node ${lower}\n    ${entries[middle]} ${higher}`;
  return isInline ? `(${node})` : place.files.define("table", "Clausal.Kernel.Table", node);
}

export const KERNEL: Evaluator = {
  clausalChecker: "Clausal.Kernel.checker",
  suffix: "InKernel",
  // Reading the formula is most of the kernel's work, and each module would do it again.
  batchLength: () => Infinity,
  decide(files, text) {
    files.use("InKernel");
    return `(by ${text ? `decide_in_kernel ${text}` : "decide +kernel"})`;
  },
  spell: kernelEntries,
  refutation: (place, entries) => `(${tableOf(place, entries)}, ${entries.length})`,
  refutations(place, spelled) {
    const terms = spelled.map((each) => KERNEL.refutation(place, each));
    return place.files.defineList("leaves", "(Clausal.Kernel.Table × Nat)", terms);
  },
  cubes({ files }, cubes) {
    const terms = cubes.map((cube) => listTerm(cube.map((literal) => `(${Math.abs(literal) - 1}, ${literal > 0})`)));
    return files.defineList("cubes", "Clausal.Cube", terms, true);
  },
  model({ files }, trueVariables) {
    for (const variable of trueVariables) assertFitsKernel(variable + 1);
    return `${files.define("model", "Nat", bitSet(trueVariables))}.testBit`;
  },
  numbers: ({ files }, numbers) => files.defineList("advice", "Nat", numbers),
};
