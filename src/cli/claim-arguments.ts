// From the arguments of `check` and `export` to a claim.

import { type Claim, pathsOf } from "../disk/check.ts";
import { isSearchable } from "../hosts/node/files.ts";
import { UsageError } from "../trusted/failure.ts";
import { type CubeFlags, cubeClaim } from "./cube-options.ts";
import { type ProblemFlags, problemClaim } from "./problem-options.ts";

/** Whether these arguments of `check` are directories and manifests. A formula may be named `*.json` too. */
export function areSearched(paths: string[]): boolean {
  const [first, second] = paths;
  if (paths.length !== 2) return paths.length > 2;
  return isSearchable(first) && (!/\.json$/i.test(first) || isSearchable(second));
}

/** The one claim that the arguments state, or `undefined` where they name a directory or a manifest. */
export async function statedClaim(
  flags: CubeFlags & ProblemFlags & { outputFormula?: string },
  first: string | undefined,
  certificate: string | undefined,
): Promise<Claim | undefined> {
  const stated = (await cubeClaim(flags, first, certificate)) ?? (await problemClaim(flags, first, certificate));
  if (!stated && certificate === undefined) return undefined;
  const claim = { ...(stated ?? { formula: first, certificate }), outputFormula: flags.outputFormula };
  assertOneFromStandardInput(pathsOf(claim));
  return claim;
}

export function assertOneFromStandardInput(paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === "-").length > 1) {
    throw new UsageError("only one file can come from standard input");
  }
}
