// `cache: true`: carries the gate's cache from run to run in the repository's Actions cache.

import { randomBytes } from "node:crypto";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { hashOfText, messageOf } from "../library/front-end.ts";
import type { GateResult } from "../library/node.ts";
import { BUILD } from "../library/node.ts";
import type { Inputs } from "./inputs.ts";
import { temporaryFolder } from "./results.ts";

const DIGEST_DIGITS = 16;

type Service = typeof import("@actions/cache");

/**
 * Without the user's signing key, cache entries are unsigned, and anyone who can write to the cache could have forged
 * one. Such an entry must not be attested or released.
 */
function whyCacheIsUnsafe({ settings, attest, releaseTag }: Inputs): string | undefined {
  if (settings.signingKey || !(attest || releaseTag)) return undefined;
  return "what is attested or released is reused only if signing-key has signed it";
}

/** The most specific first: this job's own last cache, then that of any job with this build. */
function keyPrefixes({ paths, exclude, settings: { shard, engine, backward, expect } }: Inputs): string[] {
  const build = `proofseal-${BUILD.slice(0, DIGEST_DIGITS)}-`;
  const job = JSON.stringify([
    process.env.GITHUB_WORKFLOW,
    process.env.GITHUB_JOB,
    paths,
    exclude,
    shard,
    engine,
    backward,
    expect,
  ]);
  return [`${build}${hashOfText(job).slice(0, DIGEST_DIGITS)}-`, build];
}

async function save(service: Service, folder: string, key: string, used: Set<string>): Promise<void> {
  // Entries for files that are gone would pile up from run to run.
  for (const name of readdirSync(folder)) if (!used.has(name)) rmSync(join(folder, name), { recursive: true });
  await service.saveCache([folder], key);
}

/** Runs the gate with the cache's folder, or with none. A fault of the cache service is only a warning. */
export async function withCache(inputs: Inputs, gate: (folder?: string) => Promise<GateResult>): Promise<GateResult> {
  if (!inputs.cache) return gate();
  const service = await import("@actions/cache");
  const obstacle =
    whyCacheIsUnsafe(inputs) ?? (service.isFeatureAvailable() ? undefined : "this run has no cache service");
  const warnings = obstacle ? [`the input cache does nothing, since ${obstacle}`] : [];
  const warnOf =
    (verb: string) =>
    (error: unknown): void =>
      void warnings.push(`the cache was not ${verb}: ${messageOf(error)}`);
  if (obstacle) return withWarnings(await gate(), warnings);

  // The cache service also keys a cache by its path, so the folder's name is fixed. It is emptied first, so that it
  // holds only what the service restores.
  const folder = join(temporaryFolder(), "proofseal-cache");
  rmSync(folder, { recursive: true, force: true });
  const prefixes = keyPrefixes(inputs);
  // A key can be written only once, so each run takes a new one, and restores the latest under a prefix.
  const key = `${prefixes[0]}${randomBytes(DIGEST_DIGITS / 2).toString("hex")}`;
  await service.restoreCache([folder], key, prefixes).catch(warnOf("restored"));
  const result = await gate(folder);
  if (result.cache?.hasChanged) await save(service, folder, key, result.cache.used).catch(warnOf("saved"));
  return withWarnings(result, warnings);
}

function withWarnings(result: GateResult, warnings: string[]): GateResult {
  return { ...result, warnings: [...result.warnings, ...warnings] };
}
