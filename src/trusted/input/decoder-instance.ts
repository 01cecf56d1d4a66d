// The xz and zstd decoders allocate the window that a file's header declares, up to 128 MiB, before they have seen any
// data. Both fill it from its start. So the build replaces their allocator by this one (scripts/decoders.ts), which
// hands out the addresses at once, and provides memory for them only as the data comes.
import type { Budget } from "../budget.ts";
import { INITIAL_PAGES, type Instance, instantiate, PAGE_BYTES } from "../webassembly/instance.ts";
import { Reservation } from "./reservation.ts";

const ALIGNMENT = 16;
/** The memory grows in steps of this share of its size, since each costs time. */
const STEP_SHARE = 1 / 8;
const LARGEST_STEP = 1 << 21;

const roundUp = (bytes: number, unit: number): number => Math.ceil(bytes / unit) * unit;

/**
 * The window is the last block that a decoder allocates. If it ever went further into that than is provided for,
 * it would trap, or use memory that is its own but not counted. So no mistake here can change what a file decodes to.
 */
export class DecoderInstance<Exports> {
  readonly exports: Exports;
  readonly #instance: Instance<Exports>;
  readonly #reservation: Reservation;
  readonly #bytesAhead: number;
  #lastBlock = INITIAL_PAGES * PAGE_BYTES;
  /** The end of the last block. */
  #top = this.#lastBlock;
  /** The output since the last block was allocated. */
  #produced = 0;

  /** `bytesAhead` is how far one call may go into the window beyond the output so far. */
  constructor(module: WebAssembly.Module, budget: Budget, bytesAhead: number) {
    const host = {
      malloc: (size: number): number => this.allocate(size >>> 0),
      // Only a window is ever freed, to make way for one of another size.
      free: (block: number): void => {
        if (block === this.#lastBlock) this.#top = block;
      },
    };
    this.#bytesAhead = bytesAhead;
    this.#reservation = new Reservation(budget);
    this.#reservation.growTo(this.#top);
    this.#instance = instantiate(module, host, budget);
    this.exports = this.#instance.exports;
  }

  /** Views of it are valid until the decoder next runs, or `provideFor` does. */
  get buffer(): ArrayBuffer {
    return this.#instance.buffer;
  }

  allocate(size: number): number {
    this.#lastBlock = this.#top;
    this.#top += roundUp(size, ALIGNMENT);
    this.#produced = 0;
    this.provideFor(0);
    return this.#lastBlock;
  }

  /** Call after each call of the decoder, with the length of its output. */
  provideFor(outputLength: number): void {
    this.#produced += outputLength;
    const needed = Math.min(this.#top, this.#lastBlock + this.#produced + this.#bytesAhead);
    const { size } = this.#instance;
    const bytes =
      needed <= size
        ? size
        : roundUp(Math.min(this.#top, Math.max(needed, size + Math.min(size * STEP_SHARE, LARGEST_STEP))), PAGE_BYTES);
    this.#reservation.growTo(bytes);
    this.#instance.growTo(bytes, 2 * this.#top);
  }

  close(): void {
    this.#instance.close();
    this.#reservation.release();
  }
}
