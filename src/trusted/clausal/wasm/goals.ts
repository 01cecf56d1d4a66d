// The live clauses that the current witness changes and does not satisfy: `goalsOf` in ../rules.ts, but for the lemma.

import { TRUE_LITERAL } from "./assignment";
import { Clause } from "./clause";
import { findClause } from "./database";
import { occurrencesOf, updateOccurrences } from "./occurrences";
import { pauseIfDue } from "./pause";
import { VECTOR_SIZE, Vector } from "./vector";
import { changes, imageOf, mapped } from "./witness";
import { addWork } from "./work";

/** Their addresses, valid until a clause is deleted. A clause may stand twice. */
export const goals = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

export function resetGoals(): void {
  goals.reset();
}

/** A goal with several changed literals is in several lists. It is taken from that of the lowest. */
function collectFrom(changed: u32): void {
  const ids = occurrencesOf(changed);
  goals.reserve(ids.size >> 1);
  const table = changes.data;
  const end = ids.end;
  let kept = ids.data;
  let out = goals.end;
  let work: u64 = ids.size;
  for (let entry = kept; entry < end; entry += 8) {
    const id = load<u64>(entry);
    const clause = changetype<Clause>(inline.always(findClause(id)));
    if (!changetype<usize>(clause)) continue;
    let holdsIt = false;
    let isPassedOver = false;
    for (let at = clause.literals; at < clause.end; at += 4) {
      const literal = load<u32>(at);
      const change = load<u32>(table + (literal >> 1));
      if (literal === changed) holdsIt = true;
      else if (change && (literal < changed || (literal ^ change) === TRUE_LITERAL)) isPassedOver = true;
    }
    work += clause.size;
    if (!holdsIt) continue;
    store<u64>(kept, id);
    kept += 8;
    store<Clause>(out, clause);
    if (!isPassedOver) out += 4;
  }
  ids.size = kept - ids.data;
  goals.size = out - goals.data;
  addWork(work);
}

export function collectGoals(): void {
  updateOccurrences();
  goals.size = 0;
  for (let at = mapped.data; at < mapped.end; at += 4) {
    const literal = load<u32>(at);
    if (imageOf(literal) !== TRUE_LITERAL && imageOf(literal) !== literal) collectFrom(literal);
    pauseIfDue();
  }
}
