// A signature only shows that the service made a verdict. These tests show that the verdict is about the files that
// were sent, with the options that were asked for.

import { meetsExpectation } from "../trusted/expectation.ts";
import { type Failure, undecided } from "../trusted/failure.ts";
import { parseProblem } from "../trusted/problems/spec.ts";
import type { PublicJwk } from "../trusted/signatures/keys.ts";
import { EnvelopeError, openEnvelope } from "../trusted/signatures/open.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import type { Submission } from "./submission.ts";

function untrustedAnswer(why: string): Failure {
  return undecided("untrusted-answer", `the service's answer cannot be relied on: ${why}`);
}

function confirmOptions(verdict: Verdict, { asked }: Submission): void {
  const isVerified = verdict.status === "verified";
  const same = (what: string, signed: string | undefined, wanted: string | undefined): void => {
    if (signed !== wanted) throw untrustedAnswer(`its ${what} is ${signed ?? "none"}, not ${wanted ?? "none"}`);
  };
  same("expectation", verdict.expected, asked.expect);
  if (asked.engine !== "best") same("engine", verdict.checker.engine, asked.engine ?? "fast");
  if (!isVerified) return;
  same("problem", verdict.problem, asked.problem && parseProblem(asked.problem).text);
  if (verdict.conclusion.kind === "shard" || !meetsExpectation(verdict.conclusion, asked.expect)) {
    throw untrustedAnswer(`it passes the conclusion ${verdict.conclusion.kind}, which was not asked for`);
  }
  // The leaves of cubes, too, are read in the format that was asked for.
  const proof = verdict.inputs.find(({ role }) => role === "certificate" || role === "leaves");
  if (asked.format !== undefined) same("certificate's format", proof?.format, asked.format);
  const formula = verdict.inputs.find(({ role }) => role === "formula");
  if (asked.formulaSha256 !== undefined) same("formula's SHA-256", formula?.sha256, asked.formulaSha256.toLowerCase());
}

function confirmFiles(verdict: Verdict, { asked, files }: Submission): void {
  const sent = files.filter(({ role }) => role !== "leaf-sizes");
  // A cube-and-conquer run that fails lists only the files that it read before the failure.
  const mayLack = verdict.status !== "verified" && sent.some(({ role }) => role === "cubes");
  for (const { role, name, sha256 } of sent) {
    const signed = verdict.inputs.filter((input) => input.role === role && input.sha256 !== undefined);
    if (mayLack && (signed.length === 0 || role === "leaves" || role === "certificate")) continue;
    if (signed.length !== 1 || signed[0].sha256 !== sha256) {
      throw untrustedAnswer(
        `${name} was sent with the SHA-256 ${sha256}, but the signed ${role} has ${signed[0]?.sha256}`,
      );
    }
  }
  const isKnown = (role: string): boolean =>
    sent.some((file) => file.role === role) || (role === "formula" && asked.problem !== undefined);
  const stranger = verdict.status === "verified" && verdict.inputs.find(({ role }) => !isKnown(role));
  if (stranger) throw untrustedAnswer(`it speaks of a ${stranger.role} that was not sent`);
}

/** The verdict in an envelope, if one of `keys` signed it for this very submission. */
export async function confirm(envelope: unknown, keys: PublicJwk[], submission: Submission): Promise<Verdict> {
  const opened = await openEnvelope(envelope, keys).catch((error: unknown) => {
    throw error instanceof EnvelopeError ? untrustedAnswer(error.message) : error;
  });
  const { checkedAt: _time, ...verdict } = opened.verdict;
  confirmOptions(verdict, submission);
  confirmFiles(verdict, submission);
  return verdict;
}
