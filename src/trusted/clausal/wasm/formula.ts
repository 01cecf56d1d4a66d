// The formula's clauses, by number. They stay in memory when a proof deletes them, because a solver that finds a model
// prints it after the steps that it had logged until then.
import { VECTOR_SIZE, Vector } from "./vector";

const addresses = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

export function resetFormula(): void {
  addresses.reset();
}

export function formulaSize(): u32 {
  return u32(addresses.size >> 2);
}

export function appendToFormula(clause: usize): void {
  addresses.push<usize>(clause);
}

/** The address of a clause. Numbers go from 1 to `formulaSize()`. */
export function formulaClause(number: u32): usize {
  return load<usize>(addresses.data + ((number - 1) << 2));
}

export function isFormulaClause(id: u64, clause: usize): bool {
  return id - 1 < u64(formulaSize()) && formulaClause(u32(id)) === clause;
}
