// Checks models: the tuned form of `isModel` in ../rules.ts. The trail holds the one that is being read.
//
// A log may hold several, and each must hold. Some solvers close every line of one model with 0, and some close none. So
// a 0 ends a model only if an answer such as `s SATISFIABLE` follows, or once a variable comes again. With no 0, a line
// that starts with a variable that has a value ends it, if the values from there on contradict it.
import { AFTER_ANSWER, AFTER_ZERO, FAULT_BOTH_SIGNS, FAULT_CLAUSE_UNSATISFIED } from "../wasm-codes";
import { assumeFalse, backtrack, falsify, isFalse, isTrue, negate, trail } from "./assignment";
import { Step } from "./batch";
import { Clause } from "./clause";
import { formulaClause, formulaSize } from "./formula";
import { fail } from "./host";
import { intern, literalTableSize } from "./variables";
import { VECTOR_SIZE, Vector } from "./vector";
import { addWork } from "./work";

/** For each variable with a value, its offset in the trail. */
const offsets = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** The offset in the trail, and the place in the file, at which another model may have begun. */
let boundary: usize = 0;
let boundaryPlace: u64 = 0;
/** Whether a 0 or an answer stands there. */
let isMarked = false;
/** The literals since then that the model before it has too. */
const repeated = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let modelPlace: u64 = 0;
let modelCount: u64 = 0;

export function resetModel(): void {
  offsets.reset();
  repeated.reset();
  boundary = 0;
  modelPlace = 0;
  modelCount = 0;
}

/** How many have begun. */
export function modelsSeen(): f64 {
  return f64(modelCount);
}

/** Where the current one begins. */
export function currentModelPlace(): f64 {
  return f64(modelPlace);
}

/**
 * Fails at the first clause that some completion of the model falsifies. With none, every completion is a model, so a
 * tautology passes even where its variable has no value. The conclusion `sat` rests on this alone.
 */
export function checkModel(): void {
  const modelSize = trail.size;
  for (let number: u32 = 1; number <= formulaSize(); number++) {
    const clause = changetype<Clause>(formulaClause(number));
    const isSatisfied = assumeFalse(clause.literals, clause.end) !== 0;
    backtrack(modelSize);
    addWork(10 + clause.size);
    if (!isSatisfied) fail(FAULT_CLAUSE_UNSATISFIED, 0, number);
  }
}

function offsetOf(literal: u32): usize {
  return offsets.data + ((literal >> 4) << 2);
}

/** The literal must not be false. */
function makeTrue(literal: u32): void {
  if (isTrue(literal)) return;
  offsets.extendTo(literalTableSize(2));
  store<usize>(offsetOf(literal), trail.size);
  falsify(negate(literal));
}

/** Checks the model before the boundary, and starts the next with the values after it. */
function splitAtBoundary(): void {
  for (let at = trail.data + boundary; at < trail.end; at += 4) repeated.push<u32>(negate(load<u32>(at)));
  backtrack(boundary);
  checkModel();
  backtrack(0);
  for (let at = repeated.data; at < repeated.end; at += 4) makeTrue(load<u32>(at));
  boundary = 0;
  modelPlace = boundaryPlace;
  modelCount++;
}

function hasValue(literal: u32): bool {
  return isTrue(literal) || isFalse(literal);
}

/** Whether the line starts with a variable that has been given a value since the boundary. */
function startsAnew(step: Step): bool {
  if (step.literalCount === 0) return false;
  const first = intern(load<i32>(step.literals));
  return hasValue(first) && load<usize>(offsetOf(first)) >= boundary;
}

export function assignValues(step: Step): void {
  if (modelCount === 0) {
    // The steps of a proof may have come first, and left their top level.
    backtrack(0);
    modelPlace = step.place;
    modelCount = 1;
  } else if (step.id || startsAnew(step)) {
    boundary = trail.size;
    boundaryPlace = step.place;
    isMarked = step.id !== 0;
    repeated.size = 0;
    if (boundary && step.id === u64(AFTER_ZERO | AFTER_ANSWER)) splitAtBoundary();
  }
  for (let at = step.literals; at < step.literalsEnd; at += 4) {
    const literal = intern(load<i32>(at));
    if (hasValue(literal) && load<usize>(offsetOf(literal)) < boundary) {
      if (isTrue(literal) && !isMarked) repeated.push<u32>(literal);
      else splitAtBoundary();
    }
    if (isFalse(literal)) fail(FAULT_BOTH_SIGNS, 0, load<i32>(at));
    makeTrue(literal);
  }
  addWork(u64(step.literalCount) * 10);
}
