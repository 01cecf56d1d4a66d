// Parses the command line, and runs its command.
import { Command, CommanderError } from "commander";
import { VERSION } from "../library/front-end.ts";
import { addCheckCommand } from "./commands/check.ts";
import { EXIT_USAGE } from "./exit.ts";
import { emit, note } from "./terminal.ts";

const ENDING_IN_VERDICT = ["proofseal", "check", "prove", "trim", "merge", "export"];
const EXIT_HELP = `
Exit codes:
  0  verified, and the conclusion is the expected one
  1  rejected: the files do not prove it
  2  wrong usage, or a file cannot be read or written
  3  undecided: a limit was reached, or the format is not supported`;

export async function runProgram(commandName: string | undefined): Promise<void> {
  const program = new Command("proofseal")
    .description("Checks the certificates of SAT and pseudo-Boolean solvers.")
    .version(VERSION)
    .addHelpText("afterAll", ({ command }) => (ENDING_IN_VERDICT.includes(command.name()) ? EXIT_HELP : ""))
    .showHelpAfterError("(add --help for the usage)")
    .configureOutput({ writeOut: emit, writeErr: (text) => note(...text.trimEnd().split("\n")) })
    .exitOverride();
  addCheckCommand(program);
  // A check does not wait for the other commands to load.
  if (commandName !== "check") (await import("./commands/others.ts")).addOtherCommands(program);
  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
  }
}
