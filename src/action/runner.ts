// What the runner says of the run that it has started.
import { readFileSync } from "node:fs";
import type { Origin } from "../library/node.ts";

interface PullRequest {
  head?: { repo?: { full_name?: string; fork?: boolean } | null };
}

/** `undefined` where the Action was started by something that names no commit. */
export function originOfRun(): Origin | undefined {
  const { GITHUB_REPOSITORY: repository, GITHUB_SHA: commit, GITHUB_RUN_ID: run } = process.env;
  return repository && commit ? { repository, commit, run: run || undefined } : undefined;
}

function pullRequest(): PullRequest | undefined {
  try {
    return JSON.parse(readFileSync(process.env.GITHUB_EVENT_PATH ?? "", "utf8")).pull_request;
  } catch {
    return undefined;
  }
}

/** Such a run gets no secret, no identity token and no right to write, whatever its workflow asks for. */
export function isPullRequestFromFork(): boolean {
  // This event runs the base branch's workflow, with all of its rights.
  if (process.env.GITHUB_EVENT_NAME === "pull_request_target") return false;
  const repository = pullRequest()?.head?.repo;
  if (repository === undefined) return false;
  // The fork has been deleted since.
  if (repository === null) return true;
  // `fork` is also set for a pull request between two branches of one fork, which has its rights.
  const { full_name: name, fork } = repository;
  return name === undefined ? fork === true : name.toLowerCase() !== process.env.GITHUB_REPOSITORY?.toLowerCase();
}
