import type { Check, Hooks, Outcome, Settings } from "../disk/check.ts";
import { runCheck } from "../disk/run-check.ts";
import type { Remote } from "../remote/address.ts";

export interface GateSettings extends Settings {
  /** Has this service check and sign instead. */
  remote?: Remote;
}

export async function runHereOrRemotely(
  check: Check,
  { remote, ...settings }: GateSettings,
  hooks: Hooks = {},
): Promise<Outcome> {
  if (!remote) return runCheck(check, settings, hooks);
  return (await import("../remote/check.ts")).runRemotely(check, settings, remote, hooks);
}
