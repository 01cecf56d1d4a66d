// Writes down the hints that propagation found, as LRAT steps. Nothing here decides a verdict.
// Each literal fixed at the top level gets a unit clause of its own, so that later steps cite one clause for it.
import { STEP_DELETION, STEP_LEMMA } from "../wasm-codes";
import { negate, trail } from "./assignment";
import { STEP_HEADER_SIZE, Step } from "./batch";
import { Clause } from "./clause";
import { findClause } from "./database";
import { formulaSize } from "./formula";
import { inLemma, lemma } from "./lemma";
import { reasonOf } from "./propagation";
import { externalOf, literalTableSize } from "./variables";
import { VECTOR_SIZE, Vector } from "./vector";
import { addWork } from "./work";

/** The steps written since the host last took them. */
export const elaborated = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** For each literal that is false at the top level, the id of the unit clause that says so; else 0. */
const unitIds = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** For each literal, whether the conflict being explained rests on its being false. */
const needed = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
const neededList = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let stepOffset: usize = 0;

/** Whether hints are written down. */
export let isElaborating = false;
let lastId: u64 = 0;

export function resetElaboration(): void {
  elaborated.reset();
  unitIds.reset();
  needed.reset();
  neededList.reset();
  isElaborating = false;
}

export function beginElaboration(withHints: bool): void {
  isElaborating = withHints;
  lastId = formulaSize();
}

/** The id of the next clause. Lemmas without hints and the units written here are numbered in one sequence. */
export function takeId(): u64 {
  return ++lastId;
}

function unitIdOf(falseLiteral: u32): u64 {
  return load<u64>(unitIds.data + falseLiteral);
}

export function beginStep(kind: i32, id: u64, literals: usize, literalsEnd: usize): void {
  unitIds.extendTo(literalTableSize(8));
  needed.extendTo(literalTableSize(1));
  stepOffset = elaborated.size;
  elaborated.reserve(STEP_HEADER_SIZE + (literalsEnd - literals) + 4);
  const step = changetype<Step>(elaborated.end);
  step.open(kind, 0, id);
  for (let at = literals; at < literalsEnd; at += 4) {
    store<i32>(step.literals + (step.literalCount++ << 2), externalOf(load<u32>(at)));
  }
  elaborated.size = step.end - elaborated.data;
  addWork((literalsEnd - literals) >> 1);
}

/** Starts the step for the current lemma, which is to have the next id. */
export function beginLemma(): void {
  beginStep(STEP_LEMMA, lastId + 1, lemma.data, lemma.end);
}

/** Takes that step back. */
export function cancelLemma(): void {
  elaborated.size = stepOffset;
}

export function writeHint(id: i64): void {
  elaborated.push<i64>(id);
  changetype<Step>(elaborated.data + stepOffset).hintCount++;
}

export function writeDeletion(id: u64): void {
  beginStep(STEP_DELETION, lastId, 0, 0);
  writeHint(id);
}

/** Marks the literals of the clause, other than `except`, as ones whose being false must be explained. */
function need(clause: Clause, except: u32): void {
  for (let at = clause.literals; at < clause.end; at += 4) {
    const literal = load<u32>(at);
    if (literal === except || load<u8>(needed.data + (literal >> 3))) continue;
    store<u8>(needed.data + (literal >> 3), 1);
    neededList.push<u32>(literal);
  }
  addWork(clause.size);
}

/** Writes the hints that make every literal of `clause` false, other than `except`, and then the clause's own id. */
export function writeChain(clause: Clause, except: u32, topLevel: usize): void {
  need(clause, except);
  for (let index: usize = 0; index < neededList.size; index += 4) {
    const literal = load<u32>(neededList.data + index);
    if (inLemma(literal)) continue;
    if (unitIdOf(literal)) writeHint(unitIdOf(literal));
    else if (reasonOf(literal)) need(changetype<Clause>(reasonOf(literal)), negate(literal));
  }
  for (let at = trail.data + topLevel; at < trail.end; at += 4) {
    const literal = load<u32>(at);
    const reason = reasonOf(literal);
    if (reason && load<u8>(needed.data + (literal >> 3))) writeHint(changetype<Clause>(reason).id);
  }
  addWork((trail.size - topLevel) >> 1);
  writeHint(clause.id);
  for (let at = neededList.data; at < neededList.end; at += 4) store<u8>(needed.data + (load<u32>(at) >> 3), 0);
  neededList.size = 0;
}

/** `literal` is true, and was to be assumed false. Writes the hints that lead to this conflict. */
export function writeWhyTrue(literal: u32, topLevel: usize): void {
  const negation = negate(literal);
  if (inLemma(negation)) return;
  if (unitIdOf(negation)) writeHint(unitIdOf(negation));
  else if (reasonOf(negation)) writeChain(changetype<Clause>(reasonOf(negation)), literal, topLevel);
}

/** As `writeChain`, for literals that are false at the top level: the hint for each is its unit clause. */
function writeTopLevelChain(clause: Clause, except: u32): void {
  for (let at = clause.literals; at < clause.end; at += 4) {
    if (load<u32>(at) !== except) writeHint(unitIdOf(load<u32>(at)));
  }
  writeHint(clause.id);
}

/** `conflict` is false at the top level. */
export function writeEmptyClause(conflict: Clause): void {
  beginStep(STEP_LEMMA, takeId(), 0, 0);
  writeTopLevelChain(conflict, 0);
}

/** Gives a unit clause to each top-level literal on the trail from `from` on. */
export function writeUnits(from: usize): void {
  const unit = memory.data(4, 4);
  unitIds.extendTo(literalTableSize(8));
  for (let at = trail.data + from; at < trail.end; at += 4) {
    const falseLiteral = load<u32>(at);
    const reason = changetype<Clause>(reasonOf(falseLiteral));
    if (reason.size > 4) {
      store<u32>(unit, negate(falseLiteral));
      beginStep(STEP_LEMMA, takeId(), unit, unit + 4);
      writeTopLevelChain(reason, negate(falseLiteral));
    }
    store<u64>(unitIds.data + falseLiteral, reason.size > 4 ? lastId : reason.id);
  }
}

/** Deletes the unit clauses that `writeUnits` made, before the top level is undone. */
export function forgetUnits(topLevel: usize): void {
  for (let at = trail.data; at < trail.data + topLevel; at += 4) {
    const id = unitIdOf(load<u32>(at));
    if (!findClause(id)) writeDeletion(id);
    store<u64>(unitIds.data + load<u32>(at), 0);
  }
}
