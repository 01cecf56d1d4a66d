// The options of cube-and-conquer, for every command that takes cubes.
import { type Command, Option } from "commander";
import type { Claim } from "../disk/check.ts";
import type { CubeFields, CubeSettings } from "../hosts/node/fields.ts";
import { CUBE_UNITS } from "../trusted/cubes/details.ts";
import { parseShard } from "../trusted/cubes/shard.ts";
import { UsageError } from "../trusted/failure.ts";
import { type ProblemFlags, problemFields } from "./problem-options.ts";

export interface CubeFlags extends CubeFields {
  shard?: string;
  journal?: string;
}

export function cubeUnitsOption(): Option {
  const help = "where a leaf has its cube's unit clauses: before the formula or after it (default: first)";
  return new Option("--cube-units <where>", help).choices(CUBE_UNITS);
}

export function addCubeOptions(command: Command): Command {
  const options = [
    new Option("--cubes <file>", 'the cubes, in iCNF: "a LITERALS 0"'),
    new Option(
      "--leaves <pattern>",
      "their certificates: 'leaf{n}.lrat' numbers them from 1, 'leaf-*.lrat' takes them in natural order",
    ),
    new Option("--cover <file>", "a refutation of the negated cubes (default: search for one)"),
    cubeUnitsOption(),
    new Option("--shard <i/n>", "check one share of the leaves, for proofseal merge, or of a directory's checks"),
    new Option("--journal <file>", "note finished leaves here, and do not recheck those that are unchanged"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Cube-and-conquer:"));
  return command;
}

/** The claim of `[FORMULA] --cubes FILE --leaves PATTERN`, or `undefined` without those flags. */
export async function cubeClaim(
  flags: CubeFlags & ProblemFlags & { outputFormula?: string },
  formula: string | undefined,
  certificate: string | undefined,
): Promise<Claim | undefined> {
  const { cubes, leaves, cover, cubeUnits, shard, journal, problem } = flags;
  if ((cubes ?? leaves ?? cover ?? cubeUnits) === undefined) {
    if ((shard ?? journal) === undefined || (certificate ?? problem) === undefined) return undefined;
    throw new UsageError(
      "--shard and --journal do nothing for one certificate: they go with --cubes, or with a directory",
    );
  }
  if (cubes === undefined || leaves === undefined)
    throw new UsageError("cube-and-conquer needs both --cubes and --leaves");
  if (certificate !== undefined) {
    throw new UsageError(
      `with cubes, the leaves are the certificate: drop ${certificate}, and quote --leaves 'leaf{n}.lrat'`,
    );
  }
  if ((formula ?? problem) === undefined) throw new UsageError("give the FORMULA that the cubes split, or --problem");
  if (flags.outputFormula !== undefined) throw new UsageError("only a VeriPB proof has an output formula");
  return { ...(await problemFields(flags)), formula, cubes, leaves, cover, cubeUnits };
}

export function cubeSettingsFrom({ shard, journal }: CubeFlags): CubeSettings {
  if (journal === "-") throw new UsageError('--journal takes a file, not "-"');
  return { shard: shard === undefined ? undefined : parseShard(shard), journal };
}
