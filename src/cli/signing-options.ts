// `--sign-key` and `--envelope`, for every command that ends in a verdict.

import type { Command } from "commander";
import { formatEnvelopes, UsageError } from "../library/front-end.ts";
import { load } from "../library/front-end-node.ts";
import type { Envelope, SigningKey, Verdict } from "../library/node.ts";

export interface SigningFlags {
  signKey?: string;
  envelope?: string;
  /** With `--remote` the service signs, so `--envelope` needs no `--sign-key`. */
  remote?: string;
}

/** Loaded by `signingKeyFrom`, since a check that signs nothing should not wait for it. */
let outputFiles: Awaited<ReturnType<typeof load.outputFiles>>;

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
  if (signKey === "-") throw new UsageError('--sign-key takes a file, not "-"');
  const key = signKey === undefined ? undefined : await (await load.keyFiles()).readSigningKey(signKey);
  outputFiles = await load.outputFiles();
  outputFiles.assertNoOverwrite({ "--envelope": envelope }, [signKey]);
  outputFiles.assertWritable(envelope);
  return key;
}

/** Writes the outcomes' envelopes where `--envelope` says, if it does. `signingKeyFrom` must have had the flags. */
export function writeEnvelopes(
  outcomes: { verdict: Verdict; envelope?: Envelope }[],
  { envelope: path }: SigningFlags,
): void {
  if (path === undefined) return;
  const inputs = outcomes.flatMap(({ verdict }) => verdict.inputs.map(({ name }) => name));
  outputFiles.assertNoOverwrite({ "--envelope": path }, inputs);
  const file = new outputFiles.OutputFile(path);
  file.write(formatEnvelopes(outcomes.flatMap(({ envelope }) => envelope ?? [])));
  file.keep();
}
