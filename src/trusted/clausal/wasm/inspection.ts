// Read access to the checker's state, for TypeScript to explain a fault, or to copy out the formula or a model.

import { STEP_CLAUSE, STEP_VALUES } from "../wasm-codes";
import { isFalse, isTrue, trail } from "./assignment";
import { batch, Step } from "./batch";
import { Clause } from "./clause";
import { findClause, liveCount } from "./database";
import { beginStep, elaborated } from "./elaboration";
import { formulaClause, formulaSize } from "./formula";
import { externalOf, findVariable } from "./variables";

/** The address of the live clause with this id, or 0. */
export function clauseWithId(id: f64): usize {
  return findClause(u64(id));
}

/** The address of the formula's clause with this number, live or not. */
export function clauseWithNumber(number: u32): usize {
  return formulaClause(number);
}

/** Writes about `size` bytes of the formula's clauses, for `takeElaborated`. Returns the number of the next. */
export function writeFormula(number: u32, size: usize): u32 {
  for (; number <= formulaSize() && elaborated.size < size; number++) {
    const clause = changetype<Clause>(formulaClause(number));
    beginStep(STEP_CLAUSE, 0, clause.literals, clause.end);
  }
  return number;
}

/** Writes the current model as one step, for `takeElaborated`. */
export function writeModel(): void {
  const offset = elaborated.size;
  beginStep(STEP_VALUES, 0, trail.data, trail.end);
  const step = changetype<Step>(elaborated.data + offset);
  for (let at = step.literals; at < step.literalsEnd; at += 4) store<i32>(at, -load<i32>(at));
}

export function clauseLength(clause: Clause): u32 {
  return clause.size >> 2;
}

export function clauseLiteral(clause: Clause, index: u32): i32 {
  return externalOf(load<u32>(clause.literals + (index << 2)));
}

/** 1 if the variable is true, -1 if false, else 0. */
export function variableValue(name: u32): i32 {
  const literal = findVariable(name) << 4;
  return literal ? i32(isTrue(literal)) - i32(isFalse(literal)) : 0;
}

/** Whether a model has given any variable a value. */
export function hasSeenValues(): bool {
  return trail.size > 0;
}

export function liveClauses(): u32 {
  return liveCount;
}

export function batchAddress(): usize {
  return batch.data;
}

export function batchSize(): usize {
  return batch.size;
}

export function elaboratedAddress(): usize {
  return elaborated.data;
}

/** The size of the steps written since the last call. They stay in place until the next step is checked. */
export function takeElaborated(): usize {
  const size = elaborated.size;
  elaborated.size = 0;
  return size;
}
