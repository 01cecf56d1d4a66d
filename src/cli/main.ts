#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { messageOf, UsageError } from "../core/failure.ts";
import { adoptHost } from "../core/host.ts";
import { VERSION } from "../core/version.ts";
import { FileError } from "../node/files.ts";
import { nodeHost } from "../node/host.ts";
import { addCheckCommand } from "./commands/check.ts";
import { EXIT_CODES, EXIT_USAGE } from "./exit.ts";
import { complain, emit, note } from "./terminal.ts";

const GRACE_MS = 200;
const ENDING_IN_VERDICT = ["proofseal", "check", "prove", "merge", "export"];
const EXIT_HELP = `
Exit codes:
  0  verified, and the conclusion is the expected one
  1  rejected: the files do not prove it
  2  wrong usage, or a file cannot be read
  3  undecided: a limit was reached, or the format is not supported`;

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_USAGE;
  if (error instanceof UsageError || error instanceof FileError) {
    complain(error.message);
    return EXIT_USAGE;
  }
  complain(`proofseal failed (${messageOf(error)}); please report this`);
  return EXIT_CODES.undecided;
}

async function main(): Promise<void> {
  const program = new Command("proofseal")
    .description("Checks the certificates of SAT and pseudo-Boolean solvers.")
    .version(VERSION)
    .addHelpText("afterAll", ({ command }) => (ENDING_IN_VERDICT.includes(command.name()) ? EXIT_HELP : ""))
    .showHelpAfterError("(add --help for the usage)")
    .configureOutput({ writeOut: emit, writeErr: (text) => note(...text.trimEnd().split("\n")) })
    .exitOverride();
  addCheckCommand(program);
  // Scripts run `check` by the thousand, so it does not wait for the other commands to load.
  if (process.argv[2] !== "check") (await import("./commands/others.ts")).addOtherCommands(program);
  await program.parseAsync();
}

function failIfUnfinished(): void {
  complain("proofseal stopped before it had an answer; please report this");
  process.exitCode = EXIT_CODES.undecided;
}

/**
 * The process is left to end by itself, since `process.exit` can wait for ever on a compiler thread that waits for a
 * garbage collection. Only what is no longer wanted, such as a stalled pipe, is cut short, once those threads are idle.
 */
function finish(): void {
  process.off("beforeExit", failIfUnfinished);
  setTimeout(() => process.exit(), GRACE_MS).unref();
}

adoptHost(nodeHost);
// Were the event loop to run dry before a command ends, Node would exit with 0.
process.once("beforeExit", failIfUnfinished);
main()
  .catch((error: unknown) => {
    process.exitCode = exitCodeOf(error);
  })
  .finally(finish);
