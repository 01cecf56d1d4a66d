// Instances that run in spare memories. Only the memory is reused: each has new globals and new static data.
import type { HostFunctions, Instance, InstanceSource } from "./instance.ts";
import { globalsOf, growMemory, INITIAL_PAGES, link, PAGE_BYTES } from "./instance.ts";
import type { SpareMemories } from "./spare-memories.ts";

type WasmFunction = (...values: unknown[]) => unknown;

/** Any instance may have a memory of this size, however little of it it uses. */
const SMALL_MEMORY_BYTES = 4_500_000;

/** The largest spare memory that an instance may occupy when it needs this many bytes. */
export type LargestSpare = (neededBytes: number) => number;

/**
 * It starts in a small memory, since nobody knows yet how large it will become, and moves to a larger spare one when it
 * outgrows that. So a small check does not occupy the memory that a large one could have used.
 */
class ReusingInstance<Exports> implements Instance<Exports> {
  readonly exports: Exports;
  size = INITIAL_PAGES * PAGE_BYTES;
  /** The size of its memory, which may be more than it uses. */
  occupied: number;
  isToldToVacate = false;
  readonly #module: WebAssembly.Module;
  readonly #host: HostFunctions;
  readonly #source: ReusingInstances;
  /** Private, and gone once closed, so that nothing can run in a memory which has passed to another check. */
  #linked: { memory: WebAssembly.Memory; exports: WebAssembly.Exports } | undefined;
  #callsUnderWay = 0;
  #lastCall = "";
  #lastGrowth = 0;
  /** As last given to `growTo`. */
  #mostBytes = Infinity;
  /** The functions that have grown the memory. No caller keeps a view across one, so it may move after them. */
  readonly #growingCalls = new Set<string>();

  constructor(module: WebAssembly.Module, host: HostFunctions, source: ReusingInstances) {
    const memory = source.spares.takeOrCreate(SMALL_MEMORY_BYTES);
    const exports = link(module, host, memory);
    this.#module = module;
    this.#host = host;
    this.#source = source;
    this.#linked = { memory, exports };
    this.occupied = memory.buffer.byteLength;
    const names = Object.keys(exports).filter((name) => typeof exports[name] === "function");
    const entries = names.map((name) => [name, (...values: unknown[]) => this.#call(name, values)]);
    this.exports = Object.fromEntries(entries);
  }

  get globals(): WebAssembly.Global[] {
    return globalsOf(this.#current.exports);
  }

  global(name: string): number {
    return (this.#current.exports[name] as WebAssembly.Global).value;
  }

  get buffer(): ArrayBuffer {
    return this.#current.memory.buffer;
  }

  growTo(bytes: number, mostBytes = Infinity): void {
    this.#mostBytes = mostBytes;
    // A running function holds on to its instance, so a move waits until it has returned.
    if (this.#callsUnderWay > 0) this.#growingCalls.add(this.#lastCall);
    else this.#moveIfBetter(Math.max(this.size, bytes));
    growMemory(this.#current.memory, bytes);
    this.occupied = this.buffer.byteLength;
    this.#lastGrowth = Math.max(0, bytes - this.size);
    this.size += this.#lastGrowth;
  }

  close(): void {
    if (!this.#linked) return;
    const { memory } = this.#linked;
    this.#linked = undefined;
    this.#source.forget(this);
    if (this.#callsUnderWay === 0) this.#source.spares.put(memory);
  }

  get #current(): { memory: WebAssembly.Memory; exports: WebAssembly.Exports } {
    if (!this.#linked) throw new Error("a WebAssembly instance was used after it was closed");
    return this.#linked;
  }

  #call(name: string, values: unknown[]): unknown {
    const { exports } = this.#current;
    let result: unknown;
    this.#lastCall = name;
    this.#callsUnderWay++;
    try {
      result = (exports[name] as WasmFunction)(...values);
    } finally {
      this.#callsUnderWay--;
    }
    if (this.#callsUnderWay === 0 && this.#growingCalls.has(name)) {
      // It moves before its next step of growth, or each check would leave the same small memory a step larger.
      this.#moveIfBetter(this.size + this.#lastGrowth);
    }
    return result;
  }

  #moveIfBetter(neededBytes: number): void {
    const isTooSmall = this.occupied < neededBytes;
    if (!isTooSmall && !this.isToldToVacate) return;
    this.isToldToVacate = false;
    const { spares, largestSpare } = this.#source;
    const most = Math.min(this.#mostBytes, largestSpare(neededBytes));
    if (isTooSmall) {
      const spare = spares.take(neededBytes, most);
      if (spare) this.#moveTo(spare);
    } else if (this.occupied > Math.max(most, SMALL_MEMORY_BYTES) && this.#isBlankFrom(neededBytes)) {
      const memory = spares.takeOrCreate(most);
      growMemory(memory, neededBytes);
      this.#moveTo(memory);
    }
  }

  #isBlankFrom(address: number): boolean {
    const words = new Int32Array(this.buffer, address);
    for (let index = 0; index < words.length; index++) if (words[index] !== 0) return false;
    return true;
  }

  /** Sound because the memory and the globals are all of a module's state, and both memories are zeros past the copy. */
  #moveTo(memory: WebAssembly.Memory): void {
    const old = this.#current;
    const exports = link(this.#module, this.#host, memory);
    new Uint8Array(memory.buffer).set(new Uint8Array(old.memory.buffer).subarray(0, memory.buffer.byteLength));
    const values = globalsOf(old.exports).map(({ value }) => value);
    for (const [index, global] of globalsOf(exports).entries()) global.value = values[index];
    this.#linked = { memory, exports };
    this.occupied = memory.buffer.byteLength;
    this.#source.spares.put(old.memory);
  }
}

/** The instances of one check. */
export class ReusingInstances implements InstanceSource {
  readonly spares: SpareMemories;
  readonly largestSpare: LargestSpare;
  readonly #owners = new Map<ReusingInstance<unknown>, object>();

  constructor(spares: SpareMemories, largestSpare: LargestSpare) {
    this.spares = spares;
    this.largestSpare = largestSpare;
  }

  /** The bytes of their memories that they occupy and do not use. */
  get surplus(): number {
    let bytes = 0;
    for (const { occupied, size } of this.#owners.keys()) bytes += occupied - size;
    return bytes;
  }

  open<Exports>(module: WebAssembly.Module, host: HostFunctions, owner: object): Instance<Exports> {
    const instance = new ReusingInstance<Exports>(module, host, this);
    this.#owners.set(instance, owner);
    return instance;
  }

  /** Those in a larger memory than they may now occupy leave it to others, as soon as they can. */
  vacate(): void {
    for (const instance of this.#owners.keys()) instance.isToldToVacate = true;
  }

  closeAllOf(owner: object): void {
    for (const [instance, its] of this.#owners) if (its === owner) instance.close();
  }

  closeAll(): void {
    for (const instance of this.#owners.keys()) instance.close();
  }

  forget(instance: ReusingInstance<unknown>): void {
    this.#owners.delete(instance);
  }
}
