// The sizes of the checker's arena and of its tables, and the names of its variables.
import { fail } from "../../../trusted/clausal/wasm/host";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { FAULT_ADDRESS_SPACE } from "../../../trusted/clausal/wasm-codes";
import { ENTRY_ADVISE, ENTRY_ARRANGE, ENTRY_NAME } from "../wasm-codes";
import { ADDRESS_LIMIT, arenaEnd } from "./arena";
import { beginCall, charge, sendIfDue, writePair } from "./call";
import { sortWords } from "./sort";
import { names, numberOf, variableLimit } from "./variables";

const WORDS_PER_VARIABLE: u32 = 7;
const LEAST_SPARE_WORDS: u64 = 512;
/** What is left of the checker's memory for its inbox. */
const INBOX_WORDS: u64 = 1 << 24;

export let arenaSize: u32 = 0;
let tableSize: u32 = 0;

export function resetLayout(): void {
  arenaSize = 0;
  tableSize = 0;
}

/** The word at which the checker's inbox starts. */
export function inboxAddress(): u32 {
  return arenaSize + WORDS_PER_VARIABLE * tableSize;
}

/**
 * Arranging takes time in proportion to the arena and the tables together. So whichever is too small grows by a share
 * of both: 1 in 2^shift.
 */
function arrange(shift: u64): void {
  const arena = u64(max(arenaSize, arenaEnd));
  const variables = u64(max(tableSize, variableLimit()));
  const needed = arena + WORDS_PER_VARIABLE * variables;
  if (needed + INBOX_WORDS >= ADDRESS_LIMIT) fail(FAULT_ADDRESS_SPACE, 0, 0);
  const spare = min((needed >> shift) + LEAST_SPARE_WORDS, (ADDRESS_LIMIT - INBOX_WORDS - needed) >> 1);
  beginCall(ENTRY_ARRANGE);
  if (arena > arenaSize) arenaSize = u32(arena + spare);
  if (variables > tableSize) tableSize = u32(variables + spare / WORDS_PER_VARIABLE);
  writePair(arenaSize, tableSize);
  charge(inboxAddress() >> 1);
}

export function isOutgrown(): bool {
  return arenaEnd > arenaSize || variableLimit() > tableSize;
}

/** Call it between steps, if `isOutgrown`. */
export function makeRoom(): void {
  arrange(3);
  beginCall(ENTRY_ADVISE);
}

/** The checker takes names only in rising order, so it is first made to forget those that it has. */
export function nameVariables(): void {
  // Little is spared here, since a proof may need no more room than its deletions make.
  arrange(6);
  beginCall(ENTRY_NAME);
  sortWords(names);
  for (let at = names.data; at < names.end; at += 4) {
    writePair(numberOf(load<u32>(at)), load<u32>(at));
    charge(4);
    addWork(4);
    sendIfDue();
  }
}
