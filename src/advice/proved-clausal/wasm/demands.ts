// The advice for clauses that the checker is asked to show: the empty clause, an output formula, or under a model the
// formula itself.
import { Step } from "../../../trusted/clausal/wasm/batch";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { ENTRY_ADVISE, ENTRY_DEMAND } from "../wasm-codes";
import { copyOf, lengthOf, placeLemma } from "./arena";
import { advice, append, beginCall, CLOSE, charge, sendIfDue, writePair } from "./call";
import { emptyClause, writeOpen } from "./database";
import { endOfClause, giveClause } from "./formula";
import { isInRun, workOfHints } from "./hints";
import { findAddress } from "./ids";
import { isOutgrown, makeRoom } from "./layout";
import { loadDimacs, pivot } from "./lemma";
import { fromWord, variableLimit } from "./variables";

/** `count address*` for each clause of the output formula. */
const keptHints = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** The offset there of the next clause's. */
let nextKept: usize = 0;
/** For each literal that the model makes true, the address of its unit; else 0. */
const units = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

export function resetDemands(): void {
  keptHints.reset();
  nextKept = 0;
  units.reset();
}

export function keepOutputHints(step: Step): void {
  const start = keptHints.size;
  keptHints.push<u32>(0);
  for (let hint = step.hints; isInRun(hint, step.end); hint += 8) keptHints.push<u32>(findAddress(load<u64>(hint)));
  store<u32>(keptHints.data + start, ((keptHints.size - start) >> 2) - 1);
  addWork(10 + keptHints.size - start);
}

function unitOf(literal: u32): u32 {
  return literal << 2 < units.size ? load<u32>(units.data + (literal << 2)) : 0;
}

/** Each value is RAT with no goal, unless the model also has its negation. */
export function deriveValues(at: usize, end: usize): void {
  beginCall(ENTRY_ADVISE);
  for (; at < end; at += 4) {
    sendIfDue();
    loadDimacs(at, at + 4);
    if (unitOf(pivot())) continue;
    const address = placeLemma();
    units.extendTo(variableLimit() << 3);
    store<u32>(units.data + (pivot() << 2), address);
    if (isOutgrown()) makeRoom();
    writeOpen(address, 0);
    writePair(CLOSE, pivot());
  }
}

/** Writes a list of one hint, or of none for address 0. */
function writeHint(address: u32): void {
  if (address) writePair(1, address);
  else advice.push<u32>(0);
  charge(workOfHints(1, 4));
}

function writeKeptHints(): void {
  const list = keptHints.data + nextKept;
  const count = load<u32>(list);
  const size = (count + 1) << 2;
  let literals: u64 = 0;
  for (let at = list + 4; at < list + size; at += 4) literals += load<u32>(at) ? lengthOf(copyOf(load<u32>(at))) : 0;
  memory.copy(append(size), list, size);
  charge(workOfHints(count, literals));
  addWork(size);
  nextKept += size;
}

/** The unit of a true literal of the clause, or 0. */
function satisfyingUnit(at: usize, zero: usize): u32 {
  let unit: u32 = 0;
  for (; at < zero && !unit; at += 4) unit = unitOf(fromWord(load<u32>(at)));
  return unit;
}

export function demandClauses(at: usize, end: usize, isModel: bool): void {
  beginCall(ENTRY_DEMAND);
  for (; at < end; sendIfDue()) {
    const zero = endOfClause(at);
    giveClause(at, zero);
    if (isModel) writeHint(satisfyingUnit(at, zero));
    else if (emptyClause || nextKept === keptHints.size) writeHint(emptyClause);
    else writeKeptHints();
    addWork(10 + zero - at);
    at = zero + 4;
  }
}
