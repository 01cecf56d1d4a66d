// Runs one check on this thread: joins its options to the caller's, times it, and signs its verdict.

import { decideWith } from "../claim/check.ts";
import type { ClaimOptions } from "../claim/options.ts";
import { optionsIn } from "../claim/options.ts";
import { FileError } from "../hosts/node/files.ts";
import { bothExpectations, EXPECT_REJECTED } from "../trusted/expectation.ts";
import { Failure, rejected, UsageError } from "../trusted/failure.ts";
import type { Place, Verdict } from "../trusted/verdict/types.ts";
import type { Check, Hooks, Outcome, Settings } from "./check.ts";
import { isNegativeFixture, pathFieldsOf } from "./check.ts";
import { checkFiles } from "./open-claim.ts";
import { adjustForShard } from "./sharding.ts";

/** Produces a check's verdict. The default reads its files from disk; others run a solver, or ask a service. */
export type CheckRunner = (check: Check, options: ClaimOptions, settings: Settings) => Promise<Verdict>;

const placeOf = (check: Check): Place => check.listedAt ?? { input: pathFieldsOf(check).certificate };

/** A manifest can add to what the caller expects, but never take from it. */
function expectationOf(check: Check, settings: Settings): string | undefined {
  const own = check.options?.expect;
  if (own === undefined || settings.expect === undefined) return own ?? settings.expect;
  const both = bothExpectations(own, settings.expect);
  if (both) return both;
  const message = check.listedAt
    ? `the manifest expects ${own}, but the run expects ${settings.expect}: drop one of them`
    : `a file of this name must prove ${own}, but the run expects ${settings.expect}`;
  throw rejected("unexpected-conclusion", message, placeOf(check));
}

/**
 * A bad file or claim is a usage error where the caller named it. Where a manifest or a search did, it rejects only
 * that check, so that the others still run.
 */
function asFailure(error: unknown, check: Check): Failure {
  if (error instanceof Failure) return error;
  if (check.workspace && error instanceof FileError && error.verb === "read")
    return rejected("unreadable-file", error.message, { input: error.path });
  if (check.workspace && error instanceof UsageError) return rejected("invalid-claim", error.message, placeOf(check));
  throw error;
}

async function runAsStated(check: Check, settings: Settings, hooks: Hooks, method: CheckRunner): Promise<Outcome> {
  const started = process.uptime();
  const { expect, limits, origin, signingKey } = settings;
  const callers = { ...optionsIn(settings), expect, limits, origin, readToEnd: signingKey !== undefined };
  const options: ClaimOptions = { ...check.options, ...callers, ...hooks };
  let verdict: Verdict;
  try {
    if (check.fault) throw new Failure(check.fault.status, check.fault.error);
    verdict = await method(check, { ...options, expect: expectationOf(check, settings) }, settings);
  } catch (error) {
    const failure = asFailure(error, check);
    verdict = await decideWith(options, () => Promise.reject(failure));
  }
  const seconds = process.uptime() - started;
  if (!signingKey) return { verdict, seconds };
  const [{ signVerdict }, { lacksDigest }] = await Promise.all([
    import("../trusted/signatures/sign.ts"),
    import("../trusted/signatures/statement.ts"),
  ]);
  // A pipe that has outlasted the time limit has no digest to sign, and the verdict warns of that.
  return lacksDigest(verdict)
    ? { verdict, seconds }
    : { verdict, seconds, envelope: await signVerdict(verdict, signingKey) };
}

export async function runCheck(
  given: Check,
  asked: Settings,
  hooks: Hooks = {},
  method: CheckRunner = checkFiles,
): Promise<Outcome> {
  const [check, settings] = adjustForShard(given, asked);
  if (!isNegativeFixture(check)) return runAsStated(check, settings, hooks, method);
  const { asNegativeFixture, assertFilesPresent } = await import("./negative-fixture.ts");
  // A fixture runs with no expectation. But if the caller expects something of every check, `rejected` is kept, so that
  // `expectationOf` reports that the two conflict.
  const options = { ...check.options, expect: settings.expect === undefined ? undefined : EXPECT_REJECTED };
  const unsigned = { ...settings, signingKey: undefined };
  const { verdict, seconds } = await runAsStated({ ...check, options }, unsigned, hooks, async (...stated) => {
    await assertFilesPresent(check);
    return method(...stated);
  });
  return { verdict: asNegativeFixture(verdict), seconds };
}
