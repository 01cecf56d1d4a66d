import { type Command, Option } from "commander";
import { ENGINES } from "../../library/front-end.ts";
import { fromArgument, isDirectory, load } from "../../library/front-end-node.ts";
import { type Engine, verify, verifyDirectories } from "../../library/node.ts";
import { assertOneFromStandardInput } from "../claim-arguments.ts";
import { EXIT_CODES } from "../exit.ts";
import { collect } from "../gate-options.ts";
import { emit } from "../terminal.ts";
import { reportVerification } from "../verify-report.ts";

interface VerifyFlags {
  key: string[];
  list?: string[];
  expect?: string;
  engine?: Engine;
  repository?: string;
  commit?: string;
  leaves?: string;
  json?: boolean;
  verbose?: boolean;
}

const HELP = `
It exits 0 only if every signature holds, every verdict is verified and as expected, every FILE has a signed digest,
and every formula in a DIRECTORY has one or is listed as not checked; otherwise 1. No proof is checked again.

Examples:
  proofseal verify verdicts.intoto.jsonl --key release.public.pem php.cnf
  proofseal verify verdicts.intoto.jsonl --list verdicts.list.dsse.json --key release.public.pem \\
    --commit "$(git rev-parse HEAD)" .
  proofseal verify answer.json --key jwks.json --expect unsat`;

function kindOf(path: string): "envelopes" | "list" | "directory" | "file" {
  if (/\.intoto\.jsonl(\.gz)?$/.test(path)) return "envelopes";
  if (/\.list\.dsse\.json(\.gz)?$/.test(path)) return "list";
  return isDirectory(path) ? "directory" : "file";
}

async function run(first: string, others: string[], flags: VerifyFlags): Promise<void> {
  assertOneFromStandardInput([first, ...others, ...flags.key, ...(flags.list ?? [])]);
  const [{ readPublicKeys, readText }, { fromPattern }] = await Promise.all([load.keyFiles(), load.leafFiles()]);
  const having = (kind: ReturnType<typeof kindOf>): string[] => [
    ...(kind === (kindOf(first) === "list" ? "list" : "envelopes") ? [first] : []),
    ...others.filter((path) => kindOf(path) === kind),
  ];
  const read = (name: string): { name: string; text: string } => ({
    name: name === "-" ? "standard input" : name,
    text: readText(name),
  });
  const { expect, engine, repository, commit } = flags;
  const [lists, paths] = [[...having("list"), ...(flags.list ?? [])], having("directory")];
  const request = {
    keys: (await Promise.all(flags.key.map(readPublicKeys))).flat(),
    envelopes: having("envelopes").map(read),
    list: lists.length > 0 ? lists.map(read) : undefined,
    files: having("file").map(fromArgument),
    leaves: flags.leaves === undefined ? undefined : fromPattern(flags.leaves),
    expect,
    engine,
    repository,
    commit,
  };
  const verification = await (paths.length > 0 ? verifyDirectories({ ...request, paths }) : verify(request));
  process.exitCode = EXIT_CODES[verification.ok ? "verified" : "rejected"];
  if (flags.json) return void emit(`${JSON.stringify(verification, undefined, 2)}\n`);
  const named = [...request.files, request.leaves].flatMap((file) => file?.name ?? []);
  reportVerification(verification, { named, hasDirectories: paths.length > 0, isVerbose: flags.verbose ?? false });
}

export function addVerifyCommand(program: Command): void {
  program
    .command("verify")
    .summary("verify signed verdicts, and that files are the ones they speak of")
    .usage("ENVELOPE --key PUBLIC_KEY [FILE | DIRECTORY]... [options]")
    .argument("<envelope>", 'an .intoto.jsonl file with one envelope or many; "-" is standard input')
    .argument("[files...]", "files and directories to compare; or more .intoto.jsonl and .list.dsse.json files")
    .requiredOption("--key <file>", "a public key to trust (JWK, JWKS or PEM); may be repeated", collect)
    .option("--list <file>", "the signed list of a run, whose verdicts must all be there; may be repeated", collect)
    .option("--repository <owner/name>", "pass only verdicts from this repository")
    .option("--commit <hash>", "pass only verdicts from this commit")
    .option("--expect <what>", "pass only this conclusion, as for check")
    .addOption(new Option("--engine <name>", "pass only verdicts that this engine decided").choices(ENGINES))
    .option("--leaves <pattern>", "leaves that together must have a signed digest, such as 'leaf{n}.lrat'")
    .option("--verbose", "print every verdict and every failure in full")
    .option("--json", "print the result as JSON, and nothing else")
    .addHelpText("after", HELP)
    .action(run);
}
