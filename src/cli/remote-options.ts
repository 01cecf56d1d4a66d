// `--remote`, and what goes with it.
import { type Command, Option } from "commander";
import type { Outcome, Remote } from "../disk/check.ts";
import { UsageError } from "../trusted/failure.ts";
import { LIMIT_DESCRIPTIONS } from "../trusted/limits.ts";
import { say } from "./terminal.ts";

export interface RemoteFlags {
  remote?: string;
  key?: string;
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
/** The service has limits of its own, and its own key. `--timeout` is kept here. */
const LOCAL_ONLY = [
  ...Object.keys(LIMIT_DESCRIPTIONS).filter((name) => name !== "timeout"),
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
  const url = URL.canParse(remote) ? new URL(remote) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search) {
    throw new UsageError("--remote takes the service's address, such as https://proofseal.example.org");
  }
  const token = process.env.PROOFSEAL_TOKEN?.trim() || undefined;
  if (token && !/^[!-~]+$/.test(token)) throw new UsageError("PROOFSEAL_TOKEN must be one token, in ASCII");
  if (url.protocol === "http:" && !LOOPBACK.test(url.hostname) && (token || key === undefined)) {
    throw new UsageError("over plain http, anyone on the way could read the token or swap the keys: use https");
  }
  const keys = key === undefined ? undefined : await (await import("../hosts/node/keys.ts")).readPublicKeys(key);
  return { url: url.origin + url.pathname.replace(/\/(v1\/check\/?)?$/, ""), token, keys };
}

export function reportSigner({ envelope }: Outcome, { remote }: RemoteFlags): void {
  if (remote === undefined || !envelope) return;
  say(`c ${remote} signed this verdict with the key ${envelope.signatures[0].keyid}`);
}
