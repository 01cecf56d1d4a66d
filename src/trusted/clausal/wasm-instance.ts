import type { Budget } from "../budget.ts";

/** Where an instance reports its memory and its work. Either call may throw, which stops it. */
export type Meter = Pick<Budget, "reserve" | "spend">;

/** What src/trusted/clausal/wasm/index.ts exports. Addresses and sizes come back signed; flags come back as 0 or 1. */
export interface ClausalExports {
  memory: WebAssembly.Memory;
  reset(mostVariables: number): void;

  beginScan(grammar: number, encoding: number, longestStep: number, line: number, offset: number): void;
  blockAddress(): number;
  scanBlock(length: number, isLast: boolean, skipsChecks: boolean): number;
  supplyBatch(size: number): number;
  syntaxError(): number;
  syntaxErrorIndex(): number;
  blockOffset(): number;
  currentLine(): number;
  openStepPlace(): number;
  declaredVariables(): number;
  declaredClauses(): number;
  clausesRead(): number;

  beginProof(grammar: number, withHints: boolean): void;
  checkSteps(mostSteps: number): number;
  checkedSize(): number;
  stepsChecked(): number;
  formulaClauses(): number;
  hasDerivedEmptyClause(): number;
  isRefuted(): number;
  firstUnsatisfiedClause(): number;
  hasSeenValues(): number;
  hasSeenWitness(): number;

  clauseWithId(id: number): number;
  clauseLength(clause: number): number;
  clauseLiteral(clause: number, index: number): number;
  variableValue(variable: number): number;
  liveClauses(): number;
  batchAddress(): number;
  batchSize(): number;
  elaboratedAddress(): number;
  takeElaborated(): number;
}

/** Thrown from inside the WebAssembly, whose state stays as it was at the fault, so that the fault can be explained. */
export class WasmFault extends Error {
  readonly fault: number;
  /** The address of the hint that is at fault, or 0. */
  readonly hintAddress: number;
  /** A clause's id or a literal. */
  readonly subject: number;

  constructor(fault: number, hintAddress: number, subject: number) {
    super(`WebAssembly fault ${fault}`);
    this.fault = fault;
    this.hintAddress = hintAddress >>> 0;
    this.subject = subject;
  }
}

/** All the state of an instance, in a form that can go to another thread. */
export interface WasmSnapshot {
  module: WebAssembly.Module;
  memory: SharedArrayBuffer;
  globals: (number | bigint)[];
}

const PAGE_SIZE = 1 << 16;

/** One instance of the clausal checker's WebAssembly. A view of its memory is valid until the instance next runs. */
export class ClausalWasm {
  readonly exports: ClausalExports;
  readonly #module: WebAssembly.Module;
  readonly #budget: Meter;

  constructor(module: WebAssembly.Module, budget: Meter, deletedAbsent: (id: number) => void) {
    const host = {
      reserve: (bytes: number): void => budget.reserve(bytes),
      spend: (units: number): void => budget.spend(units),
      fail: (fault: number, hintAddress: number, subject: number): never => {
        throw new WasmFault(fault, hintAddress, subject);
      },
      deletedAbsent,
    };
    this.#module = module;
    this.#budget = budget;
    this.exports = new WebAssembly.Instance(module, { host }).exports as unknown as ClausalExports;
    budget.reserve(this.exports.memory.buffer.byteLength);
  }

  /** Copies the state. `spare`, the memory of an earlier snapshot, is reused if it has the right size. */
  snapshot(spare?: SharedArrayBuffer): WasmSnapshot {
    const { buffer } = this.exports.memory;
    const memory = spare?.byteLength === buffer.byteLength ? spare : new SharedArrayBuffer(buffer.byteLength);
    new Uint8Array(memory).set(new Uint8Array(buffer));
    return { module: this.#module, memory, globals: this.#globals.map(({ value }) => value) };
  }

  /** Takes on the state of another instance. */
  restore(snapshot: WasmSnapshot): void {
    const { memory } = this.exports;
    const missing = Math.max(0, snapshot.memory.byteLength - memory.buffer.byteLength);
    this.#budget.reserve(missing);
    memory.grow(missing / PAGE_SIZE);
    new Uint8Array(memory.buffer).set(new Uint8Array(snapshot.memory));
    for (const [index, global] of this.#globals.entries()) global.value = snapshot.globals[index];
  }

  /** The build exports every mutable global, so that a snapshot is complete. */
  get #globals(): WebAssembly.Global[] {
    return Object.values(this.exports).filter((each) => each instanceof WebAssembly.Global);
  }

  bytes(address: number, length: number): Uint8Array {
    return new Uint8Array(this.exports.memory.buffer, address >>> 0, length);
  }

  words(address: number, size: number): Int32Array {
    return new Int32Array(this.exports.memory.buffer, address >>> 0, size >>> 2);
  }

  /** The steps last scanned or supplied. */
  get batch(): Int32Array {
    return this.words(this.exports.batchAddress(), this.exports.batchSize());
  }

  /** The literals of a live clause, each once. */
  clause(id: number): Int32Array {
    const { clauseWithId, clauseLength, clauseLiteral } = this.exports;
    const address = clauseWithId(id);
    const literals = new Int32Array(address ? clauseLength(address) : 0);
    for (let index = 0; index < literals.length; index++) literals[index] = clauseLiteral(address, index);
    return literals;
  }

  /** 1 if the literal is true, -1 if it is false, else 0. */
  valueOf(literal: number): number {
    return Math.sign(literal) * this.exports.variableValue(Math.abs(literal));
  }
}
