// `--remote`, and what goes with it.

import { type Command, Option } from "commander";
import { LIMIT_NAMES, UsageError } from "../library/front-end.ts";
import type { Remote } from "../library/front-end-node.ts";
import { load, remoteAt } from "../library/front-end-node.ts";
import type { Outcome } from "../library/node.ts";
import { say } from "./terminal.ts";

export interface RemoteFlags {
  remote?: string;
  key?: string;
}

/**
 * Options that conflict with `--remote`, since the service has its own limits and key. `--timeout` is allowed: the
 * client enforces it.
 */
const LOCAL_ONLY = [
  ...LIMIT_NAMES.filter((name) => name !== "timeout"),
  ...["signKey", "shard", "journal", "emitLrat", "trace"],
];

export function addRemoteOptions(command: Command): Command {
  const options = [
    new Option("--remote <url>", "have this service check and sign; PROOFSEAL_TOKEN holds its token").conflicts(
      LOCAL_ONLY,
    ),
    new Option("--key <file>", "accept only this public key's signature (default: the keys that the service lists)"),
  ];
  for (const option of options) command.addOption(option.helpGroup("On a service:"));
  return command;
}

export async function remoteFrom({ remote, key }: RemoteFlags): Promise<Remote | undefined> {
  if (remote === undefined) {
    if (key === undefined) return undefined;
    throw new UsageError("--key goes with --remote; to sign here, use --sign-key");
  }
  const token = process.env.PROOFSEAL_TOKEN?.trim() || undefined;
  const keys = key === undefined ? undefined : await (await load.keyFiles()).readPublicKeys(key);
  return remoteAt({ url: remote, token, keys }, { url: "--remote", token: "PROOFSEAL_TOKEN" });
}

export function reportSigner({ envelope }: Outcome, { remote }: RemoteFlags): void {
  if (remote === undefined || !envelope) return;
  say(`c ${remote} signed this verdict with the key ${envelope.signatures[0].keyid}`);
}
