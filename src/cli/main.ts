#!/usr/bin/env node
import { adoptHost, messageOf, UsageError } from "../library/front-end.ts";
import { FileError, isSearchable, nodeHost } from "../library/front-end-node.ts";
import { checkOne } from "./check-one.ts";
import { EXIT_CODES, EXIT_USAGE } from "./exit.ts";
import { conclude } from "./report.ts";
import { complain } from "./terminal.ts";

const GRACE_MS = 200;

function exitCodeOf(error: unknown): number {
  if (error instanceof UsageError || error instanceof FileError) {
    complain(error.message);
    return EXIT_USAGE;
  }
  complain(`proofseal failed (${messageOf(error)}); please report this`);
  return EXIT_CODES.undecided;
}

/** Scripts run `check FORMULA CERTIFICATE` by the thousand, and with no option it needs no parser loaded. */
async function main(): Promise<void> {
  const words = process.argv.slice(2);
  const [command, formula, certificate] = words;
  if (
    command === "check" &&
    words.length === 3 &&
    !words.some((word) => word.startsWith("-")) &&
    !isSearchable(formula)
  ) {
    conclude(await checkOne({ about: { formula }, proof: { certificate } }, {}, {}), {});
  } else await (await import("./program.ts")).runProgram(command);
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
