// What `check` takes for directories and manifests, in place of one formula and its certificate.
import { type Command, Option } from "commander";

export interface GateFlags {
  include?: string[];
  exclude?: string[];
  cache?: string;
  list?: string;
  verbose?: boolean;
}

export const collect = (value: string, known: string[] = []): string[] => [...known, value];

export function addGateOptions(command: Command): Command {
  const options = [
    new Option("--include <glob>", "also check the files and folders that match; may be repeated").argParser(collect),
    new Option(
      "--exclude <glob>",
      "leave out the checks of the files and folders that match; may be repeated",
    ).argParser(collect),
    new Option("--cache <directory>", "keep verdicts here, outside the checkout, and spare unchanged checks").conflicts(
      "remote",
    ),
    new Option("--list <file>", "with --sign-key, sign a list of the verdicts and of what was not checked"),
    new Option("--verbose", "list every file and every pass, however many"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Directories and manifests:"));
  return command;
}

/** The flags of this kind that are set. */
export function gateFlagsIn(flags: GateFlags): string[] {
  return (["include", "exclude", "cache", "verbose"] as const)
    .filter((name) => flags[name] !== undefined)
    .map((name) => `--${name}`);
}
