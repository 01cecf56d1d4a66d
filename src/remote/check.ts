// Has a service check a claim.

import type { Claim, Hooks, Outcome, Remote, Settings } from "../disk/check.ts";
import { checkClaim } from "../disk/run-check.ts";
import { importPublicKeys, type PublicJwk } from "../signing/keys.ts";
import { messageOf, UsageError, undecided } from "../trusted/failure.ts";
import { limitReached, resolveLimits } from "../trusted/limits.ts";
import type { CheckOptions } from "../trusted/options.ts";
import { parseProblem } from "../trusted/problems/spec.ts";
import type { Envelope } from "../trusted/signatures/dsse.ts";
import { formatSize } from "../trusted/text.ts";
import { confirm } from "./confirm.ts";
import { checkInJob } from "./job.ts";
import { outgoingFilesOf } from "./outgoing-files.ts";
import { remoteFailure, Service } from "./service.ts";
import { healthShape, shaped } from "./shapes.ts";
import type { Submission } from "./submission.ts";
import { checkInRequest } from "./upload.ts";

/** More than the boundary and headers around one file, but for its name. */
const FRAMING_BYTES = 250;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

async function submissionOf(claim: Claim, options: CheckOptions): Promise<Submission> {
  const { problem, encoding, cubeUnits, value } = claim;
  const { name, expect, engine, format, formulaSha256 } = options;
  if (value !== undefined) {
    throw undecided(
      "unsupported",
      "the service checks one certificate at a time: check an exact value without --remote",
    );
  }
  if (problem !== undefined) parseProblem(problem);
  return {
    asked: { name, expect, engine, format, formulaSha256, problem, encoding, cubeUnits },
    files: await outgoingFilesOf(claim),
    onProgress: (bytes, totalBytes) =>
      options.onProgress?.({ role: "certificate", bytes, totalBytes, steps: 0, liveConstraints: 0 }),
  };
}

async function publishedKeys(service: Service): Promise<PublicJwk[]> {
  const keys = await service.call({ method: "GET", path: ".well-known/jwks.json" });
  return importPublicKeys(keys as object).catch((error: unknown) => {
    throw remoteFailure(`the service's keys cannot be used: ${messageOf(error)}`);
  });
}

async function submit(service: Service, remote: Remote, submission: Submission): Promise<unknown> {
  const { needsToken, jobs, limits } = shaped(healthShape, await service.call({ method: "GET", path: "health" }));
  if (needsToken && !remote.token) throw remoteFailure(`${remote.url} needs a token: set PROOFSEAL_TOKEN`);
  const hasCubes = submission.files.some(({ role }) => role === "cubes");
  const known = submission.files.reduce((sum, { name, size = 0 }) => sum + size + 3 * name.length + FRAMING_BYTES, 0);
  if (!hasCubes && known <= limits.maxBodyBytes) return checkInRequest(service, submission);
  if (jobs) return checkInJob(service, submission);
  const what = hasCubes ? "cubes" : `files above ${formatSize(limits.maxBodyBytes)}`;
  throw remoteFailure(`${what} need a job, and ${remote.url} offers none: its operator must set API_TOKENS`);
}

/** Anything but an answer that is signed for these files ends in a verdict made here, which is never `verified`. */
export async function checkRemotely(claim: Claim, { remote, ...settings }: Settings, hooks: Hooks): Promise<Outcome> {
  if (!remote) throw new UsageError("no service is named");
  const limits = resolveLimits(settings.limits);
  const ending = new AbortController();
  const signal = hooks.signal ? AbortSignal.any([hooks.signal, ending.signal]) : ending.signal;
  const onTimeout = (): void => ending.abort(limitReached("timeout", limits));
  const timer = limits.timeout * 1000 > LONGEST_TIMER_MS ? undefined : setTimeout(onTimeout, limits.timeout * 1000);
  let envelope: Envelope | undefined;
  try {
    const outcome = await checkClaim(claim, settings, hooks, async (_claim, options) => {
      const submission = await submissionOf(claim, options);
      const service = new Service(remote, signal);
      const answer = await submit(service, remote, submission);
      const verdict = await confirm(answer, remote.keys ?? (await publishedKeys(service)), submission);
      envelope = answer as Envelope;
      return verdict;
    });
    return { ...outcome, envelope };
  } finally {
    clearTimeout(timer);
    ending.abort();
  }
}
