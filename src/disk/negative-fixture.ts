// Negative fixtures: checks that a manifest expects to be rejected, such as the wrong proofs in a solver's tests.

import { withLineEndAdvice } from "../advice/line-ends.ts";
import { countCubes } from "../advice/open-input.ts";
import { refusePlaceholder } from "../advice/placeholder-files.ts";
import { describeVerdict, titleOf } from "../claim/describe.ts";
import type { DiskFile } from "../hosts/node/files.ts";
import { LeavesOnDisk } from "../hosts/node/leaf-files.ts";
import { openAt } from "../hosts/node/workspace.ts";
import { EXPECT_REJECTED } from "../trusted/expectation.ts";
import { assertPinnedFormula } from "../trusted/pin.ts";
import { Run } from "../trusted/run.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import type { Check } from "./check.ts";
import { cubeProofsIn, pathFieldsOf, storedPathsOf } from "./check.ts";

async function refuseStandIn({ name, data }: DiskFile): Promise<void> {
  for await (const chunk of data) return refusePlaceholder(chunk, name);
}

/**
 * Throws unless all of a fixture's files are there and are the ones meant. The check stops at its first fault, so it
 * would pass as a rejection even if a later file were missing.
 */
export async function assertFilesPresent(check: Check): Promise<void> {
  const { workspace, listedAt } = check;
  for (const path of storedPathsOf(check)) await refuseStandIn(openAt({ workspace, listedAt }, path));
  for (const { cubes, leaves: pattern } of cubeProofsIn(check)) {
    const leaves = new LeavesOnDisk({ pattern, workspace, listedAt });
    // A cube file that is refused may be what the fixture is about.
    const count = leaves.count ?? (await countCubes(openAt(check, cubes)).catch(() => 0));
    for (let number = 1; number <= count; number++) await refuseStandIn(leaves.open(number));
  }
  const [{ formula }, formulaSha256] = [pathFieldsOf(check), check.options?.formulaSha256];
  if (formula === undefined || formulaSha256 === undefined) return;
  const run = new Run({ formulaSha256 });
  await run.add("formula", openAt(check, formula)).drain();
  try {
    assertPinnedFormula(run);
  } catch (error) {
    throw await withLineEndAdvice(error, run);
  }
}

/**
 * Turns the verdict of a fixture, which is checked with no expectation, into the one that is reported. The result is a
 * copy, so no key can sign it.
 */
export function asNegativeFixture(verdict: Verdict): Verdict {
  if (verdict.status !== "verified") return { ...verdict, expected: EXPECT_REJECTED };
  const message = `the certificate holds (${describeVerdict(verdict)}), but it was expected to be rejected`;
  const error = { code: "unexpected-conclusion", message, input: titleOf({ ...verdict, name: undefined }) };
  const { conclusion: _conclusion, statement: _statement, witness: _witness, ...rest } = verdict;
  return { ...rest, status: "rejected", error, expected: EXPECT_REJECTED };
}
