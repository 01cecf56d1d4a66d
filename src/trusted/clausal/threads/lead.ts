// Shares one proof out among threads. The lead is the ordinary checker: it goes through every block in order, and
// alone reports a fault. Helpers run ahead of it on copies of its kernel, and check some blocks. Where one has
// vouched for a block, the lead only applies its additions and deletions. That is sound because the clauses live at a
// step follow from the steps before it, whoever checked those, and each of them has been checked or vouched for.
import type { Budget } from "../../budget.ts";
import type { Thread } from "../../host.ts";
import type { Input } from "../../input/input.ts";
import type { BlockSupply } from "../blocks.ts";
import { BLOCK_SIZE } from "../wasm-codes.ts";
import type { ClausalWasm } from "../wasm-instance.ts";
import { Board, MOST_HELPERS } from "./board.ts";
import type { HelperSetup } from "./helper.ts";

const READ_AHEAD = 24 * BLOCK_SIZE;
/** A proof with more live clauses than this is not worth holding several times over. */
const MOST_HELPER_MEMORY = 128_000_000;

export interface Crew {
  size: number;
  start(setup: HelperSetup): Thread;
}

export class Lead implements BlockSupply {
  readonly #board = new Board();
  readonly #kernel: ClausalWasm;
  readonly #budget: Budget;
  readonly #input: Input;
  readonly #helpers: Thread[];
  readonly #images: SharedArrayBuffer[] = [];
  readonly #share: number;
  readonly #start: number;
  #served: number;
  #written: number;
  #unwritten: Uint8Array | undefined = new Uint8Array();
  /** What reading ahead threw. It waits its turn, so that the first fault in the file is the one reported. */
  #trouble: { error: unknown } | undefined;
  #workAtLastImage = 0;

  /** `start` is the offset of the next byte that `input` gives. */
  constructor(kernel: ClausalWasm, budget: Budget, input: Input, start: number, crew: Crew) {
    this.#kernel = kernel;
    this.#budget = budget;
    this.#input = input;
    this.#start = this.#served = this.#written = start;
    const count = Math.min(crew.size, MOST_HELPERS);
    // Each helper has a kernel and an image. It ends when its clauses outgrow its share, and the lead goes on alone.
    this.#share = Math.min(MOST_HELPER_MEMORY, budget.limits.maxMemory / (2 * count + 1));
    const setup = { buffer: this.#board.buffer, maxMemory: this.#share };
    this.#helpers = Array.from({ length: count }, (_, number) => crew.start({ ...setup, number }));
  }

  async read(): Promise<Uint8Array | undefined> {
    await this.#readAhead();
    const length = Math.min(this.#written - this.#served, BLOCK_SIZE);
    if (length === 0) {
      this.assertReadable();
      return undefined;
    }
    const bytes = this.#board.read(this.#served, length);
    this.#served += length;
    return bytes;
  }

  reach(offset: number): boolean {
    this.#board.lead = offset;
    if (offset >= this.#start) this.#grantWishes();
    return this.#board.isVouchedFor(offset);
  }

  /** Throws what reading ahead met. */
  assertReadable(): void {
    if (this.#trouble) throw this.#trouble.error;
  }

  dismiss(): void {
    for (const helper of this.#helpers.splice(0)) helper.stop();
    this.#images.length = 0;
  }

  async #readAhead(): Promise<void> {
    try {
      while (this.#unwritten && this.#written - this.#served < READ_AHEAD) {
        const piece: Uint8Array = this.#unwritten.subarray(0, BLOCK_SIZE);
        if (piece.length > 0) this.#board.write(this.#written, piece);
        this.#written += piece.length;
        this.#unwritten = piece.length > 0 ? this.#unwritten.subarray(piece.length) : await this.#input.read();
      }
    } catch (error) {
      this.#trouble = { error };
      this.#unwritten = undefined;
    }
  }

  /** Copying a byte costs about a unit of work, so an image is made only once the proof has cost more than that. */
  #grantWishes(): void {
    const size = this.#kernel.exports.memory.buffer.byteLength;
    if (size > this.#share) this.dismiss();
    for (const [number, helper] of this.#helpers.entries()) {
      if (this.#budget.work - this.#workAtLastImage < 2 * size || !this.#board.takeWish(number)) continue;
      const image = this.#kernel.image(this.#images[number]);
      this.#images[number] = image.memory;
      this.#workAtLastImage = this.#budget.work;
      helper.send(image);
    }
  }
}
