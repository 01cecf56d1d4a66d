// Variables are numbered from 1 as they first appear, so that the checker's tables grow with how many are in use,
// however large their names, which are their numbers in the file. A literal is as in the checker: twice its number,
// plus one if it is negated.
import { HASH_TABLE_SIZE, HashTable } from "../../../trusted/clausal/wasm/hash-table";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";

export const TRUE: u32 = 0;
export const FALSE: u32 = 1;
const WORK_PER_VARIABLE = 40;

/** The number of each small name, or 0. */
const numbers = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** The numbers of the names that were too large for that table when they first appeared. */
const largeNames = changetype<HashTable>(memory.data(HASH_TABLE_SIZE, 16));
/** Every name, in no fixed order. */
export const names = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** Names below this are small. It follows the size of the input, and so does the table's. */
let smallLimit: u64 = 0;

export function resetVariables(): void {
  numbers.reset();
  largeNames.reset();
  names.reset();
  smallLimit = 1 << 12;
}

/** Announces the size of a formula or a model, whose names may then be as large. */
export function expectWords(count: u32): void {
  smallLimit += count;
}

/** One more than the highest number. */
export function variableLimit(): u32 {
  return u32(names.size >> 2) + 1;
}

function findOrCreate(name: u32): u32 {
  const isSmall = u64(name) < min<u64>(smallLimit, 1 << 27);
  let number = largeNames.count ? u32(largeNames.get(name)) : 0;
  if (!number) {
    number = variableLimit();
    names.push<u32>(name);
    smallLimit += 2;
    if (!isSmall) largeNames.add(name, number);
    addWork(WORK_PER_VARIABLE);
  }
  if (isSmall) {
    numbers.extendTo((name + 1) << 2);
    store<u32>(numbers.data + (name << 2), number);
  }
  addWork(10);
  return number;
}

/** A name that is new gets the next number. */
export function numberOf(name: u32): u32 {
  const number = name < numbers.size >> 2 ? load<u32>(numbers.data + (name << 2)) : 0;
  return number ? number : findOrCreate(name);
}

/** The literal for a clause word. */
export function fromWord(word: u32): u32 {
  return (inline.always(numberOf(word >> 1)) << 1) | (word & 1);
}

export function fromDimacs(literal: i32): u32 {
  return (inline.always(numberOf(abs(literal))) << 1) | (u32(literal) >> 31);
}
