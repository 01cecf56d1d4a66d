// Switches off each soundness condition in turn, in a scratch copy, and fails unless some test fails each time.
//   npm run mutate -- [--list] [--tests PATH]... [PATTERN]
// PATTERN is a regular expression for the mutants' names, and --tests narrows the tests that may catch them.
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildCode } from "../../scripts/code.ts";
import { markFresh } from "../../scripts/freshness.ts";
import { Bench } from "./bench.ts";
import { HARMLESS } from "./harmless.ts";
import { listMutants, type Mutant, plantSwitches } from "./mutants.ts";

const TESTS = [
  "chains/",
  "clausal/",
  "cubes/",
  "expectation",
  // The gate's other tests start a process for each case, and catch no more.
  "gate/conditions",
  "gate/manifest",
  "input/",
  "library",
  "problems/",
  // Not the one in workerd, where a switch cannot write its log.
  ...["best", "clausal", "conditions", "encoders.test", "encoders-disagreement", "pseudo-boolean"].map(
    (name) => `proved/${name}`,
  ),
  "veripb/",
  "signing/",
  "statements/",
  "trusted/",
  "worker/confirm",
];
const NOT_COPIED = ["node_modules", "dist", ".git"];

const { values, positionals } = parseArgs({
  options: {
    list: { type: "boolean" },
    tests: { type: "string", multiple: true, default: TESTS.map((name) => `test/${name}`) },
  },
  allowPositionals: true,
});

async function buildCopy(folder: string, mutants: Mutant[]): Promise<void> {
  for (const name of readdirSync(".")) {
    if (!NOT_COPIED.includes(name)) cpSync(name, join(folder, name), { recursive: true });
  }
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  process.chdir(folder);
  plantSwitches(mutants);
  await buildCode();
  // Or vitest would run the whole of `npm run bundle`, whose generators import the source and so its switches.
  markFresh();
}

/** Returns whether all went as it should. */
async function tryAll(bench: Bench, mutants: Mutant[]): Promise<boolean> {
  const reaching = await bench.survey(values.tests);
  const counts = { caught: 0, harmless: 0, MISSED: 0, "NOT HARMLESS": 0 };
  for (const [number, { name, line }] of mutants.entries()) {
    const tests = reaching.get(number) ?? [];
    const failure = await bench.findFailure(number, tests);
    const [ifCaught, ifNot] = name in HARMLESS ? ["NOT HARMLESS", "harmless"] : ["caught", "MISSED"];
    counts[failure ? ifCaught : ifNot]++;
    const detail = failure ?? `${tests.length} tests come to it`;
    console.log([failure ? ifCaught : ifNot, name, `line ${line}`, detail].join("\t"));
  }
  console.log(`${mutants.length} mutants:`, counts);
  return counts.MISSED + counts["NOT HARMLESS"] === 0;
}

const all = listMutants();
const stale = Object.keys(HARMLESS).filter((name) => !all.some((mutant) => mutant.name === name));
if (stale.length > 0) throw new Error(`listed as harmless, but no mutant:\n${stale.join("\n")}`);
const mutants = all.filter(({ name }) => new RegExp(positionals[0] ?? "").test(name));
if (mutants.length === 0) throw new Error("the pattern fits no mutant: see --list");

if (values.list) {
  for (const { name } of mutants) console.log(name);
} else {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "proofseal-mutants-")));
  let bench: Bench | undefined;
  try {
    await buildCopy(folder, mutants);
    bench = await Bench.open();
    process.exitCode = (await tryAll(bench, mutants)) ? 0 : 1;
  } finally {
    await bench?.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
