import { CORE } from "../database/record.ts";
import { Table } from "../database/table.ts";
import type { Formula } from "../formula.ts";
import { SEMICOLON } from "../syntax/bytes.ts";
import type { Expressions } from "../syntax/expressions.ts";
import type { Scanner } from "../syntax/scanner.ts";
import { Arena } from "./arena.ts";
import {
  CALCULATED,
  OUT_OF_ROOM,
  RESULT_BITS,
  RESULT_DEGREE,
  RESULT_END,
  RESULT_NEWLINES,
  RESULT_SIZE,
  RESULT_TOTAL,
  RESULT_WORDS,
  WORDS_PER_TERM,
} from "./codes.ts";

/** What src/kernel/pseudo-boolean/index.ts exports. */
interface KernelExports {
  memory: WebAssembly.Memory;
  configure(isEndedBySemicolon: boolean, mostDigits: number): void;
  placeTables(result: number, text: number, buckets: number, records: number): void;
  placeSums(topmost: number, stack: number, stackWords: number): void;
  calculate(offset: number, ref: number, flags: number, nextId: number, bucketMask: number): number;
}

/** Enough for any id. */
const MOST_DIGITS = 10;
const FEWEST_TERMS = 512;
const BYTES_COPIED_AT_ONCE = 1 << 15;

/** Has the kernel calculate `pol` steps over a formula's database, whose store and ids move into the kernel's memory. */
export class Calculator {
  readonly #formula: Formula;
  readonly #scanner: Scanner;
  readonly #exports: KernelExports;
  readonly #result: Table;
  readonly #topmost: Table;
  readonly #stack: Table;
  /** A copy of some of the scanner's statements, from `#textStart` to before `#textEnd`. */
  readonly #text: Table;
  #textStart = 0;
  #textEnd = 0;
  #textEdition = -1;

  constructor(module: WebAssembly.Module, formula: Formula, scanner: Scanner, expressions: Expressions) {
    const { database, variables, labels } = formula;
    const { memory, ids, store } = database;
    const host = {
      spend: (units: number): void => memory.budget.spend(units),
      variableNamed: (start: number, end: number): number => {
        const variable = variables.find(scanner.bytes, this.#textStart + start, this.#textStart + end);
        return variable !== 0 && (expressions.allowsAuxiliaries || !variables.isAuxiliary(variable)) ? variable : 0;
      },
      idLabelled: (start: number, end: number): number =>
        labels.find(scanner.bytes, this.#textStart + start, this.#textStart + end),
    };
    const exports = new WebAssembly.Instance(module, { host }).exports as unknown as KernelExports;
    exports.configure(scanner.layout.terminator === SEMICOLON, Math.min(MOST_DIGITS, memory.budget.limits.maxDigits));
    this.#formula = formula;
    this.#scanner = scanner;
    this.#exports = exports;
    this.#result = new Table(memory);
    this.#topmost = new Table(memory);
    this.#stack = new Table(memory);
    this.#text = new Table(memory);
    this.#result.fit(RESULT_WORDS);
    this.#stack.fit(WORDS_PER_TERM * FEWEST_TERMS);
    new Arena(exports.memory, memory, [this.#result, this.#topmost, this.#stack, this.#text, ids, store], () => {
      const at = (table: Table): number => table.words.byteOffset;
      exports.placeTables(at(this.#result), at(this.#text), at(ids), at(store));
      exports.placeSums(at(this.#topmost), at(this.#stack), this.#stack.words.length);
    });
  }

  /** Reads a step's operations, and stages their result in the store. False, with nothing read, if the kernel declines. */
  stage(coreOnly: boolean): boolean {
    const { database, variables } = this.#formula;
    const { store, ids } = database;
    const scanner = this.#scanner;
    const stack = this.#stack;
    if (this.#textEdition !== scanner.edition || scanner.at >= this.#textEnd) this.#copyText();
    this.#topmost.fit(variables.count + 1);
    for (;;) {
      const ref = store.reserve(Math.min(variables.count, stack.words.length));
      const offset = scanner.at - this.#textStart;
      const outcome = this.#exports.calculate(offset, ref, coreOnly ? CORE : 0, database.nextId, ids.mask);
      if (outcome === CALCULATED) break;
      if (outcome !== OUT_OF_ROOM) return false;
      stack.fit(2 * stack.words.length);
    }
    const result = this.#result.words;
    const { budget } = store.memory;
    if (result[RESULT_SIZE] > budget.limits.maxStepLength) throw budget.exceeded("maxStepLength");
    store.writeHeader(result[RESULT_SIZE], result[RESULT_TOTAL], result[RESULT_BITS], result[RESULT_DEGREE]);
    scanner.at = this.#textStart + result[RESULT_END];
    scanner.line += result[RESULT_NEWLINES];
    return true;
  }

  #copyText(): void {
    const { bytes, at, limit, layout, edition } = this.#scanner;
    const rest = bytes.subarray(at, limit);
    const length = rest.indexOf(layout.terminator, BYTES_COPIED_AT_ONCE) + 1 || rest.length;
    this.#text.fit((length >> 2) + 1);
    const { buffer, byteOffset } = this.#text.words;
    const text = new Uint8Array(buffer, byteOffset, length + 1);
    text.set(rest.subarray(0, length));
    text[length] = 0;
    this.#textStart = at;
    this.#textEnd = at + length;
    this.#textEdition = edition;
  }
}
