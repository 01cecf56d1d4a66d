// Finds the clauses that a conflict rests on, in an order in which each is a unit. A hint is a clause's address.
import { negate } from "../../../trusted/clausal/wasm/assignment";
import { literalTableSize } from "../../../trusted/clausal/wasm/variables";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { Clause } from "./clause";
import { offsetOf, reasonOf } from "./propagation";

/** Set in a hint that starts the group of a goal. */
export const GROUP: usize = 1;

// What is known of a false literal: it needs no further hint, or it needs none within the current group.
const EXPLAINED: u8 = 1;
const ASSUMED_BY_GOAL: u8 = 2;
/** Set in a literal on the stack once the literals that it rests on are above it. */
const EXPANDED: u32 = 1;

/** The hints before the first group, which all groups share, and the groups. */
export const leading = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
export const grouped = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
const flags = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** The literals whose flags hold for the whole lemma, and those whose flags hold for the current group. */
const flaggedForLemma = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
const flaggedForGroup = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
const stack = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** The size of the trail before any goal's assumptions. */
let shared: usize = 0;

function flagsOf(literal: u32): usize {
  return flags.data + (literal >> 3);
}

export function isExplained(falseLiteral: u32): bool {
  return (load<u8>(flagsOf(falseLiteral)) & EXPLAINED) !== 0;
}

/** Starts from no hints. The lemma's literals need none, since a checker assumes them false. */
export function beginHints(lemma: Clause, sharedSize: usize): void {
  flags.extendTo(literalTableSize(1));
  endGroup();
  for (let at = flaggedForLemma.data; at < flaggedForLemma.end; at += 4) store<u8>(flagsOf(load<u32>(at)), 0);
  flaggedForLemma.size = 0;
  leading.size = 0;
  grouped.size = 0;
  shared = sharedSize;
  for (let at = lemma.literals; at < lemma.end; at += 4) {
    store<u8>(flagsOf(load<u32>(at)), EXPLAINED);
    flaggedForLemma.push<u32>(load<u32>(at));
  }
}

export function noteAssumedByGoal(literal: u32): void {
  store<u8>(flagsOf(literal), load<u8>(flagsOf(literal)) | ASSUMED_BY_GOAL);
  flaggedForGroup.push<u32>(literal);
}

/** Call it before the goal's assumptions are undone. */
export function endGroup(): void {
  for (let at = flaggedForGroup.data; at < flaggedForGroup.end; at += 4) {
    const literal = load<u32>(at);
    store<u8>(flagsOf(literal), offsetOf(literal) < shared ? load<u8>(flagsOf(literal)) & EXPLAINED : 0);
  }
  flaggedForGroup.size = 0;
}

/** Stacks the clause's literals, other than `implied`, that have none of the flags in `known`. */
function stackLiterals(clause: Clause, implied: u32, known: u8): void {
  stack.reserve(clause.size);
  const table = flags.data;
  const end = clause.end;
  let top = stack.end;
  for (let at = clause.literals; at < end; at += 4) {
    const literal = load<u32>(at);
    store<u32>(top, literal);
    top += usize(i32(!(load<u8>(table + (literal >> 3)) & known)) & i32(literal !== implied)) << 2;
  }
  stack.size = top - stack.data;
}

function explainStacked(): void {
  let work: u64 = 0;
  while (stack.size) {
    const literal = load<u32>(stack.end - 4) & ~EXPANDED;
    const isShared = offsetOf(literal) < shared;
    if (load<u32>(stack.end - 4) & EXPANDED) {
      stack.size -= 4;
      (isShared ? leading : grouped).push<usize>(reasonOf(literal));
    } else if (isExplained(literal)) stack.size -= 4;
    else {
      store<u8>(flagsOf(literal), load<u8>(flagsOf(literal)) | EXPLAINED);
      (isShared ? flaggedForLemma : flaggedForGroup).push<u32>(literal);
      store<u32>(stack.end - 4, literal | EXPANDED);
      const reason = changetype<Clause>(reasonOf(literal));
      inline.always(stackLiterals(reason, negate(literal), isShared ? EXPLAINED : EXPLAINED | ASSUMED_BY_GOAL));
      work += 20 + (reason.size >> 1);
    }
  }
  addWork(work);
}

/** Adds to the leading hints those that make this literal false. */
export function explainLiteral(falseLiteral: u32): void {
  stack.push<u32>(falseLiteral);
  explainStacked();
}

/** Adds the hints that make the clause false, and then the clause: to the current group, or else to the leading hints. */
export function explainConflict(clause: usize, inGroup: bool): void {
  stackLiterals(changetype<Clause>(clause), 0, EXPLAINED | ASSUMED_BY_GOAL);
  explainStacked();
  (inGroup ? grouped : leading).push<usize>(clause);
}
