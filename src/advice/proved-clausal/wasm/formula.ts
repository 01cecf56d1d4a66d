// Goes through a formula's clause words: once to learn its variables and its size, and once to have it assumed.
import { addWork } from "../../../trusted/clausal/wasm/work";
import { ENTRY_ASSUME } from "../wasm-codes";
import { addressAfter, copyOf, FIRST_ADDRESS, isLive, lengthOf, literalsOf, placeLemma } from "./arena";
import { addGiven, append, beginCall, charge, isCallDue, sendIfDue } from "./call";
import { noteEmptyClause, writeClause } from "./database";
import { lowIds } from "./ids";
import { loadWords } from "./lemma";
import { leaveOutKnownVariables } from "./occurrences";
import { FALSE, numberOf } from "./variables";

let storedCount: u32 = 0;
/** The address of the next clause to assume, or of a gap before it. */
let nextAddress: u32 = 0;

export function resetFormula(): void {
  storedCount = 0;
  nextAddress = FIRST_ADDRESS;
}

/** The address of the clause's 0. */
export function endOfClause(at: usize): usize {
  while (load<u32>(at)) at += 4;
  return at;
}

/** The loops over clauses return when a call is due, since a loop that can pause is slower. */
function storeSome(at: usize, end: usize): usize {
  do {
    const zero = inline.always(endOfClause(at));
    loadWords(at, zero);
    const address = placeLemma();
    if (zero === at) noteEmptyClause(address);
    storedCount++;
    at = zero + 4;
  } while (at < end && !inline.always(isCallDue()));
  return at;
}

export function storeClauses(at: usize, end: usize): void {
  for (; at < end; sendIfDue()) at = storeSome(at, end);
  leaveOutKnownVariables();
}

export function surveyClauses(at: usize, end: usize): void {
  for (; at < end; at += 4) {
    if (load<u32>(at)) numberOf(load<u32>(at) >> 1);
    addWork(3);
    sendIfDue();
  }
}

/** Has the host give the clause whose words are from `at` to `zero`. Returns the place for the number of each variable. */
function give(at: usize, zero: usize): usize {
  addGiven(((zero - at) >> 2) + 1);
  charge(4 + ((zero - at) >> 1));
  return inline.always(append(zero - at));
}

export function giveClause(at: usize, zero: usize): void {
  for (let out = give(at, zero); at < zero; at += 4, out += 4) store<u32>(out, numberOf(load<u32>(at) >> 1));
}

/** As `giveClause`. Unless it repeats a literal, its copy has the numbers in order, which saves looking them up. */
function giveStoredClause(at: usize, zero: usize, copy: usize): void {
  const size = zero - at;
  if (size > lengthOf(copy) << 2 || load<u32>(copy + size) === FALSE) {
    giveClause(at, zero);
    return;
  }
  const out = inline.always(give(at, zero));
  for (let offset: usize = 0; offset < size; offset += 4) {
    store<u32>(out + offset, load<u32>(literalsOf(copy) + offset) >> 1);
  }
}

function assumeSome(at: usize, end: usize): usize {
  do {
    while (!isLive(nextAddress)) nextAddress = addressAfter(nextAddress);
    const zero = inline.always(endOfClause(at));
    inline.always(writeClause(nextAddress, 0));
    inline.always(giveStoredClause(at, zero, copyOf(nextAddress)));
    lowIds.push<u32>(nextAddress);
    nextAddress = addressAfter(nextAddress);
    inline.always(addWork(6 + ((zero - at) >> 2)));
    at = zero + 4;
  } while (at < end && !inline.always(isCallDue()));
  return at;
}

/** The clauses lie in the arena in the order in which they were stored. */
export function assumeClauses(at: usize, end: usize): void {
  beginCall(ENTRY_ASSUME);
  lowIds.reserve((storedCount << 2) - lowIds.size);
  for (; at < end; sendIfDue()) at = assumeSome(at, end);
}
