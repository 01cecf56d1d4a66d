// Both clausal checkers in Lean want every candidate of a RAT step named, in the order of ids.
import { opposite, splitHints } from "../clausal/hinted-proof.ts";
import type { NeededLemma, NeededSteps } from "../clausal/needed-steps.ts";

export interface LeanLemma extends NeededLemma {
  /**
   * Only for a RAT step, whose `hints` are then the shared ones: each live clause that has the opposite of the pivot.
   * One that has a true literal besides has no hints.
   */
  candidates?: [id: number, hints: Int32Array][];
}

const NO_HINTS = new Int32Array();

/** For a proof in which no step has a witness of its own. */
export function* lemmasWithCandidates(steps: NeededSteps): Iterable<LeanLemma> {
  const { proof } = steps;
  const occurrences = new Map<number, number[]>();
  for (const id of steps.rules.keys()) occurrences.set(opposite(proof.literalsOf(id)[0]), []);
  const enter = (id: number): void => {
    if (occurrences.size > 0) for (const literal of proof.literalsOf(id)) occurrences.get(literal)?.push(id);
  };
  for (const id of steps.core()) enter(id);
  for (const lemma of steps.lemmas()) {
    if (lemma.rule === "rup") yield lemma;
    else {
      const { shared, groups } = splitHints(lemma.hints);
      const lost = opposite(lemma.literals[0]);
      const live = (occurrences.get(lost) ?? []).filter((other) => steps.lastUseOf(other) >= lemma.id);
      occurrences.set(lost, live);
      yield { ...lemma, hints: shared, candidates: live.map((other) => [other, groups.get(other) ?? NO_HINTS]) };
    }
    enter(lemma.id);
  }
}
