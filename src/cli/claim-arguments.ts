// From the arguments and flags of a command to a claim.

import { type Command, Option } from "commander";
import type { Claim, ClaimFields, Field, FieldName, Spelling, Stage } from "../library/front-end.ts";
import {
  CLAIM_FIELDS,
  endsInCubes,
  fieldEntries,
  kebabCase,
  parseClaim,
  parseShard,
  UsageError,
} from "../library/front-end.ts";
import type { Settings } from "../library/front-end-node.ts";
import { isSearchable, load, pathsOf } from "../library/front-end-node.ts";
import { optionFor } from "./options.ts";

export type ClaimFlags = Omit<ClaimFields<string>, "via"> & { via?: string[] };

export interface ShardFlags {
  shard?: string;
  journal?: string;
}

const CUBES_HEADING = "Cube-and-conquer:";

/** A field without a flag is an argument, which the usage writes in capitals. */
export const asOnCommandLine: Spelling = (name) =>
  CLAIM_FIELDS[name as FieldName]?.argument ? `--${kebabCase(name)}` : name.toUpperCase();

export function fieldOption(name: FieldName): Option {
  const { holds, argument = "", help } = CLAIM_FIELDS[name];
  return optionFor(name, argument, help, "read" in holds ? holds : undefined);
}

const flagsOf = (...parts: Field["part"][]): FieldName[] =>
  fieldEntries(...parts).flatMap(([name, { argument }]) => (argument ? name : []));

export function addFieldOptions(command: Command, ...parts: Field["part"][]): Command {
  for (const name of flagsOf(...parts)) {
    const option = fieldOption(name);
    command.addOption(CLAIM_FIELDS[name].part === "cubes" ? option.helpGroup(CUBES_HEADING) : option);
  }
  return command;
}

export function addShardOptions(command: Command): Command {
  const options = [
    new Option("--shard <i/n>", "check one share of the leaves, for proofseal merge, or of a directory's checks"),
    new Option("--journal <file>", "note finished leaves here, and do not recheck those that are unchanged"),
  ];
  for (const option of options) command.addOption(option.helpGroup(CUBES_HEADING));
  return command;
}

export function shardSettingsFrom({ shard, journal }: ShardFlags): Pick<Settings, "shard" | "journal"> {
  if (journal === "-") throw new UsageError('--journal takes a file, not "-"');
  return { shard: shard === undefined ? undefined : parseShard(shard), journal };
}

/** Whether these arguments of `check` are directories and manifests. A formula may be named `*.json` too. */
function areSearchPaths(paths: string[]): boolean {
  const [first, second] = paths;
  if (paths.length !== 2) return true;
  return isSearchable(first) && (!/\.json$/i.test(first) || isSearchable(second));
}

/** The graph file that a problem names, if it names one. */
export async function graphPathOf(problem: string | undefined): Promise<string | undefined> {
  return problem === undefined ? undefined : (await load.graphPath()).graphPathOf(problem);
}

/** `--via` takes files up to the next option, and may be repeated. */
function stagesIn(files: string[] = []): Stage<string>[] {
  if (files.length % 2 === 1) {
    throw new UsageError(
      "--via takes two files for each stage, CERTIFICATE OUTPUT_FORMULA: put it after the arguments",
    );
  }
  return files.flatMap((file, index) =>
    index % 2 === 0 ? { certificate: file, outputFormula: files[index + 1] } : [],
  );
}

/** The one claim that a command states, or `undefined` where its arguments name directories and manifests. */
export async function statedClaim(paths: string[], flags: ClaimFlags & ShardFlags): Promise<Claim<string> | undefined> {
  const isSet = (name: FieldName): boolean => flags[name] !== undefined;
  if (!flagsOf("subject", "stages", "cubes").some(isSet) && areSearchPaths(paths)) return undefined;
  if (paths.length > 2) throw new UsageError(`too many arguments: drop ${paths[2]}, and put a pattern in quotes`);
  // A problem takes the place of the formula, and leaves take that of the certificate.
  const lacksFormula = paths.length === 1 && isSet("problem") && !flagsOf("cubes").some(isSet);
  const [formula, certificate] = lacksFormula ? [undefined, ...paths] : paths;
  if (certificate !== undefined && isSet("leaves")) {
    // Most likely the shell has expanded the pattern.
    throw new UsageError(
      `with cubes, the leaves are the certificate: drop ${certificate}, and quote --leaves 'leaf{n}.lrat'`,
    );
  }
  const fields = Object.fromEntries(flagsOf().map((name) => [name, flags[name]]));
  const graph = await graphPathOf(flags.problem);
  const claim = parseClaim<string>(
    { ...fields, graph, formula, via: stagesIn(flags.via), certificate },
    asOnCommandLine,
  );
  if ((flags.shard ?? flags.journal) !== undefined && !endsInCubes(claim)) {
    throw new UsageError(
      "--shard and --journal do nothing for one certificate: they go with --cubes, or with a directory",
    );
  }
  if (flags.shard !== undefined && flags.via) {
    throw new UsageError(
      "--shard does not go with --via: a chain is checked whole, and --journal can resume its leaves",
    );
  }
  assertOneFromStandardInput(pathsOf({ claim }));
  return claim;
}

export function assertOneFromStandardInput(paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === "-").length > 1) {
    throw new UsageError("only one file can come from standard input");
  }
}
