import { type Command, Option } from "commander";
import { ENGINE_CHOICES, UsageError } from "../../library/front-end.ts";
import { hasPassed, load, resultOf } from "../../library/front-end-node.ts";
import type { EngineChoice } from "../../library/node.ts";
import { reportGate } from "../gate-report.ts";
import { addOptions, addReportOptions, type ReportFlags } from "../options.ts";
import { reportInList, reportOutcome } from "../report.ts";
import { signingKeyFrom } from "../signing-options.ts";

interface MergeFlags extends ReportFlags {
  key?: string;
  trustUnsigned?: boolean;
  expect?: string;
  engine?: EngineChoice;
}

const EXAMPLES = `
Examples:
  proofseal merge shard*.intoto.jsonl --key ci.public.jwk
  proofseal merge shard*.json --trust-unsigned`;

async function run(paths: string[], flags: MergeFlags): Promise<void> {
  const { key, trustUnsigned, expect, engine } = flags;
  if ((key === undefined) === (trustUnsigned === undefined)) {
    throw new UsageError("say why the shards are to be believed: give either --key PUBLIC_JWK or --trust-unsigned");
  }
  const [{ mergeFiles }, { readPublicKeys }] = await Promise.all([load.merge(), load.keyFiles()]);
  const keys = key === undefined ? undefined : await readPublicKeys(key);
  const outcomes = await mergeFiles(paths, {
    keys,
    trustUnsigned,
    expect,
    engine,
    signingKey: await signingKeyFrom(flags),
  });
  if (outcomes.length === 1) return reportOutcome(outcomes[0], flags);
  if (!flags.json) for (const outcome of outcomes) if (!hasPassed(outcome)) reportInList(outcome);
  reportGate(resultOf(outcomes), flags);
}

export function addMergeCommand(program: Command): void {
  const command = program
    .command("merge")
    .summary("join the shards of a cube-and-conquer proof into one verdict")
    .usage("SHARD_FILE... --key PUBLIC_JWK | --trust-unsigned [options]")
    .argument("<shards...>", "what check --shard wrote, with --envelope or --json")
    .option("--key <file>", "take only shards signed by this public key, or by one of this set (JWK, JWKS or PEM)")
    .option("--trust-unsigned", "take shards on trust; the verdict says so, and cannot be signed")
    .addOption(
      new Option("--engine <name>", "take only shards that this engine checked; best takes those of both").choices(
        ENGINE_CHOICES,
      ),
    );
  addOptions(addReportOptions(command), "expect").addHelpText("after", EXAMPLES).action(run);
}
