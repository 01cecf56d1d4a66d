import type { Claim, Hooks, Outcome, Settings } from "../disk/check.ts";
import { checkClaim } from "../disk/run-check.ts";
import { OutputFile } from "../hosts/node/output-file.ts";
import { ProgressBar } from "./progress-bar.ts";
import { note, say } from "./terminal.ts";

/** What a check writes on its way. */
export interface ProductFlags {
  json?: boolean;
  emitLrat?: string;
  trace?: boolean;
}

/** Checks one claim on this thread, under a progress bar. */
export async function checkOne(claim: Claim, settings: Settings, flags: ProductFlags): Promise<Outcome> {
  const bar = new ProgressBar();
  const lrat = flags.emitLrat === undefined ? undefined : new OutputFile(flags.emitLrat);
  const hooks: Hooks = {
    onProgress: flags.trace ? undefined : bar.update,
    onTrace: flags.trace ? (line) => (flags.json ? note : say)(`c ${line}`) : undefined,
    onLrat: lrat && ((bytes) => lrat.write(bytes)),
  };
  const outcome = await checkClaim(claim, settings, hooks).finally(() => bar.clear());
  if (outcome.verdict.status === "verified") lrat?.keep();
  return outcome;
}
