// An exact value: a witness on one side of it, and refutations on the other.

import { byExactValue } from "../trusted/composition/exact-value.ts";
import { ProblemInstance } from "../trusted/composition/problem.ts";
import type { LeafFiles } from "../trusted/cubes/leaf-files.ts";
import { Failure, rejected } from "../trusted/failure.ts";
import type { ExactValue } from "../trusted/problems/value-claim.ts";
import { parseValueClaim } from "../trusted/problems/value-claim.ts";
import type { Run } from "../trusted/run.ts";
import { plural } from "../trusted/text.ts";
import type { Theorem } from "../trusted/theorem.ts";
import { factsOf } from "../trusted/theorem.ts";
import type { Bytes, ValueClaim } from "./claim.ts";
import type { ClaimOptions } from "./options.ts";
import { addGraph, PosedProblem } from "./posed-problem.ts";
import { addProblemProof } from "./problem.ts";

function assertRefutationCount({ parameter, refutedAt }: ExactValue, value: number, given: number): void {
  const { first, last } = refutedAt;
  const needed = last - first + 1;
  if (given === needed) return;
  const settings = needed === 0 ? "" : `, for ${parameter}=${first}${needed > 1 ? ` to ${parameter}=${last}` : ""}`;
  const needs = `the value ${value} needs ${plural(needed, "refutation")}${settings}`;
  throw rejected("wrong-refutation-count", `${needs}, but the claim has ${given}`);
}

export async function proveValue(
  run: Run,
  claim: ValueClaim<Bytes, LeafFiles>,
  options: ClaimOptions,
): Promise<Theorem> {
  const {
    about: { problem, graph },
    value,
  } = claim;
  const exact = parseValueClaim(problem, value);
  run.details.problem = exact.text;
  const readGraph = addGraph(run, exact.at(exact.witnessAt), graph);
  const proveWitness = await addProblemProof(run, { certificate: claim.witness }, options);
  const proveRefutations: (typeof proveWitness)[] = [];
  for (const proof of claim.refutations) proveRefutations.push(await addProblemProof(run, proof, options));
  assertRefutationCount(exact, value, proveRefutations.length);
  const graphFile = await readGraph();

  const premiseAt = async (setting: number, prove: typeof proveWitness, needed: "sat" | "unsat"): Promise<Theorem> => {
    const { memory } = run;
    const spec = exact.at(setting);
    const posed = new PosedProblem(run, await ProblemInstance.of(run, spec, graphFile));
    const premise = await prove(posed).catch((error: unknown) => {
      if (!(error instanceof Failure) || error.message.includes(spec.text)) throw error;
      throw new Failure(error.status, { ...error.detail, message: `for ${spec.text}: ${error.message}` });
    });
    run.releaseDownTo(memory);
    const { conclusion, details, inputs } = factsOf(premise);
    // The record of a proof's leaves exists only now.
    run.records.push(...inputs.filter((input) => !run.records.includes(input)));
    if (conclusion.kind === needed) return premise;
    const needs = `the value ${value} needs ${needed === "sat" ? "a witness for" : "a refutation of"} ${spec.text}`;
    throw rejected("unexpected-conclusion", `${needs}, but the certificate proves that ${details?.statement}`);
  };
  const witness = await premiseAt(exact.witnessAt, proveWitness, "sat");
  const refutations: Theorem[] = [];
  for (const [index, prove] of proveRefutations.entries()) {
    refutations.push(await premiseAt(exact.refutedAt.first + index, prove, "unsat"));
  }
  return byExactValue({ problem, value, graphFile, witness, refutations });
}
