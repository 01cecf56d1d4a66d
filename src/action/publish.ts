// Writes a run's verdicts to files, and exports, attests, uploads and releases them.

import { basename } from "node:path";
import * as core from "@actions/core";
import { formatEnvelopes, isExpectedRejection, objectionTo, plural } from "../library/front-end.ts";
import { signListWith, uncheckedBy } from "../library/front-end-node.ts";
import type { GateResult, SigningKey, UncheckedFiles, Verdict } from "../library/node.ts";
import { uploadResults } from "./artifacts.ts";
import { attestVerdicts } from "./attest.ts";
import type { Inputs } from "./inputs.ts";
import { exportToLean } from "./lean.ts";
import { describeError, info, logError, warn } from "./log.ts";
import { attachToRelease } from "./release.ts";
import { findPublicKey, renderReleaseNotes } from "./release-notes.ts";
import { ATTESTATIONS_FILE, ENVELOPES_FILE, LIST_FILE, NOTES_FILE, ResultFiles, VERDICTS_FILE } from "./results.ts";

export interface Checked {
  result: GateResult;
  /** Of a merge: the files that the shards came across. */
  leftOut?: UncheckedFiles[];
}

/** The results of the parts of publishing. One that fails makes the step fail, but throws nothing. */
class PublishReport {
  /** For the log and the summary. */
  readonly notes: string[] = [];
  hasFailed = false;

  note(text: string): void {
    this.notes.push(text);
    info(text);
  }

  async attempt(part: () => Promise<string | undefined>): Promise<void> {
    try {
      const text = await part();
      if (text !== undefined) this.note(text);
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

/** `key` is the user's, or a throwaway one for attesting. */
export async function publish(inputs: Inputs, checked: Checked, key: SigningKey | undefined): Promise<PublishReport> {
  const { settings, attest, releaseTag, assetPrefix: prefix, token } = inputs;
  const { signingKey, origin } = settings;
  const { result, leftOut } = checked;
  const verdicts = result.outcomes.map(({ verdict }) => verdict);
  const envelopes = result.outcomes.flatMap(({ envelope }) => envelope ?? []);
  const [results, report] = [new ResultFiles(), new PublishReport()];
  core.setOutput("verdicts-path", results.add(VERDICTS_FILE, formatVerdicts(verdicts)));
  // A reader compares the whole checkout, whichever paths were checked.
  const unchecked = key ? await uncheckedBy(result, inputs.merge ? [] : ["."], leftOut) : [];
  if (signingKey) {
    core.setOutput("envelopes-path", results.add(ENVELOPES_FILE, formatEnvelopes(envelopes)));
    const list = await signListWith(unchecked, { result, signingKey, origin, name: prefix + ENVELOPES_FILE });
    core.setOutput("list-path", results.add(LIST_FILE, formatEnvelopes([list])));
    report.note(`Signed with the key ${signingKey.publicJwk.kid}.`);
  }

  const published = verdicts.filter((verdict) => !isExpectedRejection(verdict));
  const objection = objectionToPublishing(published);
  if (objection && (attest || releaseTag)) {
    report.hasFailed = true;
    report.note(`Nothing is attested or attached to a release, since ${objection}`);
  }
  if (inputs.lean && result.status === "verified") await report.attempt(() => exportToLean(inputs));
  if (!objection && attest && key) {
    await report.attempt(async () => {
      const bundles = await attestVerdicts(envelopes, key.publicJwk, token);
      core.setOutput("attestations-path", results.add(ATTESTATIONS_FILE, bundles));
      return `Attested ${plural(envelopes.length, "verdict")}.`;
    });
  }
  if (key && !objection && !report.hasFailed) {
    const id = signingKey?.publicJwk.kid;
    const signer = id === undefined ? undefined : { id, path: inputs.merge ? undefined : await findPublicKey(id) };
    const notes = renderReleaseNotes({ verdicts: published, unchecked, prefix, key: signer, isAttested: attest });
    core.setOutput("notes-path", results.add(NOTES_FILE, notes));
  }
  if (inputs.uploadArtifact) {
    const isForMerge = settings.shard !== undefined && verdicts.some(({ conclusion }) => conclusion?.kind === "shard");
    await report.attempt(async () => {
      const name = await uploadResults(results, { name: inputs.artifactName, shard: settings.shard, isForMerge });
      if (name) core.setOutput("artifact-name", name);
      return name && `Uploaded as the artifact ${name}.`;
    });
  }
  if (releaseTag && !report.hasFailed) {
    if (!key) warn("the release gets unsigned verdicts: set attest, or signing-key (is its secret defined?)");
    await report.attempt(async () => {
      const others = results.paths.filter((path) => basename(path) !== VERDICTS_FILE);
      const assets = [new ResultFiles().add(VERDICTS_FILE, formatVerdicts(published)), ...others];
      await attachToRelease(assets, releaseTag, prefix, token);
      return `Attached to the release ${releaseTag}.`;
    });
  }
  return report;
}
