// Adds clauses to the checker's arena, and deletes them.
import { addWork } from "../../../trusted/clausal/wasm/work";
import { copyOf, FIRST_ADDRESS, lengthOf, literalsOf } from "./arena";
import { append, charge, DELETE, OPEN, writePair } from "./call";
import { unbindId, unboundLength } from "./ids";
import { releaseAddress } from "./occurrences";

/** The address of an empty clause, or 0. It is never deleted: once there is one, the formula is refuted. */
export let emptyClause: u32 = 0;
/** Nor are the clauses below this address. */
let keptEnd: u32 = 0;

export function resetDatabase(): void {
  emptyClause = 0;
  keptEnd = FIRST_ADDRESS;
}

export function noteEmptyClause(address: u32): void {
  emptyClause = address;
}

export function keepClausesBelow(address: u32): void {
  keptEnd = address;
}

/** Writes `address length goals literal*`, by which the checker stores a clause. */
export function writeClause(address: u32, goals: u32): void {
  const copy = copyOf(address);
  const length = lengthOf(copy);
  const out = inline.always(append(12 + (length << 2)));
  store<u32>(out, address);
  store<u32>(out, length, 4);
  store<u32>(out, goals, 8);
  for (let offset: usize = 0; offset < length << 2; offset += 16) {
    v128.store(out + offset, v128.load(literalsOf(copy) + offset), 12);
  }
  charge(12 + 2 * u64(length));
}

export function writeOpen(address: u32, goals: u32): void {
  store<u32>(inline.always(append(4)), OPEN);
  writeClause(address, goals);
}

/** Returns whether the id was live. */
export function deleteClause(id: u64): bool {
  const address = inline.always(unbindId(id));
  inline.always(addWork(10));
  if (address < keptEnd || address === emptyClause) return address !== 0;
  inline.always(writePair(DELETE, address));
  charge(6 + unboundLength);
  inline.always(releaseAddress(address, unboundLength));
  return true;
}
