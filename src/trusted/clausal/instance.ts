// What the WebAssembly modules for clausal proofs have in common: their imports, their faults, and copying their state.
import type { Budget } from "../budget.ts";

/** Where an instance reports its memory and its work. Either call may throw, which stops it. */
export type Meter = Pick<Budget, "reserve" | "spend">;

/** For a helper thread. Only memory is limited: the main thread watches the time, and stops its helpers. */
export function meterFor(maxMemory: number): Meter {
  let reserved = 0;
  const reserve = (bytes: number): void => {
    reserved += bytes;
    if (reserved > maxMemory) throw new RangeError("the clauses have outgrown a helper's share of memory");
  };
  return { reserve, spend: () => {} };
}

/** `subject` is a clause's id or a step's place. */
export type OnWarning = (warning: number, subject: number) => void;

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
export interface WasmSnapshot<Memory extends ArrayBufferLike = SharedArrayBuffer> {
  module: WebAssembly.Module;
  memory: Memory;
  globals: (number | bigint)[];
}

const PAGE_SIZE = 1 << 16;

/** A view of its memory is valid until the instance next runs. */
export class WasmInstance<Exports extends { memory: WebAssembly.Memory }> {
  readonly exports: Exports;
  readonly module: WebAssembly.Module;
  readonly #budget: Meter;

  constructor(module: WebAssembly.Module, budget: Meter, warn: OnWarning = () => {}) {
    const host = {
      reserve: (bytes: number): void => budget.reserve(bytes),
      spend: (units: number): void => budget.spend(units),
      fail: (fault: number, hintAddress: number, subject: number): never => {
        throw new WasmFault(fault, hintAddress, subject);
      },
      warn,
    };
    this.module = module;
    this.#budget = budget;
    this.exports = new WebAssembly.Instance(module, { host }).exports as unknown as Exports;
    budget.reserve(this.size);
  }

  /** Of its memory, in bytes. */
  get size(): number {
    return this.exports.memory.buffer.byteLength;
  }

  /** The state as it is, for `restore` on this thread, before this instance runs again. */
  get state(): WasmSnapshot<ArrayBuffer> {
    const globals = this.#globals.map(({ value }) => value);
    return { module: this.module, memory: this.exports.memory.buffer, globals };
  }

  /** Copies the state. `spare`, the memory of an earlier snapshot, is reused if it has the right size. */
  snapshot(spare?: SharedArrayBuffer): WasmSnapshot {
    const { state } = this;
    const memory = spare?.byteLength === this.size ? spare : new SharedArrayBuffer(this.size);
    new Uint8Array(memory).set(new Uint8Array(state.memory));
    return { ...state, memory };
  }

  /** Takes on the state of another instance. */
  restore(snapshot: WasmSnapshot<ArrayBufferLike>): void {
    const { memory } = this.exports;
    const missing = Math.max(0, snapshot.memory.byteLength - this.size);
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
}
