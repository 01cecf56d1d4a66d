import type { Claim } from "../library/front-end.ts";
import type { GateSettings, Hooks } from "../library/front-end-node.ts";
import { load, runHereOrRemotely } from "../library/front-end-node.ts";
import type { Outcome } from "../library/node.ts";
import { ProgressBar } from "./progress-bar.ts";
import { note, say } from "./terminal.ts";

/** The flags that say what a check writes besides its verdict, and how. */
export interface OutputFlags {
  json?: boolean;
  emitLrat?: string;
  trace?: boolean;
}

/** Checks one claim on this thread, under a progress bar. */
export async function checkOne(claim: Claim<string>, settings: GateSettings, flags: OutputFlags): Promise<Outcome> {
  const bar = new ProgressBar();
  const lrat = flags.emitLrat === undefined ? undefined : new (await load.outputFiles()).OutputFile(flags.emitLrat);
  const hooks: Hooks = {
    onProgress: flags.trace ? undefined : bar.update,
    onTrace: flags.trace ? (line) => (flags.json ? note : say)(`c ${line}`) : undefined,
    onLrat: lrat && ((bytes) => lrat.write(bytes)),
  };
  const outcome = await runHereOrRemotely({ claim }, settings, hooks).finally(() => bar.clear());
  if (outcome.verdict.status === "verified") lrat?.keep();
  return outcome;
}
