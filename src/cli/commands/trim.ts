import type { Command } from "commander";
import type { SettableOptions } from "../../library/front-end.ts";
import { formatCount, formatSize, optionsIn, plural } from "../../library/front-end.ts";
import { assertNoOverwrite, fromArgument, isStream, load, OutputFile } from "../../library/front-end-node.ts";
import type { Limits, TrimSizes, Verdict } from "../../library/node.ts";
import { assertOneFromStandardInput } from "../claim-arguments.ts";
import { addLimitOptions, addOptions, limitsFrom } from "../options.ts";
import { ProgressBar } from "../progress-bar.ts";
import { reportOutcome } from "../report.ts";
import { note, say } from "../terminal.ts";

interface TrimFlags extends SettableOptions, Partial<Limits> {
  out: string;
  core?: string;
  binary?: boolean;
  json?: boolean;
}

const EXAMPLES = `
Examples:
  proofseal trim php.cnf php.drat --out php.lrat --core core.cnf
  proofseal trim php.cnf php.dsr --binary --out - | xz > php.lsr.xz`;

function describeSizes({ inputs, stats }: Verdict, after: TrimSizes, binary?: boolean): string[] {
  const before = inputs[1];
  const was = [before.binary && "binary", before.format, before.compression].filter(Boolean).join(" ");
  const needed = `${formatCount(after.clauses)} of ${plural(stats.clauses, "clause")}`;
  return [
    `c before: ${formatSize(before.bytes)} of ${was}, ${plural(stats.steps, "step")}`,
    `c after:  ${formatSize(after.bytes)} of ${binary ? "binary " : ""}${after.format}, ${plural(after.lemmas, "step")}, resting on ${needed}`,
  ];
}

async function run(formula: string, certificate: string, flags: TrimFlags): Promise<void> {
  const { out, core, binary } = flags;
  assertOneFromStandardInput([formula, certificate]);
  assertNoOverwrite({ "--out": out, "--core": core }, [formula, certificate]);
  const inputs = { formula: fromArgument(formula), certificate: fromArgument(certificate) };
  const { keepingIn, trimClausal } = await load.trim();
  const outputs = [out, ...(core === undefined ? [] : [core])].map((path) => {
    const file = new OutputFile(path);
    // What goes into a stream cannot be taken back, so it waits for the verdict.
    const held: Uint8Array[] = [];
    return { file, held, write: isStream(path) ? keepingIn(held) : (bytes: Uint8Array) => file.write(bytes) };
  });
  const bar = new ProgressBar();
  const started = performance.now();
  const task = { ...inputs, binary, onProof: outputs[0].write, onCore: outputs.at(1)?.write };
  const options = { ...optionsIn(flags), limits: limitsFrom(flags), onProgress: bar.update };
  const { verdict, sizes } = await trimClausal(task, options).finally(() => bar.clear());
  if (sizes) {
    for (const { file, held } of outputs) for (const piece of held) file.write(piece);
    for (const { file } of outputs) file.keep();
    (flags.json ? note : say)(...describeSizes(verdict, sizes, binary));
  }
  reportOutcome({ verdict, seconds: (performance.now() - started) / 1000 }, flags);
}

export function addTrimCommand(program: Command): void {
  const command = program
    .command("trim")
    .summary("write the steps that a clausal refutation needs, with hints")
    .usage("FORMULA CERTIFICATE --out FILE [options]")
    .argument("<formula>", "DIMACS")
    .argument("<certificate>", 'a clausal proof in any format; "-" is standard input')
    .requiredOption("--out <file>", "where to write LRAT, or LSR if witnesses remain")
    .option("--binary", "write the binary form")
    .option("--core <file>", "also write the formula's clauses that the proof rests on")
    .option("--json", "print the verdict as JSON, and nothing else");
  addLimitOptions(addOptions(command, "engine", "format", "threads"))
    .addHelpText("after", EXAMPLES)
    .action(run);
}
