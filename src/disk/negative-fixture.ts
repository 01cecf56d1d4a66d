// A check that a manifest expects to be rejected, as a checker's or a solver's tests hold them.

import { refusePlaceholder } from "../advice/placeholder-files.ts";
import type { DiskFile } from "../hosts/node/files.ts";
import { LeavesOnDisk } from "../hosts/node/leaf-files.ts";
import { fromClaim } from "../hosts/node/workspace.ts";
import { countCubes } from "../trusted/cubes/cube-reader.ts";
import { assertPinnedFormula } from "../trusted/decide.ts";
import { EXPECT_REJECTED } from "../trusted/expectation.ts";
import { Failure } from "../trusted/failure.ts";
import { Run } from "../trusted/run.ts";
import { describeVerdict, titleOf } from "../trusted/verdict/describe.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import { type Claim, cubeProofsOf, storedPathsOf } from "./check.ts";

async function refuseStandIn({ name, data }: DiskFile): Promise<void> {
  try {
    for await (const chunk of data) return refusePlaceholder(chunk);
  } catch (error) {
    throw error instanceof Failure ? error.at({ input: name }) : error;
  }
}

/** A check ends at its first fault, and would not notice a later file that is missing or is not the one meant. */
export async function assertWhole(claim: Claim): Promise<void> {
  const { formula, sha256, workspace, listedAt } = claim;
  for (const path of storedPathsOf(claim)) await refuseStandIn(fromClaim({ workspace, listedAt }, path));
  for (const { cubes, leaves: pattern } of cubeProofsOf(claim)) {
    const leaves = new LeavesOnDisk({ pattern, workspace, listedAt });
    // A cube file that is refused may be what the fixture is about.
    const count = leaves.count ?? (await countCubes(fromClaim(claim, cubes)).catch(() => 0));
    for (let number = 1; number <= count; number++) await refuseStandIn(leaves.open(number));
  }
  if (formula === undefined || sha256 === undefined) return;
  const run = new Run({ formulaSha256: sha256 });
  await run.add("formula", fromClaim(claim, formula)).drain();
  assertPinnedFormula(run);
}

/** The verdict of a check that had no expectation, as that of a fixture. It is a copy, so no key can sign it. */
export function asNegativeFixture(verdict: Verdict): Verdict {
  if (verdict.status !== "verified") return { ...verdict, expected: EXPECT_REJECTED };
  const message = `the certificate holds (${describeVerdict(verdict)}), but it was expected to be rejected`;
  const error = { code: "unexpected-conclusion", message, input: titleOf({ ...verdict, name: undefined }) };
  const { conclusion: _conclusion, statement: _statement, witness: _witness, ...rest } = verdict;
  return { ...rest, status: "rejected", error, expected: EXPECT_REJECTED };
}
