import { type Command, Option } from "commander";
import { Failure } from "../../core/failure.ts";
import type { Limits } from "../../core/limits.ts";
import { ENCODING_FORMATS, type EncodingFormat } from "../../core/problems/rules.ts";
import { fromFile } from "../../node/files.ts";
import { EXIT_CODES } from "../exit.ts";
import { addLimitOptions, limitsFrom } from "../options.ts";
import { problemFields } from "../problem-options.ts";
import { diagnostic } from "../report.ts";
import { emit, note } from "../terminal.ts";

/** Spelled out, so that no command loads the encoders just to start. A test holds it to the catalog. */
const PROBLEMS = `
Problems:
  schur:colors=3,n=14
  ramsey:s=3,t=4,n=9
  vdw:colors=2,length=4,n=35
  langford:n=6
  pigeonhole:pigeons=3,holes=2
  pythagorean:n=7825,simplify=true
  independent-set:graph=paley-13,size=4
  equitable-coloring:graph=multipartite-3-3-1,colors=4
  bin-packing:items=10+9+8,bins=2,capacity=14
A graph may also be the path of a DIMACS .col file.`;

async function run(problem: string, flags: { format: EncodingFormat } & Partial<Limits>): Promise<void> {
  const { graph: path } = await problemFields({ problem });
  const graph = path === undefined ? undefined : fromFile(path);
  const { encode } = await import("../../core/statements/encode.ts");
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
