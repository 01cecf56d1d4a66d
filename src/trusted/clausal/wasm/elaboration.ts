// Writes steps with the hints that propagation found, as LRAT or, where they have a witness, as LSR. Nothing here, in
// conflict-analysis.ts or in top-level-units.ts decides a verdict.
import { STEP_DELETION } from "../wasm-codes";
import { STEP_HEADER_SIZE, Step } from "./batch";
import { findClause } from "./database";
import { formulaSize } from "./formula";
import { externalOf } from "./variables";
import { VECTOR_SIZE, Vector } from "./vector";
import { addWork } from "./work";

/** `takeId` passes over these, one for each literal: see `fixUnitIds`. They are low since ids of 32 bits are found faster. */
export const FIRST_FIXED_ID: u64 = 1 << 31;
const FIXED_ID_COUNT: u64 = 1 << 28;

/** The steps written since the host last took them. */
export const elaborated = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let stepOffset: usize = 0;

/** Whether hints are written down. */
export let isElaborating = false;
let lastId: u64 = 0;

export function resetElaboration(): void {
  elaborated.reset();
  isElaborating = false;
  lastId = 0;
}

export function setElaborating(withHints: bool): void {
  isElaborating = withHints;
  lastId = max(lastId, u64(formulaSize()));
}

/** The id of the next lemma of a proof without hints. The units that are written for it count in the same sequence. */
export function nextId(): u64 {
  return lastId + 1 === FIRST_FIXED_ID ? FIRST_FIXED_ID + FIXED_ID_COUNT : lastId + 1;
}

export function takeId(): u64 {
  lastId = nextId();
  return lastId;
}

/** The same where the proof may have chosen ids of its own. */
export function takeUnusedId(): u64 {
  while (findClause(takeId())) addWork(10);
  return lastId;
}

function lastStep(): Step {
  return changetype<Step>(elaborated.data + stepOffset);
}

/** The literals are internal ones. */
export function beginStep(kind: i32, id: u64, literals: usize, literalsEnd: usize): void {
  stepOffset = elaborated.size;
  elaborated.reserve(STEP_HEADER_SIZE + (literalsEnd - literals) + 4);
  const step = lastStep();
  step.open(kind, 0, id);
  let out = step.literals;
  for (let at = literals; at < literalsEnd; at += 4, out += 4) store<i32>(out, externalOf(load<u32>(at)));
  step.literalCount = u32((literalsEnd - literals) >> 2);
  elaborated.size = step.end - elaborated.data;
  addWork((literalsEnd - literals) >> 1);
}

/** Appends DIMACS literals to a step that has no hints yet. */
export function writeLiterals(literals: usize, end: usize): void {
  elaborated.reserve(end - literals + 4);
  const step = lastStep();
  memory.copy(step.literalsEnd, literals, end - literals);
  step.literalCount += u32((end - literals) >> 2);
  elaborated.size = step.end - elaborated.data;
}

export function writeHint(id: i64): void {
  elaborated.push<i64>(id);
  lastStep().hintCount++;
}

export function writeHints(ids: Vector): void {
  if (!ids.size) return;
  elaborated.reserve(ids.size);
  memory.copy(elaborated.end, ids.data, ids.size);
  elaborated.size += ids.size;
  lastStep().hintCount += u32(ids.size >> 3);
}

export function writeDeletion(id: u64): void {
  beginStep(STEP_DELETION, lastId, 0, 0);
  writeHint(id);
}
