// What must be known of a batch of steps before the proved checker gets it.
import { StepCursor, StepKind } from "../../trusted/clausal/steps.ts";

interface Survey {
  /** How many of its words are for the proved checker. */
  length: number;
  additions: number;
  /** Whether a step's first literal comes again before its last, which may start a witness. */
  hasRepeat: boolean;
  /** What ends the proof's steps in this batch, if anything. */
  last: "empty-clause" | "model" | undefined;
}

function repeatsPivot(step: StepCursor): boolean {
  const pivot = step.literal(0);
  for (let index = step.literalCount - 2; index > 0; index--) if (step.literal(index) === pivot) return true;
  return false;
}

export function survey(batch: Int32Array): Survey {
  const step = new StepCursor(batch);
  let [additions, hasRepeat] = [0, false];
  let last: Survey["last"];
  while (step.advance() && !last) {
    if (step.kind === StepKind.values) return { length: step.at, additions, hasRepeat, last: "model" };
    if (step.kind === StepKind.deletion) continue;
    additions++;
    hasRepeat ||= repeatsPivot(step);
    if (step.literalCount === 0) last = "empty-clause";
  }
  return { length: step.at, additions, hasRepeat, last };
}
