// The ids that a proof gives its clauses, where they are not those under which the clauses are stored.
import { Step } from "./batch";
import { HASH_TABLE_SIZE, HashTable } from "./hash-table";
import { VECTOR_SIZE, Vector } from "./vector";
import { addWork } from "./work";

/** The address of the clause that each id names. */
export const names = changetype<HashTable>(memory.data(HASH_TABLE_SIZE, 16));
const moved = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

export function resetNames(): void {
  names.reset();
  moved.reset();
}

/** A clause that had this id loses it, and stays live. With the address 0, the id names nothing. */
export function setName(id: u64, clause: usize): void {
  names.take(id);
  if (clause) names.add(id, clause);
}

/** FRAT's `r`: the step's hints are pairs of an old id and a new one, which all apply at once. */
export function renumber(step: Step): void {
  moved.size = 0;
  for (let pair = step.hints; pair + 8 < step.end; pair += 16) moved.push<usize>(names.take(load<u64>(pair)));
  for (let at = moved.data, pair = step.hints; at < moved.end; at += 4, pair += 16) {
    if (load<usize>(at)) setName(load<u64>(pair, 8), load<usize>(at));
  }
  addWork(20 * u64(step.hintCount));
}
