// GitHub's REST API, with the waits and retries that its docs ask for.
import type { getOctokit } from "@actions/github";
import { formatDuration } from "../library/front-end.ts";
import { info } from "./log.ts";

const RATE_LIMIT_RETRIES = 3;
/** A job is billed while it waits. */
const LONGEST_WAIT_SECONDS = 15 * 60;
/** Left to itself, the retry plugin would repeat a 429 without the wait that GitHub asks for. */
const NOT_RETRIED = [400, 401, 403, 404, 410, 422, 429, 451];

export interface Repository {
  api: ReturnType<typeof getOctokit>;
  /** The parameters that name it in a request. */
  at: { owner: string; repo: string };
}

function mayWait(seconds: number, _request: unknown, _api: unknown, retries: number): boolean {
  if (retries >= RATE_LIMIT_RETRIES || seconds > LONGEST_WAIT_SECONDS) return false;
  info(`waiting ${formatDuration(seconds)} for GitHub's rate limit`);
  return true;
}

/** The repository whose workflow is running. */
export async function openRepository(token: string): Promise<Repository> {
  const [{ context, getOctokit }, { retry }, { throttling }] = await Promise.all([
    import("@actions/github"),
    import("@octokit/plugin-retry"),
    import("@octokit/plugin-throttling"),
  ]);
  const throttle = { onRateLimit: mayWait, onSecondaryRateLimit: mayWait };
  return {
    api: getOctokit(token, { throttle, retry: { doNotRetry: NOT_RETRIED } }, retry, throttling),
    at: context.repo,
  };
}

/** The HTTP status of a request that failed. */
export function statusOf(error: unknown): number | undefined {
  return (error as { status?: number } | undefined)?.status;
}
