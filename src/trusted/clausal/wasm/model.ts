// Checks a model: the tuned form of `isModel` in ../rules.ts.
import { FAULT_BOTH_SIGNS } from "../wasm-codes";
import { assumeFalse, backtrack, falsify, isFalse, isTrue, negate, trail } from "./assignment";
import { Step } from "./batch";
import { Clause } from "./clause";
import { findClause } from "./database";
import { fail } from "./host";
import { intern } from "./variables";
import { addWork } from "./work";

export function assignValues(step: Step): void {
  for (let index: u32 = 0; index < step.literalCount; index++) {
    const external = load<i32>(step.literals + (index << 2));
    const literal = intern(external);
    if (isFalse(literal)) fail(FAULT_BOTH_SIGNS, 0, external);
    if (!isTrue(literal)) falsify(negate(literal));
  }
  addWork(u64(step.literalCount) * 10);
}

/**
 * The first clause that some completion of the model falsifies, or 0. With none, every completion is a model.
 * A tautology therefore passes even where its variable has no value.
 */
export function firstUnsatisfied(clauseCount: u64): u64 {
  const modelSize = trail.size;
  for (let id: u64 = 1; id <= clauseCount; id++) {
    const clause = changetype<Clause>(findClause(id));
    const satisfied = assumeFalse(clause.literals, clause.end, 0) !== 0;
    backtrack(modelSize);
    addWork(10 + clause.size);
    if (!satisfied) return id;
  }
  return 0;
}
