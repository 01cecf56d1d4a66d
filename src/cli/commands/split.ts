import type { Command } from "commander";
import { COUNT, describePlace, Failure, parseShard, plural, SIZE, UsageError } from "../../library/front-end.ts";
import { fromArgument, load } from "../../library/front-end-node.ts";
import type { CubeUnits, InputFile } from "../../library/node.ts";
import { encode } from "../../library/node.ts";
import { assertOneFromStandardInput, fieldOption, graphPathOf } from "../claim-arguments.ts";
import { EXIT_CODES } from "../exit.ts";
import { parserOf } from "../options.ts";
import { emit, printError, say } from "../terminal.ts";

interface SplitFlags {
  cubes: string;
  problem?: string;
  cubeUnits?: CubeUnits;
  out?: string;
  print?: number | "cover";
  shard?: string;
  maxMemory?: number;
}

const EXAMPLES = `
Examples:
  proofseal split base.cnf --cubes cubes.icnf --out work
  proofseal split base.cnf --cubes cubes.icnf --print 7 | cadical --lrat - leaf7.lrat`;

async function baseOf(path: string | undefined, { problem, maxMemory }: SplitFlags): Promise<InputFile> {
  if (path !== undefined && problem === undefined) return fromArgument(path);
  if (path !== undefined || problem === undefined) throw new UsageError("give either a FORMULA or --problem");
  const graphFile = await graphPathOf(problem);
  const graph = graphFile === undefined ? undefined : fromArgument(graphFile);
  return { name: problem, data: encode({ problem, graph, limits: { maxMemory } }) };
}

async function split(path: string | undefined, flags: SplitFlags): Promise<void> {
  const { out, print, maxMemory, cubeUnits = "first" } = flags;
  if ((out === undefined) === (print === undefined))
    throw new UsageError("give either --out DIRECTORY or --print WHAT");
  if (out === "-") throw new UsageError("--out takes a directory; --print writes one formula to standard output");
  if (flags.shard !== undefined && out === undefined) throw new UsageError("--shard goes with --out");
  assertOneFromStandardInput([path, flags.cubes]);
  const shard = parseShard(flags.shard ?? "1/1");
  const { Split } = await load.split();
  const formulas = await Split.read(await baseOf(path, flags), fromArgument(flags.cubes), cubeUnits, { maxMemory });
  if (out === undefined) {
    for (const chunk of formulas.formula(print as number | "cover")) if (!emit(chunk)) return;
    return;
  }
  const leaves = plural(await formulas.writeTo(out, shard), "leaf formula");
  say(`c wrote ${leaves}${shard.index === 1 ? " and cover.cnf" : ""} to ${out}, with the cubes' units ${cubeUnits}`);
}

async function run(path: string | undefined, flags: SplitFlags): Promise<void> {
  try {
    await split(path, flags);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    printError([describePlace(error.detail), error.message].filter(Boolean).join(": "));
    process.exitCode = EXIT_CODES[error.status];
  }
}

export function addSplitCommand(program: Command): void {
  program
    .command("split")
    .summary("write the leaf formulas and the cover formula of cubes, for a solver")
    .usage("FORMULA --cubes FILE --out DIRECTORY | --print WHAT [options]")
    .argument("[formula]", 'DIMACS; "-" is standard input')
    .addOption(fieldOption("cubes").makeOptionMandatory())
    .option("--problem <problem>", "split a built-in problem's encoding, in place of FORMULA")
    .addOption(fieldOption("cubeUnits"))
    .option("--out <directory>", "write leaf1.cnf, leaf2.cnf, ... and cover.cnf here")
    .option("--shard <i/n>", "write only the formulas that this shard checks")
    .option("--print <what>", 'print one formula: a cube\'s number, or "cover"', (text): number | "cover" =>
      text === "cover" ? text : parserOf(COUNT)(text),
    )
    .option("--max-memory <size>", "memory for the formula and the cubes", parserOf(SIZE))
    .addHelpText("after", EXAMPLES)
    .action(run);
}
