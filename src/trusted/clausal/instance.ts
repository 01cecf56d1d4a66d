// What the WebAssembly modules for clausal proofs have in common: their imports, their faults, and copying their state.

import type { Budget } from "../budget.ts";
import { type Instance, instantiate } from "../webassembly/instance.ts";

/** Where an instance reports its memory and its work. Either call may throw, which stops it. */
export type Meter = Pick<Budget, "reserve" | "spend"> & Partial<Pick<Budget, "options">>;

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
export interface WasmSnapshot<Memory extends SharedArrayBuffer | Uint8Array = SharedArrayBuffer> {
  module: WebAssembly.Module;
  memory: Memory;
  globals: (number | bigint)[];
}

/** A view of its memory is valid until the instance next runs. */
export class WasmInstance<Exports> {
  readonly exports: Exports;
  readonly module: WebAssembly.Module;
  /** Where memories are reused, it moves to none of more bytes. */
  largestSpare = Infinity;
  readonly #budget: Meter;
  readonly #instance: Instance<Exports>;

  constructor(module: WebAssembly.Module, budget: Meter, warn: OnWarning = () => {}) {
    const host = {
      growTo: (bytes: number): boolean => this.#growTo(bytes),
      spend: (units: number): void => budget.spend(units),
      fail: (fault: number, hintAddress: number, subject: number): never => {
        throw new WasmFault(fault, hintAddress, subject);
      },
      warn,
    };
    this.module = module;
    this.#budget = budget;
    this.#instance = instantiate(module, host, budget);
    this.exports = this.#instance.exports;
    budget.reserve(this.size);
  }

  /** Of its memory, in bytes. */
  get size(): number {
    return this.#instance.size;
  }

  /** The state as it is, for `restore` on this thread, before this instance runs again. */
  get state(): WasmSnapshot<Uint8Array> {
    const globals = this.#instance.globals.map(({ value }) => value);
    return { module: this.module, memory: this.bytes(0, this.size), globals };
  }

  /** Copies the state. `spare`, the memory of an earlier snapshot, is reused if it has the right size. */
  snapshot(spare?: SharedArrayBuffer): WasmSnapshot {
    const { state } = this;
    const memory = spare?.byteLength === this.size ? spare : new SharedArrayBuffer(this.size);
    new Uint8Array(memory).set(state.memory);
    return { ...state, memory };
  }

  /** Takes on the state of another instance. */
  restore({ memory, globals }: WasmSnapshot<SharedArrayBuffer | Uint8Array>): void {
    if (!this.#growTo(memory.byteLength)) throw new RangeError("no memory is left for a copy of the clauses");
    this.bytes(0, this.size).set(memory instanceof Uint8Array ? memory : new Uint8Array(memory));
    for (const [index, global] of this.#instance.globals.entries()) global.value = globals[index];
  }

  /** It may not be used afterwards. */
  close(): void {
    this.#instance.close();
  }

  bytes(address: number, length: number): Uint8Array {
    return new Uint8Array(this.#instance.buffer, address >>> 0, length);
  }

  words(address: number, size: number): Int32Array {
    return new Int32Array(this.#instance.buffer, address >>> 0, size >>> 2);
  }

  /** Returns false if the runtime has no more to give. */
  #growTo(bytes: number): boolean {
    this.#budget.reserve(Math.max(0, bytes - this.size));
    try {
      this.#instance.growTo(bytes, this.largestSpare);
      return true;
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  }
}
