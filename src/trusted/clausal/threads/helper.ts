// A thread that checks blocks of a proof ahead of its lead; see lead.ts.

import { BLOCK_SIZE } from "../wasm-codes.ts";
import { ClausalWasm, type Meter, type WasmSnapshot } from "../wasm-instance.ts";
import { Board } from "./board.ts";

/** A helper takes a block only while the lead has this many of its own to check first, so it is done in time. */
const HEAD_START = 3;

export interface HelperSetup {
  buffer: SharedArrayBuffer;
  number: number;
  maxMemory: number;
}

/** Only memory is limited here: the lead keeps the time, and stops its helpers. */
function meterFor(maxMemory: number): Meter {
  let reserved = 0;
  const reserve = (bytes: number): void => {
    reserved += bytes;
    if (reserved > maxMemory) throw new RangeError("the clauses have outgrown a helper's share of memory");
  };
  return { reserve, spend: () => {} };
}

/** Takes whole blocks only, and so never the proof's last. */
export class Helper {
  readonly #board: Board;
  readonly #kernel: ClausalWasm;
  #leftToLead: number[] = [];

  constructor({ buffer, maxMemory }: HelperSetup, module: WebAssembly.Module) {
    this.#board = new Board(buffer);
    this.#kernel = new ClausalWasm(module, meterFor(maxMemory), () => {});
  }

  /** At the start, and after falling behind. */
  join(image: WasmSnapshot): void {
    this.#kernel.restore(image);
    this.#leftToLead = [];
  }

  /**
   * Goes through one block, or waits up to `patience` ms for its bytes. Throws at a step that does not hold, which the
   * lead then finds for itself.
   */
  advance(patience: number): "going" | "behind" | "over" {
    const { exports } = this.#kernel;
    const offset = exports.blockOffset();
    if (!this.#board.reaches(offset + BLOCK_SIZE, patience)) return "going";
    const block = this.#board.read(offset, BLOCK_SIZE);
    if (!block) return "behind";
    const checks = this.#takes(offset);
    this.#kernel.bytes(exports.blockAddress(), BLOCK_SIZE).set(block);
    exports.scanBlock(BLOCK_SIZE, false, !checks);
    if (exports.syntaxError()) return "over";
    while (exports.checkSteps(-1));
    if (checks) this.#board.vouchFor(offset);
    return exports.hasDerivedEmptyClause() ? "over" : "going";
  }

  #takes(offset: number): boolean {
    const { lead } = this.#board;
    this.#leftToLead = this.#leftToLead.filter((each) => each >= lead && !this.#board.isClaimed(each));
    if (this.#leftToLead.length >= HEAD_START && this.#board.claim(offset)) return true;
    this.#leftToLead.push(offset);
    return false;
  }
}
