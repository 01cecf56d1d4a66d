// The goals of a witness: the lemma, and the clauses that it or a later lemma needs, as far as the witness changes them
// and does not satisfy them. The trimmed proof has deleted every other clause by then.

import { TRUE_LITERAL } from "../../../trusted/clausal/wasm/assignment";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { imageOf, mapped } from "../../../trusted/clausal/wasm/witness";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { Clause, clauseCount, LemmaStep } from "./clause";
import { GROUP } from "./hints";
import { neededClausesWith } from "./needed";

@unmanaged
class Note {
  /** The last value of `round`, which counts the witnesses, at which the clause was considered as a goal. */
  consideredIn: u32;
  /** The address of the hints that the proof gives for it as a goal, if it lies within the lemma's hints. */
  group: usize;
}

export const goals = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
const notes = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let round: u32 = 0;

function noteOf(clause: Clause): Note {
  return changetype<Note>(notes.data + (clause.number << 3));
}

/** Adds the clause to the goals, if it is one and is not among them. */
export function considerGoal(clause: Clause, isLemma: bool): void {
  if (noteOf(clause).consideredIn === round) return;
  noteOf(clause).consideredIn = round;
  addWork(10 + (clause.size >> 1));
  let isGoal = isLemma;
  for (let at = clause.literals; at < clause.end; at += 4) {
    const image = imageOf(load<u32>(at));
    if (image === TRUE_LITERAL) return;
    if (image !== load<u32>(at)) isGoal = true;
  }
  if (isGoal) goals.push<Clause>(clause);
}

/** By Shell's method. Some checkers want the groups of a RAT step in rising order. */
function sortGoals(): void {
  let gap: usize = 4;
  while (gap < goals.size / 3) gap = 3 * gap + 4;
  for (; gap > 0; gap = (gap - 4) / 3) {
    addWork(goals.size);
    for (let next = goals.data + gap; next < goals.end; next += 4) {
      const goal = load<Clause>(next);
      let at = next;
      for (; at - goals.data >= gap && load<Clause>(at - gap).number > goal.number; at -= gap) {
        store<Clause>(at, load<Clause>(at - gap));
      }
      store<Clause>(at, goal);
    }
  }
}

/** Starts the goals of the current witness with the lemma and what later lemmas need. */
export function collectGoals(lemma: Clause, step: LemmaStep): void {
  notes.extendTo((clauseCount() + 1) << 3);
  round++;
  goals.size = 0;
  for (let at = mapped.data; at < mapped.end; at += 4) {
    if (imageOf(load<u32>(at)) === TRUE_LITERAL) continue;
    const clauses = neededClausesWith(load<u32>(at), lemma.number);
    for (let each = clauses.data; each < clauses.end; each += 4) {
      // Another thread may have marked it for an earlier lemma only.
      if (load<Clause>(each).lastUse > lemma.number) considerGoal(load<Clause>(each), false);
    }
  }
  sortGoals();
  considerGoal(lemma, true);
  addWork((step.hintsEnd - step.hints) >> 1);
  for (let hint = step.hints; hint < step.hintsEnd; hint += 4) {
    const goal = load<usize>(hint) ^ GROUP;
    if (goal && !(goal & GROUP)) noteOf(changetype<Clause>(goal)).group = hint + 4;
  }
}

/** Where the hints start that the proof gives for this goal; their end if it gives none. */
export function groupOf(goal: Clause, step: LemmaStep): usize {
  const group = noteOf(goal).group;
  return group > step.hints && group <= step.hintsEnd ? group : step.hintsEnd;
}
