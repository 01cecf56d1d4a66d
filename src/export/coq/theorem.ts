// What the proved engine has accepted of one formula, as a Coq theorem.
import type { CostClaim } from "../../trusted/proved/pseudo-boolean-checker.ts";
import type { Evidence } from "../recording.ts";
import { type ClausalTranscript, segment } from "./clausal-transcript.ts";
import { byComputation, PACK_IMPORTS, packNumbers } from "./pack.ts";

export const IMPORTS = `${PACK_IMPORTS}Require Proofseal.Export.Clausal Proofseal.PseudoBoolean.Engine.
`;

function claimTerm(claim: CostClaim): string {
  if (claim.kind !== "bounds") return claim.kind === "sat" ? "Satisfiable" : "Unsatisfiable";
  const bound = (value?: bigint): string => (value === undefined ? "None" : `(Some (${value})%Z)`);
  return `(Bounds ${bound(claim.lower)} ${bound(claim.upper)})`;
}

function* chained<T>(items: T[], numbersOf: (item: T) => Iterable<number>): Iterable<number> {
  for (const item of items) yield* numbersOf(item);
}

/** Defines the advice in Coq. Returns the claim of formal/Spec.v, and the lemma that proves it from that advice. */
function* advice(evidence: Evidence<ClausalTranscript>, format: string): Generator<string, [CostClaim, string]> {
  if (evidence.kind === "cutting-planes") {
    yield* packNumbers("advice", evidence.advice);
    return [evidence.claim, `Engine.check_${format}_sound formula_text advice`];
  }
  if (evidence.kind === "cubes") {
    const refutations = chained([evidence.cover, ...evidence.leaves], (each) => each.refutation());
    yield* packNumbers("cubes", chained(evidence.cubes, segment));
    yield* packNumbers("advice", refutations);
    return [{ kind: "unsat" }, `Clausal.by_cubes formula_text ${evidence.unitsFirst} cubes advice`];
  }
  const { certificate } = evidence;
  const isModel = certificate.conclusion === "sat";
  yield* packNumbers("advice", isModel ? certificate.model() : certificate.refutation());
  return [{ kind: isModel ? "sat" : "unsat" }, `Clausal.by_${isModel ? "model" : "refutation"} formula_text advice`];
}

/** Proves `checked : true_of_FORMAT formula_text CLAIM`, once that text is defined. */
export function* theorem(evidence: Evidence<ClausalTranscript>, format: "dimacs" | "opb"): Iterable<string> {
  const [claim, lemma] = yield* advice(evidence, format);
  yield `Theorem checked : true_of_${format} formula_text ${claimTerm(claim)}.\n${byComputation(lemma)}`;
}
