// One run of the Action: check, report, keep, publish.
import * as core from "@actions/core";
import { messageOf, UsageError } from "../core/failure.ts";
import { formatEnvelopes } from "../core/signing/dsse.ts";
import { generateKeyPair, importSigningKey, type SigningKey } from "../core/signing/keys.ts";
import { objectionTo } from "../core/signing/verify.ts";
import { plural } from "../core/text.ts";
import { overallStatus } from "../core/verdict/describe.ts";
import type { Status } from "../core/verdict/types.ts";
import { checkClaims } from "../node/check-claims.ts";
import type { Outcome, Settings } from "../node/claim.ts";
import { mergeFiles } from "../node/cubes/merge-files.ts";
import { FileError } from "../node/files.ts";
import { downloadShards, uploadResults } from "./artifacts.ts";
import { attestVerdicts } from "./attest.ts";
import { type Inputs, readInputs } from "./inputs.ts";
import { complain, heartbeat, info, logOutcome, warn } from "./log.ts";
import { claimsIn } from "./paths.ts";
import { attachToRelease } from "./release.ts";
import { ATTESTATIONS_FILE, ENVELOPES_FILE, Results, VERDICTS_FILE } from "./results.ts";
import { tally, writeSummary } from "./summary.ts";

async function checkPaths(paths: string[], settings: Settings): Promise<Outcome[]> {
  if (process.env.GITHUB_WORKSPACE) process.chdir(process.env.GITHUB_WORKSPACE);
  const claims = await claimsIn(paths, process.cwd());
  return checkClaims(claims, settings, { onOutcome: logOutcome, onProgress: heartbeat() });
}

/** With a key, only shards that it signed count. Without one, this run's artifacts are taken on trust. */
async function mergeShards({ settings, artifactName }: Inputs): Promise<Outcome[]> {
  const { expect, engine, signingKey } = settings;
  const paths = await downloadShards(signingKey ? ENVELOPES_FILE : VERDICTS_FILE, artifactName);
  const trust = signingKey ? { keys: [signingKey.publicJwk], signingKey } : { trustUnsigned: true };
  const outcomes = await mergeFiles(paths, { ...trust, expect, engine });
  for (const outcome of outcomes) logOutcome(outcome);
  return outcomes;
}

/** Attesting needs envelopes too, so without the user's key they are signed with one that dies with the run. */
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

/** What happens to the verdicts once they are made. A part that fails turns the run red, and the others go on. */
class Delivery {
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
      complain(describeError(error));
    }
  }
}

async function deliver(inputs: Inputs, outcomes: Outcome[], key: SigningKey | undefined): Promise<Delivery> {
  const { settings, attest, releaseTag, token } = inputs;
  const verdicts = outcomes.map(({ verdict }) => verdict);
  const envelopes = outcomes.flatMap(({ envelope }) => envelope ?? []);
  const [results, delivery] = [new Results(), new Delivery()];
  core.setOutput("verdicts-path", results.add(VERDICTS_FILE, `${JSON.stringify(verdicts, undefined, 2)}\n`));
  if (settings.signingKey) {
    core.setOutput("envelopes-path", results.add(ENVELOPES_FILE, formatEnvelopes(envelopes)));
    delivery.note(`Signed with the key ${settings.signingKey.publicJwk.kid}.`);
  }

  // `gh attestation verify` does not read the verdict, so an attested rejection would pass it.
  const objection = verdicts.map((verdict) => objectionTo(verdict, verdict.expected)).find(Boolean);
  if (objection && (attest || releaseTag)) {
    delivery.hasFailed = true;
    delivery.note(`Nothing is attested or attached to a release, since ${objection.message}`);
  }
  if (!objection && attest && key) {
    await delivery.attempt(async () => {
      const bundles = await attestVerdicts(envelopes, key.publicJwk, token);
      core.setOutput("attestations-path", results.add(ATTESTATIONS_FILE, bundles));
      return `Attested ${plural(envelopes.length, "verdict")}.`;
    });
  }
  if (inputs.uploadArtifact) {
    const name = await uploadResults(results, inputs.artifactName, settings.shard);
    if (name) core.setOutput("artifact-name", name);
    if (name) delivery.note(`Uploaded as the artifact ${name}.`);
  }
  if (releaseTag && !delivery.hasFailed) {
    if (!key) warn("the release gets unsigned verdicts: set attest, or signing-key (is its secret defined?)");
    await delivery.attempt(async () => {
      await attachToRelease(results.paths, releaseTag, inputs.assetPrefix, token);
      return `Attached to the release ${releaseTag}.`;
    });
  }
  return delivery;
}

/** Whether the step passes: all is verified, and all that was asked for is done. */
export async function run(): Promise<boolean> {
  let outcomes: Outcome[] | undefined;
  try {
    const inputs = await readInputs();
    const signingKey = await keyFor(inputs);
    outcomes = await (inputs.merge
      ? mergeShards(inputs)
      : checkPaths(inputs.paths, { ...inputs.settings, signingKey }));
    const status = overallStatus(outcomes.map(({ verdict }) => verdict));
    const verified = outcomes.filter(({ verdict }) => verdict.status === "verified").length;
    setResult(status, verified, outcomes.length - verified);
    info(`proofseal: ${tally(outcomes)}`);
    const { notes, hasFailed } = await deliver(inputs, outcomes, signingKey);
    await writeSummary(outcomes, notes);
    return status === "verified" && !hasFailed;
  } catch (error) {
    complain(describeError(error));
    if (!outcomes) setResult("undecided", 0, 0);
    return false;
  }
}
