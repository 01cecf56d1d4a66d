import { FileError } from "../hosts/node/files.ts";
import { fromClaim } from "../hosts/node/workspace.ts";
import { check } from "../library/check.ts";
import { decide } from "../trusted/decide.ts";
import { bothExpectations, EXPECT_REJECTED } from "../trusted/expectation.ts";
import { Failure, rejected, UsageError } from "../trusted/failure.ts";
import type { CheckOptions, InputFile } from "../trusted/options.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import type { Claim, Hooks, Outcome, Settings } from "./check.ts";
import { underShard } from "./sharding.ts";

/** A manifest can add to what the caller expects, but never take from it. */
function expectationOf(claim: Claim, settings: Settings): string | undefined {
  if (claim.expect === undefined || settings.expect === undefined) return claim.expect ?? settings.expect;
  const both = bothExpectations(claim.expect, settings.expect);
  if (both) return both;
  const message = claim.listedAt
    ? `the manifest expects ${claim.expect}, but the run expects ${settings.expect}: drop one of them`
    : `a file of this name must prove ${claim.expect}, but the run expects ${settings.expect}`;
  throw rejected("unexpected-conclusion", message, claim.listedAt ?? { input: claim.certificate });
}

async function establish(claim: Claim, options: CheckOptions, settings: Settings): Promise<Verdict> {
  const { formula, certificate, outputFormula } = claim;
  const open = (path: string): InputFile => fromClaim(claim, path);
  if (claim.problem !== undefined)
    return (await import("../hosts/node/statements.ts")).checkStatement(claim, options, settings, open);
  if (claim.cubes !== undefined) return (await import("./open-claim.ts")).checkCubeClaim(claim, settings, options);
  return check({
    ...options,
    formula: open(formula as string),
    certificate: open(certificate as string),
    outputFormula: outputFormula === undefined ? undefined : open(outputFormula),
  });
}

/** What would end a run on the caller's own arguments is one rejection among the checks of a workspace. */
function asFailure(error: unknown, claim: Claim): Failure {
  if (error instanceof Failure) return error;
  if (claim.workspace && error instanceof FileError)
    return rejected("unreadable-file", error.message, { input: error.path });
  if (claim.workspace && error instanceof UsageError)
    return rejected("invalid-claim", error.message, claim.listedAt ?? { input: claim.certificate });
  throw error;
}

/** Checks one claim on this thread. `how` replaces the reading of its files, as where a solver writes them. */
export async function checkClaim(
  claim: Claim,
  settings: Settings,
  hooks: Hooks = {},
  how = establish,
): Promise<Outcome> {
  [claim, settings] = underShard(claim, settings);
  if (claim.expect === EXPECT_REJECTED) {
    // Beside the run's own expectation this one is kept, so that the two fail as any two that contradict each other.
    const expect = settings.expect === undefined ? undefined : claim.expect;
    const { asNegativeFixture, assertWhole } = await import("./negative-fixture.ts");
    const unsigned = { ...settings, signingKey: undefined };
    const { verdict, seconds } = await checkHere({ ...claim, expect }, unsigned, hooks, async (...given) => {
      await assertWhole(claim);
      return how(...given);
    });
    return { verdict: asNegativeFixture(verdict), seconds };
  }
  if (settings.remote) return (await import("../remote/check.ts")).checkRemotely(claim, settings, hooks);
  return checkHere(claim, settings, hooks, how);
}

async function checkHere(claim: Claim, settings: Settings, hooks: Hooks, how: typeof establish): Promise<Outcome> {
  const started = process.uptime();
  const { expect, engine, format = claim.format, limits, threads, signingKey } = settings;
  const options: CheckOptions = {
    name: claim.name,
    expect,
    engine,
    format,
    limits,
    threads,
    formulaSha256: claim.sha256,
    readToEnd: signingKey !== undefined,
    ...hooks,
  };
  let verdict: Verdict;
  try {
    if (claim.fault) throw new Failure(claim.fault.status, claim.fault.error);
    verdict = await how(claim, { ...options, expect: expectationOf(claim, settings) }, settings);
  } catch (error) {
    const failure = asFailure(error, claim);
    verdict = await decide(options, () => Promise.reject(failure));
  }
  const seconds = process.uptime() - started;
  if (!signingKey) return { verdict, seconds };
  const { signVerdict } = await import("../signing/sign.ts");
  return { verdict, seconds, envelope: await signVerdict(verdict, signingKey) };
}
