// Every WebAssembly module imports its memory, so that a host which runs many checks can supply one that it has already.

export const PAGE_BYTES = 65_536;
/** Enough for the static data of every module. The build sees to that. */
export const INITIAL_PAGES = 3;

/** The functions that a module imports. Any of them may throw, which stops the module. */
export type HostFunctions = Record<string, (...values: number[]) => unknown>;

/** A running module. Its memory starts as zeros, but for the module's static data. */
export interface Instance<Exports> {
  readonly exports: Exports;
  /** All the mutable ones: the build exports them. */
  readonly globals: WebAssembly.Global[];
  /** The value of the global that is exported under this name. */
  global(name: string): number;
  /** The bytes of memory that it may use. */
  readonly size: number;
  /** At least `size` bytes. Views of it are valid until `growTo` is next called, or a function that may call it. */
  readonly buffer: ArrayBuffer;
  /**
   * To a whole number of pages, which the caller has reserved. Throws a `RangeError` if the runtime refuses.
   * It takes no reused memory of more than `mostBytes`.
   */
  growTo(bytes: number, mostBytes?: number): void;
  /** Neither it nor a view of its memory may be used afterwards. */
  close(): void;
}

/** Makes the instances of one check, in place of `instantiate`'s own way. */
export interface InstanceSource {
  open<Exports>(module: WebAssembly.Module, host: HostFunctions, owner: object): Instance<Exports>;
  closeAllOf(owner: object): void;
}

export function link(module: WebAssembly.Module, host: HostFunctions, memory: WebAssembly.Memory): WebAssembly.Exports {
  return new WebAssembly.Instance(module, { host, env: { memory } }).exports;
}

export function globalsOf(exports: WebAssembly.Exports): WebAssembly.Global[] {
  return Object.values(exports).filter((each) => each instanceof WebAssembly.Global);
}

export function growMemory(memory: WebAssembly.Memory, bytes: number): void {
  const missing = bytes - memory.buffer.byteLength;
  if (missing > 0) memory.grow(missing / PAGE_BYTES);
}

/** With a new memory, which is left to the garbage collector. */
class FreshInstance<Exports> implements Instance<Exports> {
  readonly exports: Exports;
  readonly #memory = new WebAssembly.Memory({ initial: INITIAL_PAGES });

  constructor(module: WebAssembly.Module, host: HostFunctions) {
    this.exports = link(module, host, this.#memory) as Exports;
  }

  get globals(): WebAssembly.Global[] {
    return globalsOf(this.exports as WebAssembly.Exports);
  }

  global(name: string): number {
    return (this.exports as Record<string, WebAssembly.Global>)[name].value;
  }

  get size(): number {
    return this.buffer.byteLength;
  }

  get buffer(): ArrayBuffer {
    return this.#memory.buffer;
  }

  growTo(bytes: number): void {
    growMemory(this.#memory, bytes);
  }

  close(): void {}
}

/** The instance is closed at the latest when `owner` is. */
export function instantiate<Exports>(
  module: WebAssembly.Module,
  host: HostFunctions,
  owner: { options?: { memoryPool?: { instances?: InstanceSource } } },
): Instance<Exports> {
  return owner.options?.memoryPool?.instances?.open(module, host, owner) ?? new FreshInstance(module, host);
}
