import { type Command, Option } from "commander";
import { ENCODING_FORMATS, Failure, PROBLEM_EXAMPLES } from "../../library/front-end.ts";
import type { EncodingFormat, Limits } from "../../library/node.ts";
import { encode, fromFile } from "../../library/node.ts";
import { graphPathOf } from "../claim-arguments.ts";
import { EXIT_CODES } from "../exit.ts";
import { addLimitOptions, limitsFrom } from "../options.ts";
import { diagnostic } from "../report.ts";
import { emit, note } from "../terminal.ts";

const PROBLEMS = `
Problems:
  ${PROBLEM_EXAMPLES.join("\n  ")}
A graph may also be the path of a DIMACS .col file.`;

async function run(problem: string, flags: { format: EncodingFormat } & Partial<Limits>): Promise<void> {
  const path = await graphPathOf(problem);
  const graph = path === undefined ? undefined : fromFile(path);
  try {
    for await (const chunk of encode({ problem, graph, format: flags.format, limits: limitsFrom(flags) })) {
      if (!emit(chunk)) break;
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    note(...diagnostic(error.status, error.detail));
    process.exitCode = EXIT_CODES[error.status];
  }
}

export function addEncodeCommand(program: Command): void {
  const command = program
    .command("encode")
    .summary("write the formula of a built-in problem to standard output")
    .argument("<problem>", "one of those below, with any parameters")
    .addOption(new Option("--format <name>", "DIMACS or OPB").choices(ENCODING_FORMATS).default("cnf"));
  addLimitOptions(command).addHelpText("after", PROBLEMS).action(run);
}
