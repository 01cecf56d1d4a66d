// A check that a manifest expects to be rejected, as a checker's or a solver's tests hold them.
import { describeVerdict, titleOf } from "../core/verdict/describe.ts";
import { EXPECT_REJECTED } from "../core/verdict/expectation.ts";
import type { Verdict } from "../core/verdict/types.ts";

/** The verdict of a check that had no expectation, as that of a fixture. It is a copy, so no key can sign it. */
export function asNegativeFixture(verdict: Verdict): Verdict {
  if (verdict.status !== "verified") return { ...verdict, expected: EXPECT_REJECTED };
  const message = `the certificate holds (${describeVerdict(verdict)}), but it was expected to be rejected`;
  const error = { code: "unexpected-conclusion", message, input: titleOf({ ...verdict, name: undefined }) };
  const { conclusion: _conclusion, statement: _statement, witness: _witness, ...rest } = verdict;
  return { ...rest, status: "rejected", error, expected: EXPECT_REJECTED };
}
