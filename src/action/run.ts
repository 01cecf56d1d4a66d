// One run of the Action: it checks, logs the outcomes, writes the verdicts to files, and publishes them.

import { basename } from "node:path";
import * as core from "@actions/core";
import {
  formatEnvelopes,
  isExpectedRejection,
  messageOf,
  objectionTo,
  plural,
  UsageError,
} from "../library/front-end.ts";
import { FileError, hasPassed, mergeFiles, resultOf, tally } from "../library/front-end-node.ts";
import type { GateResult, Outcome, SigningKey, Status, Verdict } from "../library/node.ts";
import { checkDirectories, generateKeyPair, importSigningKey } from "../library/node.ts";
import { downloadShards, uploadResults } from "./artifacts.ts";
import { attestVerdicts } from "./attest.ts";
import { withCache } from "./cache.ts";
import { type Inputs, ineffectiveInputWarnings, readInputs } from "./inputs.ts";
import { info, logError, logOutcome, logUnchecked, progressLogger, warn } from "./log.ts";
import { attachToRelease } from "./release.ts";
import { ATTESTATIONS_FILE, ENVELOPES_FILE, ResultFiles, VERDICTS_FILE } from "./results.ts";
import { writeSummary } from "./summary.ts";

async function checkPaths(inputs: Inputs, signingKey: SigningKey | undefined): Promise<GateResult> {
  if (process.env.GITHUB_WORKSPACE) process.chdir(process.env.GITHUB_WORKSPACE);
  const { paths, exclude } = inputs;
  const request = { ...inputs.settings, signingKey, paths, exclude, checkout: process.cwd() };
  const hooks = { onOutcome: logOutcome, onProgress: progressLogger() };
  return withCache(inputs, (cache) => checkDirectories({ ...request, ...hooks, cache }));
}

/** With a key, only shards that it signed count. Without one, this run's artifacts are taken on trust. */
async function mergeShards({ settings, artifactName }: Inputs): Promise<GateResult> {
  const { expect, engine, origin, signingKey } = settings;
  const paths = await downloadShards(signingKey ? ENVELOPES_FILE : VERDICTS_FILE, artifactName);
  const trust = signingKey ? { keys: [signingKey.publicJwk], signingKey } : { trustUnsigned: true };
  const outcomes = await mergeFiles(paths, { ...trust, expect, engine, origin });
  for (const outcome of outcomes) logOutcome(outcome);
  return resultOf(outcomes);
}

/** Attesting needs envelopes too, so without the user's key they are signed with a throwaway one. */
async function keyFor({ settings, attest }: Inputs): Promise<SigningKey | undefined> {
  return settings.signingKey ?? (attest ? importSigningKey((await generateKeyPair()).privateJwk) : undefined);
}

function setResult(status: Status, verified: number, failed: number): void {
  for (const [name, value] of Object.entries({ status, verified, failed })) core.setOutput(name, value);
}

function describeError(error: unknown): string {
  if (error instanceof UsageError || error instanceof FileError) return error.message;
  return `proofseal failed (${messageOf(error)}); please report this`;
}

/** The results of attesting, uploading and releasing. A part that fails makes the step fail, but throws nothing. */
class PublishReport {
  /** For the log and the summary. */
  readonly notes: string[] = [];
  hasFailed = false;

  note(text: string): void {
    this.notes.push(text);
    info(text);
  }

  async attempt(part: () => Promise<string>): Promise<void> {
    try {
      this.note(await part());
    } catch (error) {
      this.hasFailed = true;
      this.notes.push(`Error: ${describeError(error)}`);
      logError(describeError(error));
    }
  }
}

const formatVerdicts = (verdicts: Verdict[]): string => `${JSON.stringify(verdicts, undefined, 2)}\n`;

/**
 * Only verified verdicts are published: `gh attestation verify` does not read the verdict, and would accept an attested
 * rejection.
 */
function objectionToPublishing(verdicts: Verdict[]): string | undefined {
  if (verdicts.length === 0) return "no check is verified";
  return verdicts.map((verdict) => objectionTo(verdict, verdict.expected)).find(Boolean)?.message;
}

async function publish(inputs: Inputs, outcomes: Outcome[], key: SigningKey | undefined): Promise<PublishReport> {
  const { settings, attest, releaseTag, token } = inputs;
  const verdicts = outcomes.map(({ verdict }) => verdict);
  const envelopes = outcomes.flatMap(({ envelope }) => envelope ?? []);
  const [results, report] = [new ResultFiles(), new PublishReport()];
  core.setOutput("verdicts-path", results.add(VERDICTS_FILE, formatVerdicts(verdicts)));
  if (settings.signingKey) {
    core.setOutput("envelopes-path", results.add(ENVELOPES_FILE, formatEnvelopes(envelopes)));
    report.note(`Signed with the key ${settings.signingKey.publicJwk.kid}.`);
  }

  const published = verdicts.filter((verdict) => !isExpectedRejection(verdict));
  const objection = objectionToPublishing(published);
  if (objection && (attest || releaseTag)) {
    report.hasFailed = true;
    report.note(`Nothing is attested or attached to a release, since ${objection}`);
  }
  if (!objection && attest && key) {
    await report.attempt(async () => {
      const bundles = await attestVerdicts(envelopes, key.publicJwk, token);
      core.setOutput("attestations-path", results.add(ATTESTATIONS_FILE, bundles));
      return `Attested ${plural(envelopes.length, "verdict")}.`;
    });
  }
  if (inputs.uploadArtifact) {
    const name = await uploadResults(results, inputs.artifactName, settings.shard);
    if (name) core.setOutput("artifact-name", name);
    if (name) report.note(`Uploaded as the artifact ${name}.`);
  }
  if (releaseTag && !report.hasFailed) {
    if (!key) warn("the release gets unsigned verdicts: set attest, or signing-key (is its secret defined?)");
    await report.attempt(async () => {
      const others = results.paths.filter((path) => basename(path) !== VERDICTS_FILE);
      const assets = [new ResultFiles().add(VERDICTS_FILE, formatVerdicts(published)), ...others];
      await attachToRelease(assets, releaseTag, inputs.assetPrefix, token);
      return `Attached to the release ${releaseTag}.`;
    });
  }
  return report;
}

/** Whether the step passes: all is verified, and all that was asked for is done. */
export async function run(): Promise<boolean> {
  let result: GateResult | undefined;
  try {
    const inputs = await readInputs();
    for (const message of ineffectiveInputWarnings(inputs)) warn(message);
    const signingKey = await keyFor(inputs);
    result = await (inputs.merge ? mergeShards(inputs) : checkPaths(inputs, signingKey));
    const { status, outcomes } = result;
    const verified = outcomes.filter(({ verdict }) => verdict.status === "verified").length;
    setResult(status, verified, outcomes.filter((outcome) => !hasPassed(outcome)).length);
    logUnchecked(result);
    info(`proofseal: ${tally(outcomes)}`);
    const { notes, hasFailed } = await publish(inputs, outcomes, signingKey);
    await writeSummary(result, notes);
    return status === "verified" && !hasFailed;
  } catch (error) {
    logError(describeError(error));
    if (!result) setResult("undecided", 0, 0);
    return false;
  }
}
