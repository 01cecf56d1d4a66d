import { quote } from "../../text.ts";
import type { MemoryAccount } from "../memory-account.ts";
import { AT, isInName } from "./bytes.ts";
import { Names } from "./names.ts";
import type { Scanner } from "./scanner.ts";

/** Names for ids. A label may be given again, and outlives its constraint, since it may still bound a range. */
export class Labels {
  readonly #names: Names;
  readonly #memory: MemoryAccount;
  #ids = new Int32Array(0);

  constructor(memory: MemoryAccount) {
    this.#memory = memory;
    this.#names = new Names(memory);
  }

  /** Reads a label if one comes next, and returns its number, or 0. */
  accept(scanner: Scanner): number {
    if (scanner.peek() !== AT) return 0;
    if (!isInName(scanner.bytes[scanner.at + 1])) throw scanner.unexpected("a label's name after @");
    const label = scanner.name(this.#names);
    this.#ids = this.#memory.fit(this.#ids, label + 1);
    return label;
  }

  bind(label: number, id: number): void {
    this.#ids[label] = id;
  }

  /** The id of the label that lies from `start` to before `end`, or 0. */
  find(text: Uint8Array, start: number, end: number): number {
    const label = this.#names.find(text, start, end);
    return label === 0 ? 0 : this.#ids[label];
  }

  /** Reads the label that comes next, and returns its id. */
  resolve(scanner: Scanner): number {
    const start = scanner.at;
    const label = this.accept(scanner);
    const id = this.#ids[label];
    if (id === 0)
      throw scanner.fault("unknown-label", `no constraint has the label ${quote(this.#names.textOf(label))}`, start);
    return id;
  }
}
