// Reads and validates the inputs of action.yml, before any work starts.

import * as core from "@actions/core";
import type { ValueType } from "../library/front-end.ts";
import {
  kebabCase,
  LIMIT_NAMES,
  LIMIT_OPTIONS,
  messageOf,
  ON_OR_OFF,
  optionEntries,
  parseShard,
  quote,
  UsageError,
} from "../library/front-end.ts";
import type { Settings } from "../library/front-end-node.ts";
import type { SigningKey } from "../library/node.ts";
import { importSigningKey } from "../library/node.ts";
import { isPullRequestFromFork, originOfRun } from "./runner.ts";

export interface Inputs {
  paths: string[];
  /** The lines of `path` that start with "!", without it. */
  exclude: string[];
  cache: boolean;
  settings: Settings;
  merge: boolean;
  /** How Lean is to check an export, if one is asked for. */
  lean?: "native" | "kernel";
  attest: boolean;
  uploadArtifact: boolean;
  artifactName?: string;
  releaseTag?: string;
  assetPrefix: string;
  token: string;
}

/** `undefined` where the input is empty. Whatever `read` throws is reported under the input's name. */
function optional<T>(name: string, read: (text: string) => T): T | undefined {
  const text = core.getInput(name);
  try {
    return text === "" ? undefined : read(text);
  } catch (error) {
    throw new UsageError(`the input ${name}: ${messageOf(error)}`);
  }
}

function refuse(text: string, wanted: string): never {
  throw new UsageError(`${quote(text)} is not ${wanted}`);
}

function typed(name: string, { read, wanted }: Pick<ValueType, "read" | "wanted">): ReturnType<ValueType["read"]> {
  return optional(kebabCase(name), (text) => read(text) ?? refuse(text, wanted));
}

function flag(name: string): boolean | undefined {
  return typed(name, ON_OR_OFF) as boolean | undefined;
}

function leanInput(): Inputs["lean"] {
  return optional("export-lean", (text) => {
    if (text === "kernel") return text;
    return (ON_OR_OFF.read(text) ?? refuse(text, "true, false or kernel")) ? "native" : undefined;
  });
}

function matching(name: string, pattern: RegExp, wanted: string): string | undefined {
  return optional(name, (text) => (pattern.test(text) ? text : refuse(text, wanted)));
}

/**
 * Hides the key in the log. The runner masks each line of a secret by itself, so the short lines of a key are left out:
 * a line "{" would turn every brace in the log into stars.
 */
function mask(key: string): void {
  const jwkParts = Array.from(key.matchAll(/"d"\s*:\s*"([^"]+)"/g), ([, secret]) => secret);
  const lines = key.split(/[\r\n]+/).map((line) => line.trim());
  for (const secret of [...jwkParts, ...lines.filter((line) => lines.length === 1 || line.length > 8)])
    core.setSecret(secret);
}

/** Masks the key before anything can be logged, and takes it out of the environment that threads inherit. */
async function takeSigningKey(): Promise<SigningKey | undefined> {
  const text = core.getInput("signing-key");
  delete process.env["INPUT_SIGNING-KEY"];
  if (text === "") return undefined;
  mask(text);
  try {
    return await importSigningKey(text);
  } catch (error) {
    throw new UsageError(`the input signing-key must be the text of a private key, from a secret: ${messageOf(error)}`);
  }
}

function assertCoherent({ settings, merge, lean, attest, releaseTag, token }: Inputs): void {
  if (lean && (settings.shard || merge)) {
    throw new UsageError("a theorem needs every file: set export-lean in a job that has neither shard nor merge");
  }
  if (settings.shard && merge) {
    throw new UsageError("shard and merge exclude each other: merge in a job of its own, which needs the shards' job");
  }
  if ((settings.shard || settings.expect === "shard") && (attest || releaseTag)) {
    throw new UsageError("a shard proves nothing by itself: set release-tag and attest in the job that merges");
  }
  if (merge && attest && !settings.signingKey) {
    throw new UsageError("only what came signed is attested: give the shards and the merge the same signing-key");
  }
  if ((attest || releaseTag) && token === "") {
    throw new UsageError("release-tag and attest need the input github-token: leave it at its default");
  }
}

/** Says which inputs are set to no effect. */
function ineffectiveInputWarnings({
  merge,
  cache,
  assetPrefix,
  releaseTag,
  artifactName,
  uploadArtifact,
}: Inputs): string[] {
  return [
    merge && cache && "the input cache does nothing in a merge",
    assetPrefix !== "" && !releaseTag && "the input asset-prefix does nothing without release-tag",
    artifactName !== undefined &&
      !uploadArtifact &&
      !merge &&
      "the input artifact-name does nothing while upload-artifact is false",
  ].filter((message) => message !== false);
}

async function readAsGiven(): Promise<Inputs> {
  const signingKey = await takeSigningKey();
  const lines = core.getMultilineInput("path").filter((line) => line !== "" && !line.startsWith("#"));
  const paths = lines.filter((line) => !line.startsWith("!"));
  return {
    paths: paths.length > 0 ? paths : ["."],
    exclude: lines.filter((line) => line.startsWith("!")).map((line) => line.slice(1).trim()),
    cache: flag("cache") ?? false,
    settings: {
      ...Object.fromEntries(optionEntries("action").map(([name, { type }]) => [name, typed(name, type)])),
      shard: optional("shard", parseShard),
      limits: Object.fromEntries(LIMIT_NAMES.map((name) => [name, typed(name, LIMIT_OPTIONS[name].amount)])),
      signingKey,
      origin: originOfRun(),
    },
    merge: flag("merge") ?? false,
    lean: leanInput(),
    attest: flag("attest") ?? false,
    uploadArtifact: flag("upload-artifact") ?? true,
    artifactName: matching(
      "artifact-name",
      /^(?!.*##\[)[^":<>|*?\\/\p{Cc}]{1,200}$/u,
      'a name of up to 200 characters without " : < > | * ? \\ /',
    ),
    releaseTag: optional("release-tag", (text) => text.replace(/^refs\/tags\//, "")),
    // GitHub renames an asset with other characters, and a rerun would not find it.
    assetPrefix: matching("asset-prefix", /^\w[\w.-]*$/, "made of letters, digits, _, . and -") ?? "",
    token: core.getInput("github-token"),
  };
}

function forkNotice({ settings }: Inputs): string {
  const lacks = settings.signingKey ? "attested or released" : "signed, attested or released";
  return `This pull request comes from a fork, which lacks the repository's rights. Its proofs are checked, but the verdicts are not ${lacks}.`;
}

/** The inputs in force. A pull request from a fork is only checked: its author could mend no failure to publish. */
export async function readInputs(): Promise<{ inputs: Inputs; warnings: string[]; notices: string[] }> {
  const given = await readAsGiven();
  const isFromFork = isPullRequestFromFork();
  const inputs = isFromFork ? { ...given, attest: false, releaseTag: undefined } : given;
  assertCoherent(inputs);
  return { inputs, warnings: ineffectiveInputWarnings(given), notices: isFromFork ? [forkNotice(given)] : [] };
}
