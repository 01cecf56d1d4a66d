// The rule that pins down an exact value, such as S(3) = 13.

import { parseValueClaim } from "../problems/value-claim.ts";
import type { Theorem } from "../theorem.ts";
import { byRule, factsOf } from "../theorem.ts";
import type { CubeDetails } from "../verdict/types.ts";
import { LoadedGraph, ProblemInstance } from "./problem.ts";

export interface ValuePremises {
  /** Without the parameter whose value is claimed: `schur:colors=3`. */
  problem: string;
  value: number;
  graphFile: LoadedGraph | undefined;
  witness: Theorem;
  /** In ascending order of that parameter. */
  refutations: readonly Theorem[];
}

/**
 * The details of the last proof by cubes, with `resumed` summed over all of them. The verdict must show every use of a
 * journal, since that decides which key may sign it.
 */
function cubeDetailsOf(refutations: readonly Theorem[]): CubeDetails | undefined {
  const all = refutations.flatMap((refutation) => factsOf(refutation).details?.cubes ?? []);
  const resumed = all.flatMap((cubes) => cubes.resumed ?? []);
  const last = all.at(-1);
  if (!last || resumed.length === 0) return last;
  const leaves = resumed.reduce((sum, each) => sum + each.leaves, 0);
  const [{ keyId }] = resumed;
  return { ...last, resumed: { leaves, keyId: resumed.every((each) => each.keyId === keyId) ? keyId : undefined } };
}

/** Sound because the object exists on one side of the value and is refuted on the other: see `ValueKind`. */
export function byExactValue({ problem, value, graphFile, witness, refutations }: ValuePremises): Theorem {
  const claim = parseValueClaim(problem, value);
  const assertShows = (premise: Theorem, kind: "sat" | "unsat", setting: number): void => {
    const { text } = claim.at(setting);
    const fits = ProblemInstance.isSubjectOf(premise, text, graphFile) && factsOf(premise).conclusion.kind === kind;
    if (!fits) throw new Error(`the value ${value} needs ${kind} of ${text}`);
  };
  assertShows(witness, "sat", claim.witnessAt);
  const { first, last } = claim.refutedAt;
  for (let setting = first; setting <= last; setting++) assertShows(refutations[setting - first], "unsat", setting);
  const needed = refutations.slice(0, last - first + 1);
  return byRule([witness, ...needed], {
    about: claim,
    conclusion: { kind: "bounds", lower: String(value), upper: String(value) },
    inputs: [...new Set([witness, ...needed].flatMap((premise) => factsOf(premise).inputs))],
    details: {
      problem: claim.text,
      cubes: cubeDetailsOf(needed),
      statement: claim.statement(LoadedGraph.contentsOf(graphFile).graph),
      witness: factsOf(witness).details?.witness,
    },
  });
}
