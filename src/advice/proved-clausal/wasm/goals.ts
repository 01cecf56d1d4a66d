// The goals of the current witness, as the checker wants them: the lemma, and each live clause with a literal that the
// witness changes and does not make true, in the order of their addresses, each with its group of hints.
import { Step } from "../../../trusted/clausal/wasm/batch";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { copyOf, DEAD, FLAG_BITS, IS_GOAL } from "./arena";
import { charge, GOAL, isCallDue, sendIfDue, writePair } from "./call";
import { isInRun, writeHints, writeSomeHints } from "./hints";
import { findAddress } from "./ids";
import { occurrencesOf, updateOccurrences } from "./occurrences";
import { scratch, sortWords } from "./sort";
import { TRUE } from "./variables";
import { imageOf, mapped } from "./witness";

/** In bytes: how many hints are searched for groups between two chances to pause. */
const HINTS_AT_ONCE: usize = 1 << 20;

/** Their addresses. Each has IS_GOAL in its header. */
const goals = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** For each goal, the negative hint that starts its group, or the end of the step. */
const groups = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let isUnusual = false;
/** Where `writeSomeGoals` has stopped in a group, or the end of the step. */
let restOfGroup: usize = 0;

export function resetGoals(): void {
  goals.reset();
  groups.reset();
  scratch.reset();
  isUnusual = false;
}

/** Whether a goal in this batch had several groups. They must all hold, and the checker is given only the first. */
export function wasUnusual(): bool {
  return isUnusual;
}

export function forgetUnusual(): void {
  isUnusual = false;
}

/** Also takes the deleted clauses off the literal's list. */
function collectFrom(literal: u32): void {
  const list = occurrencesOf(literal);
  goals.reserve(list.size);
  const end = list.end;
  let kept = list.data;
  let out = goals.end;
  for (let at = kept; at < end; at += 4) {
    const address = load<u32>(at);
    const copy = inline.always(copyOf(address));
    const header = load<u32>(copy);
    const isDead = header & DEAD;
    store<u32>(copy, header | select<u32>(0, IS_GOAL, isDead));
    store<u32>(kept, address);
    kept += usize(!isDead) << 2;
    store<u32>(out, address);
    out += usize(!(header & (DEAD | IS_GOAL))) << 2;
  }
  addWork(4 + (list.size >> 1));
  list.size = kept - list.data;
  goals.size = out - goals.data;
}

/** Returns how many there are. */
export function collectGoals(lemma: u32): u32 {
  let lowest = u32.MAX_VALUE;
  for (let at = mapped.data; at < mapped.end; at += 4) lowest = min(lowest, load<u32>(at));
  updateOccurrences(lowest);
  goals.size = 0;
  goals.push<u32>(lemma);
  store<u32>(copyOf(lemma), load<u32>(copyOf(lemma)) | IS_GOAL);
  for (let at = mapped.data; at < mapped.end; at += 4) {
    const literal = load<u32>(at);
    const image = imageOf(literal);
    if (image === literal) continue;
    if (image !== TRUE) collectFrom(literal);
    if ((image ^ 1) !== TRUE) collectFrom(literal ^ 1);
    sendIfDue();
  }
  sortWords(goals);
  return u32(goals.size >> 2);
}

/** Sets the goals' headers aside in `scratch`. Until they are restored, each holds its index in place of its length. */
function indexGoals(noGroup: usize): void {
  groups.reserve(goals.size);
  for (let offset: usize = 0; offset < goals.size; offset += 4) {
    const copy = copyOf(load<u32>(goals.data + offset));
    store<u32>(scratch.data + offset, load<u32>(copy) & ~IS_GOAL);
    store<u32>(copy, ((offset >> 2) << FLAG_BITS) | IS_GOAL);
    store<usize>(groups.data + offset, noGroup);
  }
  addWork(goals.size);
}

/** A group for a clause that is no goal is passed over. */
function assignGroup(address: u32, group: usize, step: Step): void {
  const header = load<u32>(inline.always(copyOf(address)));
  if (!(header & IS_GOAL)) return;
  const place = groups.data + ((header >> FLAG_BITS) << 2);
  if (load<usize>(place) === step.end) store<usize>(place, group);
  else isUnusual = true;
}

/** The step's id names the lemma, and also the live clause that it is about to replace. */
function assignGroups(hint: usize, end: usize, step: Step, lemma: u32): void {
  addWork((end - hint) >> 2);
  for (; hint < end; hint += 8) {
    if (load<i64>(hint) >= 0) continue;
    const id = u64(-load<i64>(hint));
    const address = inline.always(findAddress(id));
    if (address) inline.always(assignGroup(address, hint, step));
    if (id === step.id) assignGroup(lemma, hint, step);
  }
}

function restoreHeaders(): void {
  for (let offset: usize = 0; offset < goals.size; offset += 4) {
    store<u32>(copyOf(load<u32>(goals.data + offset)), load<u32>(scratch.data + offset));
  }
}

/** Writes goals from this offset on, until a call is due or a group is long, and returns the offset of the next. */
function writeSomeGoals(offset: usize, end: usize): usize {
  let hint: usize;
  do {
    writePair(GOAL, load<u32>(goals.data + offset));
    charge(6 + (load<u32>(scratch.data + offset) >> FLAG_BITS));
    hint = load<usize>(groups.data + offset) + 8;
    if (inline.always(isInRun(hint, end))) hint = inline.always(writeSomeHints(hint, end));
    offset += 4;
  } while (offset < goals.size && !inline.always(isInRun(hint, end)) && !inline.always(isCallDue()));
  restOfGroup = hint;
  return offset;
}

/** `hint` is the step's first group, or its end. */
export function writeGoals(hint: usize, step: Step, lemma: u32): void {
  const end = step.end;
  indexGoals(end);
  for (; hint < end; sendIfDue()) {
    const stop = hint + min(end - hint, HINTS_AT_ONCE);
    assignGroups(hint, stop, step, lemma);
    hint = stop;
  }
  restoreHeaders();
  for (let offset: usize = 0; offset < goals.size; sendIfDue()) {
    offset = writeSomeGoals(offset, end);
    writeHints(restOfGroup, end);
  }
}
