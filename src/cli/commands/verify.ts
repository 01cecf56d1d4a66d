import type { Command } from "commander";
import {
  describeCubes,
  describePlace,
  describeVerdict,
  formatSize,
  labelConclusion,
  plural,
} from "../../library/front-end.ts";
import { fromArgument, load } from "../../library/front-end-node.ts";
import type { InputRecord, SignedVerdict, Verification, VerifiedFile } from "../../library/node.ts";
import { verify } from "../../library/node.ts";
import { assertOneFromStandardInput } from "../claim-arguments.ts";
import { EXIT_CODES } from "../exit.ts";
import { emit, say } from "../terminal.ts";

interface VerifyFlags {
  key: string[];
  expect?: string;
  leaves?: string;
  json?: boolean;
}

const BUILD_DIGITS_SHOWN = 12;

const HELP = `
It exits 0 only if every signature holds, every verdict is verified and as expected, and every FILE has a signed
digest; otherwise 1. No proof is checked again.

Examples:
  proofseal verify verdicts.intoto.jsonl --key release.public.jwk php.cnf
  proofseal verify answer.json --key jwks.json --expect unsat`;

function describeInput({ role, name, bytes, sha256 }: InputRecord, files: VerifiedFile[]): string {
  const same = files.filter((file) => file.sha256 === sha256).map((file) => file.name);
  const comparison = same.length > 0 ? `matches ${same.join(", ")}` : "not compared";
  return `c   ${role.padEnd(11)} ${name} (${formatSize(bytes)}, sha256 ${sha256 ?? "unknown"}): ${comparison}`;
}

function describeSigned({ verdict, keyIds }: SignedVerdict, files: VerifiedFile[]): string[] {
  const { status, name, checker, checkedAt } = verdict;
  const build = checker.build === undefined ? "" : ` (build ${checker.build.slice(0, BUILD_DIGITS_SHOWN)})`;
  const label = name === undefined ? "" : ` (${name})`;
  return [
    `c ${status === "verified" ? "proved" : status}${label}: ${describeVerdict(verdict)}`,
    ...verdict.inputs.map((input) => describeInput(input, files)),
    ...describeCubes(status === "verified" ? verdict.cubes : undefined).map((line) => `c   ${line}`),
    `c   checked     ${checkedAt} by ${checker.name} ${checker.version}${build}, ${checker.engine} engine`,
    `c   signed      by the key ${keyIds.join(" and ")}`,
    ...verdict.warnings.map((warning) => `c   warning     ${warning}`),
  ];
}

function report({ ok, verdicts, files, failures }: Verification): void {
  for (const signed of verdicts) say(...describeSigned(signed, files));
  for (const { code, message, line, file } of failures) {
    say(`error[${code}]: ${message}`, ` --> ${describePlace({ input: file, line })}`);
  }
  if (ok) {
    const compared = files.length > 0 ? `${plural(files.length, "file")} matched` : "no file was given to compare";
    say(`c ${plural(verdicts.length, "signed verdict")}; ${compared}`);
  }
  const labels = new Set(verdicts.map(({ verdict }) => verdict.conclusion && labelConclusion(verdict.conclusion)));
  say(ok ? `s VERIFIED${labels.size === 1 ? ` ${[...labels][0]}` : ""}` : "s REJECTED");
}

async function run(path: string, paths: string[], flags: VerifyFlags): Promise<void> {
  assertOneFromStandardInput([path, ...paths, ...flags.key]);
  const [{ readPublicKeys, readText }, { fromPattern }] = await Promise.all([load.keyFiles(), load.leafFiles()]);
  const keys = (await Promise.all(flags.key.map(readPublicKeys))).flat();
  const isEnvelope = (name: string): boolean => /\.intoto\.jsonl(\.gz)?$/.test(name);
  const envelopes = [path, ...paths.filter(isEnvelope)].map((name) => ({
    name: name === "-" ? "standard input" : name,
    text: readText(name),
  }));
  const files = paths.filter((name) => !isEnvelope(name)).map(fromArgument);
  const leaves = flags.leaves === undefined ? undefined : fromPattern(flags.leaves);
  const verification = await verify({ envelopes, keys, expect: flags.expect, files, leaves });
  process.exitCode = EXIT_CODES[verification.ok ? "verified" : "rejected"];
  if (flags.json) emit(`${JSON.stringify(verification, undefined, 2)}\n`);
  else report(verification);
}

export function addVerifyCommand(program: Command): void {
  program
    .command("verify")
    .summary("verify signed verdicts, and that files are the ones they speak of")
    .usage("ENVELOPE --key PUBLIC_JWK [FILE...] [options]")
    .argument("<envelope>", 'an .intoto.jsonl file with one envelope or many; "-" is standard input')
    .argument("[files...]", "files that must each have a signed digest, or more .intoto.jsonl files")
    .requiredOption(
      "--key <file>",
      "a public key to trust (JWK, JWKS or PEM); may be repeated",
      (path: string, known: string[] = []) => [...known, path],
    )
    .option("--expect <what>", "pass only this conclusion, as for check")
    .option("--leaves <pattern>", "leaves that together must have a signed digest, such as 'leaf{n}.lrat'")
    .option("--json", "print the result as JSON, and nothing else")
    .addHelpText("after", HELP)
    .action(run);
}
