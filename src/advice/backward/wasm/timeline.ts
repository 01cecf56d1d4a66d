// The additions and deletions of a proof without hints, played forward once and then undone one by one. All along, the
// trail holds the top level: what the live clauses propagate by themselves.
import { isFalse, isTrue, negate, trail } from "../../../trusted/clausal/wasm/assignment";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { Clause, CORE, clauseAt, INACTIVE, isShortCut, LemmaStep, SPARE, stepOf } from "./clause";
import {
  backtrackTo,
  chooseWatches,
  clearWatches,
  leaveState,
  makeFalse,
  propagate,
  reasonOf,
  setReason,
  watch,
} from "./propagation";

/** Set in an event that is a deletion. */
const DELETION: usize = 1;

/** The addresses of the lemmas that are added, and of the clauses that are deleted. */
const events = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** False for a proof with hints: nothing is then watched, and there is no top level. */
export let searches = false;
let isGoingBackward = false;

export function setSearches(value: bool): void {
  searches = value;
}

/** Whether its reason is a unit of the formula or of the proof. */
function hasUnitReason(trueLiteral: u32): bool {
  const reason = changetype<Clause>(reasonOf(negate(trueLiteral)));
  return reason.size === 4 && !isShortCut(reason);
}

/** Makes a clause live. Returns the address of a clause that is then false at the top level, or 0. */
export function activate(clause: Clause, step: LemmaStep | null): usize {
  const address = changetype<usize>(clause);
  if (step) {
    events.push<usize>(address);
    step.topLevelBefore = trail.size;
  }
  if (clause.size === 0) return address;
  if (!searches) return 0;
  clause.state = SPARE;
  chooseWatches(clause);
  watch(clause);
  const first = load<u32>(clause.literals);
  if (isFalse(first)) return address;
  if (clause.size > 4 && !isFalse(load<u32>(clause.literals, 4))) return 0;
  if (!isTrue(first)) makeFalse(negate(first), address);
  else if (clause.size === 4 && !hasUnitReason(first)) {
    if (step) step.displacedReason = reasonOf(negate(first));
    setReason(negate(first), address);
  }
  return propagate(1);
}

/** As the forward check does, this ignores the deletion of a possible reason. Returns whether the clause is gone. */
export function deactivate(clause: Clause): bool {
  let open = 0;
  let forced: u32 = 0;
  for (let at = clause.literals; at < clause.end && open < 2; at += 4) {
    if (isFalse(load<u32>(at))) continue;
    forced = load<u32>(at);
    open++;
  }
  if (open === 1 && (clause.size === 4 || !hasUnitReason(forced))) return false;
  leaveState(clause, INACTIVE);
  events.push<usize>(changetype<usize>(clause) | DELETION);
  return true;
}

/** Deletes a short cut, and gives its literal the reason that it had before. */
export function withdraw(shortCut: Clause): void {
  replaceReason(shortCut, changetype<usize>(shortCut), stepOf(shortCut).displacedReason);
  shortCut.state = INACTIVE;
  events.push<usize>(changetype<usize>(shortCut) | DELETION);
}

function replaceReason(unit: Clause, old: usize, next: usize): void {
  const falseLiteral = negate(load<u32>(unit.literals));
  if (reasonOf(falseLiteral) === old) setReason(falseLiteral, next);
}

function revive(clause: Clause): void {
  clause.state = clause.lastUse ? CORE : SPARE;
  if (!isGoingBackward) return;
  chooseWatches(clause);
  watch(clause);
}

/** Call it when a lemma is first found to need the clause. */
export function moveToCore(clause: Clause): void {
  if (clause.state !== SPARE) return;
  leaveState(clause, CORE);
  if (isGoingBackward) watch(clause);
}

/** The lists of the forward pass hold watches of deleted clauses, which would count again once those are revived. */
function renewWatches(before: u32): void {
  isGoingBackward = true;
  clearWatches();
  for (let number: u32 = 1; number < before; number++) {
    if (clauseAt(number).state !== INACTIVE) revive(clauseAt(number));
  }
}

/** Goes back to just before the next lemma that is known to be needed. Returns its number, or 0 if there is none. */
export function rewindToNeeded(): u32 {
  while (events.size) {
    events.size -= 4;
    const event = load<usize>(events.end);
    const clause = changetype<Clause>(event & ~DELETION);
    addWork(20);
    if (event & DELETION) {
      if (isShortCut(clause)) replaceReason(clause, stepOf(clause).displacedReason, changetype<usize>(clause));
      revive(clause);
      continue;
    }
    const step = stepOf(clause);
    leaveState(clause, INACTIVE);
    backtrackTo(step.topLevelBefore);
    if (step.displacedReason) setReason(negate(load<u32>(clause.literals)), step.displacedReason);
    if (!clause.lastUse) continue;
    if (!isGoingBackward) renewWatches(clause.number);
    return clause.number;
  }
  return 0;
}
