// `checkClaim`, which every front end calls. Nothing in this folder is trusted: it opens files, picks checkers and
// calls rules of composition. A mistake here leaves it without a theorem, or with one that `decide` refuses.

import { openFormula } from "../advice/open-input.ts";
import { decide } from "../trusted/decide.ts";
import type { Run } from "../trusted/run.ts";
import type { Theorem } from "../trusted/theorem.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import type { ReadableClaim } from "./claim.ts";
import type { ClaimOptions } from "./options.ts";
import { assertOptions, assertOptionsFit } from "./options.ts";
import { addCertificate, addFile } from "./pair.ts";

async function prove(run: Run, claim: ReadableClaim, options: ClaimOptions): Promise<Theorem> {
  // Only the code for one formula and one certificate is loaded at the start, since that is the common case.
  if ("value" in claim) return (await import("./value.ts")).proveValue(run, claim, options);
  const { about, proof } = claim;
  if ("problem" in about) return (await import("./problem.ts")).proveProblem(run, about, proof, options);
  const formula = addFile(run, "formula", about.formula);
  const chain = proof.via && new (await import("./chain.ts")).Chain(run, proof.via);
  const proveOf =
    "cubes" in proof ? (await import("./cubes.ts")).addCubes(run, proof, options) : addCertificate(run, proof);
  const input = await openFormula(formula);
  return chain ? chain.prove(input, proveOf) : proveOf(input);
}

/** As `decide`, but it first refuses options that have no meaning. */
export async function decideWith(options: ClaimOptions, proveIt: (run: Run) => Promise<Theorem>): Promise<Verdict> {
  assertOptions(options);
  return decide(options, (run) => {
    for (const warning of options.warnings ?? []) run.warn(warning, warning);
    return proveIt(run).finally(() => options.onWork?.(run.work));
  });
}

/**
 * Whatever the files hold, it resolves to a verdict. It rejects only for a request that has no meaning (`UsageError`),
 * a stream that fails, or an abort.
 */
export async function checkClaim(claim: ReadableClaim, given: ClaimOptions = {}): Promise<Verdict> {
  assertOptionsFit(claim, given);
  // The conclusion `shard` passes only where it is expected, so it is the default expectation of a sharded check.
  const { expect = given.shard && "shard" } = given;
  const options = { ...given, expect };
  return decideWith(options, (run) =>
    prove(run, claim, options).catch(async (error) => {
      const [{ withPathAdvice }, { withLineEndAdvice }] = await Promise.all([
        import("./path-advice.ts"),
        import("../advice/line-ends.ts"),
      ]);
      throw withPathAdvice(await withLineEndAdvice(error, run), claim);
    }),
  );
}
