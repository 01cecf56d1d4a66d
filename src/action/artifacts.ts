// Workflow artifacts: uploads the verdicts, and downloads those of the shards for a merge.
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Artifact, ArtifactClient } from "@actions/artifact";
import { messageOf, UsageError } from "../library/front-end.ts";
import type { Shard } from "../library/node.ts";
import { warn } from "./log.ts";
import { ENVELOPES_FILE, type ResultFiles, scratchFolder } from "./results.ts";

const DEFAULT_STEM = "proofseal";
const SHARD_NAME = /^(?<stem>.*)-shard-(?<share>\d+-of-\d+)-attempt-(?<attempt>\d+)-[0-9a-f]+$/;

/** A job's environment does not say which job of a matrix it is, so a random suffix keeps their names apart. */
const unique = (name: string): string => `${name}-${randomBytes(4).toString("hex")}`;

function whyUnavailable(): string | undefined {
  const { ACTIONS_RUNTIME_TOKEN, ACTIONS_RESULTS_URL, GITHUB_SERVER_URL } = process.env;
  // The hosts that @actions/artifact serves. It would refuse others too, but with an error that looks temporary.
  const host = new URL(GITHUB_SERVER_URL || "https://github.com").hostname;
  if (!/^github\.com$|\.ghe\.com$|\.localhost$/.test(host)) return "GitHub Enterprise Server has no artifact service";
  return ACTIONS_RUNTIME_TOKEN && ACTIONS_RESULTS_URL ? undefined : "this run has no artifact service";
}

async function connect(): Promise<ArtifactClient> {
  const reason = whyUnavailable();
  if (reason) throw new Error(reason);
  return (await import("@actions/artifact")).default;
}

function nameFor(given: string | undefined, shard: Shard | undefined): string {
  const { GITHUB_JOB, GITHUB_RUN_ATTEMPT } = process.env;
  if (!shard) return given ?? unique(GITHUB_JOB ? `${DEFAULT_STEM}-${GITHUB_JOB}` : DEFAULT_STEM);
  return unique(`${given ?? DEFAULT_STEM}-shard-${shard.index}-of-${shard.count}-attempt-${GITHUB_RUN_ATTEMPT || 1}`);
}

interface Upload {
  name?: string;
  shard?: Shard;
  /** Whether a later job needs the artifact, to merge the shards of cubes. */
  isForMerge: boolean;
}

/**
 * Returns the artifact's name. A failure says nothing of the proofs, so it is only a warning. But it is thrown where a
 * merge would miss the artifact, since "Re-run failed jobs" does not repeat a job that has passed.
 */
export async function uploadResults(results: ResultFiles, request: Upload): Promise<string | undefined> {
  const { name: given, shard, isForMerge } = request;
  try {
    const client = await connect();
    const upload = async (name: string): Promise<string> => {
      await client.uploadArtifact(name, results.paths, results.folder);
      return name;
    };
    return await upload(nameFor(given, shard)).catch((error: unknown) => {
      if (!messageOf(error).includes("(409)")) throw error;
      // Another job of the matrix has taken the name. Its verdicts must not be replaced, so take a new name.
      return upload(shard || given === undefined ? nameFor(given, shard) : unique(given));
    });
  } catch (error) {
    const cure = "keep the file at the output verdicts-path some other way, and set upload-artifact: false";
    if (isForMerge) {
      const advice = whyUnavailable() ? cure : 'choose "Re-run failed jobs"';
      throw new UsageError(
        `the shard was not uploaded, and the merge needs it: ${messageOf(error)}. To mend it, ${advice}`,
      );
    }
    warn(`the verdicts were not uploaded as an artifact: ${messageOf(error)}. The result stands; ${cure}`);
    return undefined;
  }
}

/** A job that is run again leaves its earlier artifact in the run, so only each shard's last attempt counts. */
function latestShards(artifacts: Artifact[], stem: string): Artifact[] {
  const shards = artifacts.flatMap((artifact) => {
    const parts = SHARD_NAME.exec(artifact.name)?.groups;
    return parts?.stem === stem ? { artifact, share: parts.share, attempt: Number(parts.attempt) } : [];
  });
  return shards
    .filter(({ share, attempt }) => !shards.some((other) => other.share === share && other.attempt > attempt))
    .map(({ artifact }) => artifact);
}

/** The path of `file` in each shard's artifact. They come from this run alone, never from the checkout. */
export async function downloadShards(file: string, stem: string = DEFAULT_STEM): Promise<string[]> {
  const paths: string[] = [];
  try {
    const client = await connect();
    const folder = scratchFolder();
    for (const { id, name, digest } of latestShards((await client.listArtifacts()).artifacts, stem)) {
      const path = join(folder, String(id));
      const { digestMismatch } = await client.downloadArtifact(id, { path, expectedHash: digest });
      if (digestMismatch) throw new Error(`${name} arrived damaged; run this job again`);
      if (!existsSync(join(path, file))) {
        const cure = file === ENVELOPES_FILE ? "; give the shards the same signing-key as the merge" : "";
        throw new Error(`${name} holds no ${file}${cure}`);
      }
      paths.push(join(path, file));
    }
  } catch (error) {
    throw new UsageError(`cannot merge the shards' artifacts: ${messageOf(error)}`);
  }
  if (paths.length > 0) return paths;
  const cure = "list the shards' job under needs, leave its upload-artifact on, and give both the same artifact-name";
  throw new UsageError(`this run has no artifact named ${stem}-shard-...: ${cure}`);
}
