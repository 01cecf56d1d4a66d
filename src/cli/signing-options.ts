// `--sign-key` and `--envelope`, for every command that ends in a verdict.

import type { Command } from "commander";
import { formatEnvelopes, UsageError } from "../library/front-end.ts";
import { assertNoOverwrite, assertWritable, load, OutputFile } from "../library/front-end-node.ts";
import type { Envelope, SigningKey, Verdict } from "../library/node.ts";

export interface SigningFlags {
  signKey?: string;
  envelope?: string;
  /** With `--remote` the service signs, so `--envelope` needs no `--sign-key`. */
  remote?: string;
}

export function addSigningOptions(command: Command): Command {
  return command
    .option("--sign-key <file>", "sign each verdict with this private key (JWK or PEM); needs --envelope")
    .option("--envelope <file>", "write the signed verdicts here, one a line (NAME.intoto.jsonl)");
}

/** Call before the check, which may take hours: it also finds out whether the envelope can be written. */
export async function signingKeyFrom({ signKey, envelope, remote }: SigningFlags): Promise<SigningKey | undefined> {
  if (envelope === undefined) {
    if (signKey === undefined) return undefined;
    throw new UsageError("--sign-key needs --envelope, the file to write signed verdicts to");
  }
  if ((signKey ?? remote) === undefined)
    throw new UsageError("--envelope needs --sign-key; proofseal keygen makes a key");
  if (signKey === "-" || envelope === "-") throw new UsageError('--sign-key and --envelope take files, not "-"');
  const key = signKey === undefined ? undefined : await (await load.keyFiles()).readSigningKey(signKey);
  assertNoOverwrite({ "--envelope": envelope }, [signKey]);
  assertWritable(envelope);
  return key;
}

/** Writes the outcomes' envelopes where `--envelope` says, if it does. */
export function writeEnvelopes(
  outcomes: { verdict: Verdict; envelope?: Envelope }[],
  { envelope: path }: SigningFlags,
): void {
  if (path === undefined) return;
  const inputs = outcomes.flatMap(({ verdict }) => verdict.inputs.map(({ name }) => name));
  assertNoOverwrite({ "--envelope": path }, inputs);
  const file = new OutputFile(path);
  file.write(formatEnvelopes(outcomes.flatMap(({ envelope }) => envelope ?? [])));
  file.keep();
}
