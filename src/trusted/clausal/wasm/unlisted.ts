// The clauses that were added since the occurrence lists (occurrences.ts) were last brought up to date.
import { Clause } from "./clause";
import { VECTOR_SIZE, Vector } from "./vector";

/** Their ids. */
export const unlisted = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let built = false;
/** Bytes that may still be added before the lists are dropped. */
let bytesUntilDropped: i64 = 0;

export function areListsBuilt(): bool {
  return built;
}

export function resetUnlisted(): void {
  unlisted.reset();
  built = false;
}

/** The lists have just been built. They are dropped once more than `bytes` of clauses have been added. */
export function noteAdditionsUpTo(bytes: i64): void {
  bytesUntilDropped = bytes;
  built = true;
}

export function noteAddition(clause: Clause): void {
  if (!built) return;
  unlisted.push<u64>(clause.id);
  bytesUntilDropped -= 8 + clause.size;
  if (bytesUntilDropped < 0) built = false;
}
