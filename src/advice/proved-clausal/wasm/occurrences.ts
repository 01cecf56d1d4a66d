// For each literal, the addresses of the clauses that hold it. Only steps with a witness, RAT included, need them. So the
// lists are built at the first such step, brought up to date only at later ones, and dropped once rebuilding is cheaper.
// They leave out the formula's variables until a witness maps one, which definitions never do.
// Invariant: while they are built, each live clause is in `unlisted`, or is LISTED and in its literals' lists. The
// address of a LISTED clause is not reused until they are dropped, so an entry is either right or names a DEAD clause.
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";
import {
  addressAfter,
  arenaEnd,
  copyOf,
  DEAD,
  FIRST_ADDRESS,
  freeAddress,
  isLive,
  LISTED,
  lengthOf,
  literalsEndOf,
  literalsOf,
} from "./arena";
import { sendIfDue } from "./call";
import { variableLimit } from "./variables";

const LEAST_PATIENCE: u32 = 1 << 10;

/** From that of `firstLiteral` on. */
const lists = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
const unlisted = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** The addresses of the LISTED clauses that were deleted, and how many words they take. */
const withheld = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let withheldWords: u32 = 0;
let areBuilt = false;
let firstLiteral: u32 = 0;

export function resetOccurrences(): void {
  lists.reset();
  unlisted.reset();
  withheld.reset();
  withheldWords = 0;
  areBuilt = false;
  firstLiteral = 2;
}

/** Call it before the first step. */
export function leaveOutKnownVariables(): void {
  firstLiteral = variableLimit() << 1;
}

export function occurrencesOf(literal: u32): Vector {
  return changetype<Vector>(lists.data + (literal - firstLiteral) * VECTOR_SIZE);
}

function drop(): void {
  for (let at = withheld.data; at < withheld.end; at += 4) freeAddress(load<u32>(at), lengthOf(copyOf(load<u32>(at))));
  addWork(withheld.size);
  withheld.size = 0;
  withheldWords = 0;
  areBuilt = false;
}

/** A share of what a rebuild costs, in words. */
function patience(): u32 {
  return (arenaEnd >> 2) + u32(lists.size >> 4) + LEAST_PATIENCE;
}

export function noteAddition(address: u32): void {
  if (!areBuilt) return;
  unlisted.push<u32>(address);
  if (unlisted.size >> 2 > patience()) drop();
}

/** Frees the address of a deleted clause, now or once no list has it. */
export function releaseAddress(address: u32, length: u32): void {
  const copy = copyOf(address);
  if (!areBuilt || !(load<u32>(copy) & LISTED)) {
    inline.always(freeAddress(address, length));
    return;
  }
  store<u32>(copy, load<u32>(copy) | DEAD);
  withheld.push<u32>(address);
  withheldWords += 1 + length;
  if (withheldWords > patience()) drop();
}

function list(address: u32): void {
  const copy = copyOf(address);
  const end = literalsEndOf(copy);
  let flag: u32 = 0;
  for (let at = literalsOf(copy); at < end; at += 4) {
    if (load<u32>(at) < firstLiteral) continue;
    occurrencesOf(load<u32>(at)).push<u32>(address);
    flag = LISTED;
  }
  store<u32>(copy, (load<u32>(copy) & ~LISTED) | flag);
  addWork((end - copy) << (flag ? 1 : 0));
}

function build(): void {
  for (let at = lists.data; at < lists.end; at += VECTOR_SIZE) changetype<Vector>(at).size = 0;
  addWork(lists.size >> 4);
  for (let address = FIRST_ADDRESS; address < arenaEnd; address = addressAfter(address)) {
    if (isLive(address)) list(address);
    else addWork(2);
    sendIfDue();
  }
  areBuilt = true;
}

/** Call it before reading the list of this literal, or of any higher one. */
export function updateOccurrences(lowest: u32): void {
  if (lowest < firstLiteral) {
    drop();
    firstLiteral = 2;
  }
  lists.extendTo(((variableLimit() << 1) - firstLiteral) * VECTOR_SIZE);
  if (areBuilt) {
    for (let at = unlisted.data; at < unlisted.end; at += 4) {
      if (!(load<u32>(copyOf(load<u32>(at))) & (DEAD | LISTED))) list(load<u32>(at));
      sendIfDue();
    }
  } else build();
  unlisted.size = 0;
}
