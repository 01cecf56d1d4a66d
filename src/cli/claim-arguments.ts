// From the arguments of `check` and `export` to a claim.
import { UsageError } from "../core/failure.ts";
import type { Claim } from "../node/claim.ts";
import { type CubeFlags, cubeClaim } from "./cube-options.ts";
import { type ProblemFlags, problemClaim } from "./problem-options.ts";

/** The paths that a claim names, but for its leaves. */
export function pathsOf(claim: Claim): string[] {
  const { formula, certificate, outputFormula, cubes, cover, graph, witness, refutations = [] } = claim;
  const parts = refutations.flatMap((part) => (typeof part === "string" ? part : pathsOf(part)));
  return [formula, certificate, outputFormula, cubes, cover, graph, witness, ...parts].flatMap((path) => path ?? []);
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
