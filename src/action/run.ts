// One run of the Action: it checks, logs the outcomes, and publishes them.

import * as core from "@actions/core";
import { hasPassed, tally } from "../library/front-end-node.ts";
import type { GateResult, SigningKey, Status } from "../library/node.ts";
import { checkDirectories, generateKeyPair, importSigningKey } from "../library/node.ts";
import { withCache } from "./cache.ts";
import { type Inputs, readInputs } from "./inputs.ts";
import { describeError, info, logError, logOutcome, logUnchecked, notice, progressLogger, warn } from "./log.ts";
import { mergeShards } from "./merge.ts";
import { type Checked, publish } from "./publish.ts";
import { writeSummary } from "./summary.ts";

async function checkPaths(inputs: Inputs, signingKey: SigningKey | undefined): Promise<Checked> {
  if (process.env.GITHUB_WORKSPACE) process.chdir(process.env.GITHUB_WORKSPACE);
  const { paths, exclude } = inputs;
  const request = { ...inputs.settings, signingKey, paths, exclude, checkout: process.cwd() };
  const hooks = { onOutcome: logOutcome, onProgress: progressLogger() };
  return { result: await withCache(inputs, (cache) => checkDirectories({ ...request, ...hooks, cache })) };
}

/** Attesting needs envelopes too, so without the user's key they are signed with a throwaway one. */
async function keyFor({ settings, attest }: Inputs): Promise<SigningKey | undefined> {
  return settings.signingKey ?? (attest ? importSigningKey((await generateKeyPair()).privateJwk) : undefined);
}

function setResult(status: Status, verified: number, failed: number): void {
  for (const [name, value] of Object.entries({ status, verified, failed })) core.setOutput(name, value);
}

/** Whether the step passes: all is verified, and all that was asked for is done. */
export async function run(): Promise<boolean> {
  let result: GateResult | undefined;
  try {
    const { inputs, warnings, notices } = await readInputs();
    for (const message of warnings) warn(message);
    for (const message of notices) notice(message);
    const signingKey = await keyFor(inputs);
    const checked = await (inputs.merge ? mergeShards(inputs) : checkPaths(inputs, signingKey));
    result = checked.result;
    const { status, outcomes } = result;
    const verified = outcomes.filter(({ verdict }) => verdict.status === "verified").length;
    setResult(status, verified, outcomes.filter((outcome) => !hasPassed(outcome)).length);
    logUnchecked(result);
    info(`proofseal: ${tally(outcomes)}`);
    const { notes, hasFailed } = await publish(inputs, checked, signingKey);
    await writeSummary(result, [...notices, ...notes]);
    return status === "verified" && !hasFailed;
  } catch (error) {
    logError(describeError(error));
    if (!result) setResult("undecided", 0, 0);
    return false;
  }
}
