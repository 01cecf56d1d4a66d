// Finds the hints of a step, by going back from each conflict through the reasons, depth first. What follows from the
// lemma's negation alone is hinted once, before the first group, however many goals need it.
import { negate, trail } from "./assignment";
import { Clause } from "./clause";
import { writeHints } from "./elaboration";
import { lemma } from "./lemma";
import { reasonOf } from "./propagation";
import { fitUnits, unitIdOf } from "./top-level-units";
import { literalTableSize } from "./variables";
import { VECTOR_SIZE, Vector } from "./vector";
import { addWork } from "./work";

// Flags in the low bits of a pending literal, which are otherwise 0: its reason is the next hint, and where that goes.
const CITE_IN_LEADING: u32 = 1;
const CITE_IN_GROUP: u32 = 2;

/** The hints before the first group. */
const leading = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
const groups = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** A stack of false literals. */
const pending = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/**
 * For each variable: `explained` if it is assumed or the hints assign it, one more if the current goal has implied it
 * and the hints do not assign it yet, and else less.
 */
const stamps = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** Rises by two with each step. */
let explained: u32 = 0;

export function resetAnalysis(): void {
  leading.reset();
  groups.reset();
  pending.reset();
  stamps.reset();
  explained = 0;
}

function stampAddress(literal: u32): usize {
  return stamps.data + ((literal >> 4) << 2);
}

function stampAll(at: usize, end: usize, stamp: u32): void {
  for (; at < end; at += 4) store<u32>(stampAddress(load<u32>(at)), stamp);
}

/** Starts from no hints, with the current lemma assumed false. */
export function beginHints(): void {
  explained += 2;
  if (explained === 0) {
    stamps.size = 0;
    explained = 2;
  }
  stamps.extendTo(literalTableSize(2));
  fitUnits();
  leading.size = 0;
  groups.size = 0;
  stampAll(lemma.data, lemma.end, explained);
}

function pushUnexplained(clause: Clause): void {
  pending.reserve(clause.size);
  let out = pending.end;
  for (let at = clause.literals; at < clause.end; at += 4) {
    store<u32>(out, load<u32>(at));
    out += usize(load<u32>(stampAddress(load<u32>(at))) !== explained) << 2;
  }
  pending.size = out - pending.data;
  addWork(5 + (clause.size >> 2));
}

function explainPending(): void {
  while (pending.size) {
    pending.size -= 4;
    const entry = load<u32>(pending.end);
    const flags = entry & (CITE_IN_LEADING | CITE_IN_GROUP);
    if (flags) {
      (flags === CITE_IN_GROUP ? groups : leading).push<u64>(changetype<Clause>(reasonOf(entry ^ flags)).id);
      continue;
    }
    const stamp = load<u32>(stampAddress(entry));
    if (stamp === explained) continue;
    store<u32>(stampAddress(entry), explained);
    if (unitIdOf(entry)) leading.push<u64>(unitIdOf(entry));
    else {
      pending.push<u32>(entry | (stamp > explained ? CITE_IN_GROUP : CITE_IN_LEADING));
      pushUnexplained(changetype<Clause>(reasonOf(entry)));
    }
  }
}

function explainConflict(conflict: Clause, hints: Vector): void {
  pushUnexplained(conflict);
  explainPending();
  hints.push<u64>(conflict.id);
}

/** The lemma, which is no tautology, has a literal that is true at the top level, or else `conflict` is false. */
export function explainRup(trueLiteral: u32, conflict: usize): void {
  beginHints();
  if (trueLiteral) leading.push<u64>(unitIdOf(negate(trueLiteral)));
  else explainConflict(changetype<Clause>(conflict), leading);
}

/**
 * Adds a goal's group. Its image has a true literal, or else `conflict` is false. On the trail, the image's negation
 * starts at `shared`, and what that implies at `assumed`.
 */
export function explainGoal(id: u64, shared: usize, assumed: usize, trueLiteral: u32, conflict: usize): void {
  groups.push<i64>(-id);
  stampAll(trail.data + shared, trail.data + assumed, explained);
  stampAll(trail.data + assumed, trail.end, explained + 1);
  if (trueLiteral) {
    pending.push<u32>(negate(trueLiteral));
    explainPending();
  } else explainConflict(changetype<Clause>(conflict), groups);
  stampAll(trail.data + shared, trail.end, 0);
}

/** Moves the hints to the step that was begun last. */
export function writeFoundHints(): void {
  writeHints(leading);
  writeHints(groups);
  leading.size = 0;
  groups.size = 0;
}
