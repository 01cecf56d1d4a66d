// Under the proved engine, a helper sends the steps that it has written for a block, with their hints, and the
// coordinator passes them on in place of its own. They fit there because ids do not depend on the thread: see
// `fixUnitIds`. The proved checker takes none of this on trust.

export interface FoundSteps {
  /** Of the block. */
  offset: number;
  batches: Int32Array<ArrayBuffer>[];
}

/** A helper's side. It holds no more than `maxMemory` bytes of steps, counting those that the coordinator has yet to use. */
export class StepOutbox {
  readonly #maxMemory: number;
  readonly #send: (found: FoundSteps) => void;
  #sent: { offset: number; size: number }[] = [];
  #room = 0;
  #size = 0;
  #batches: FoundSteps["batches"] = [];

  constructor(maxMemory: number, send: (found: FoundSteps) => void) {
    this.#maxMemory = maxMemory;
    this.#send = send;
  }

  /** `coordinator` is the offset of the block that the coordinator is at. */
  beginBlock(coordinator: number): void {
    this.#sent = this.#sent.filter(({ offset }) => offset >= coordinator);
    this.#room = this.#sent.reduce((room, { size }) => room - size, this.#maxMemory);
    this.#size = 0;
    this.#batches = [];
  }

  add(batch: Int32Array): void {
    this.#size += batch.byteLength;
    if (this.#size <= this.#room) this.#batches.push(batch.slice());
  }

  /** Sends the block's steps, if there was room for all of them. */
  endBlock(offset: number): void {
    if (this.#size > this.#room) return;
    this.#sent.push({ offset, size: this.#size });
    this.#send({ offset, batches: this.#batches });
  }
}
