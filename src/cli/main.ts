#!/usr/bin/env node
import { adoptHost, messageOf, UsageError } from "../library/front-end.ts";
import { FileError, isSearchable, nodeHost } from "../library/front-end-node.ts";
import { checkOne } from "./check-one.ts";
import { EXIT_CODES, EXIT_USAGE } from "./exit.ts";
import { reportOutcome } from "./report.ts";
import { printError } from "./terminal.ts";

const GRACE_MS = 200;

function exitCodeOf(error: unknown): number {
  if (error instanceof UsageError || error instanceof FileError) {
    printError(error.message);
    return EXIT_USAGE;
  }
  printError(`proofseal failed (${messageOf(error)}); please report this`);
  return EXIT_CODES.undecided;
}

/** Scripts run `check FORMULA CERTIFICATE` thousands of times, so that form skips loading the option parser. */
async function main(): Promise<void> {
  const words = process.argv.slice(2);
  const [command, formula, certificate] = words;
  if (
    command === "check" &&
    words.length === 3 &&
    !words.some((word) => word.startsWith("-")) &&
    !isSearchable(formula)
  ) {
    reportOutcome(await checkOne({ about: { formula }, proof: { certificate } }, {}, {}), {});
  } else await (await import("./program.ts")).runProgram(command);
}

function failIfUnfinished(): void {
  printError("proofseal stopped before it had an answer; please report this");
  process.exitCode = EXIT_CODES.undecided;
}

/**
 * Lets the process end by itself, since `process.exit` can deadlock with a V8 compiler thread that waits for a garbage
 * collection. If something still keeps it alive, such as a stalled pipe, it exits after a delay in which those threads
 * go idle.
 */
function finish(): void {
  process.off("beforeExit", failIfUnfinished);
  setTimeout(() => process.exit(), GRACE_MS).unref();
}

adoptHost(nodeHost);
// If the event loop became empty before the command had ended, Node would exit with 0, which means verified.
process.once("beforeExit", failIfUnfinished);
main()
  .catch((error: unknown) => {
    process.exitCode = exitCodeOf(error);
  })
  .finally(finish);
