// A thread that checks blocks of a proof ahead of the coordinator; coordinator.ts says why that is sound.

import { meterFor, WasmFault, type WasmSnapshot } from "../instance.ts";
import { BLOCK_SIZE, FAULT_UNKNOWN_REPEAT, WARNING_LATER_PIVOT } from "../wasm-codes.ts";
import { ClausalWasm } from "../wasm-instance.ts";
import { type FoundSteps, StepOutbox } from "./found-steps.ts";
import { SharedProof } from "./shared-proof.ts";

/**
 * A helper checks a block only if the coordinator has this many to check before it, so that the helper is done in time.
 */
const HEAD_START = 3;

export interface HelperSetup {
  buffer: SharedArrayBuffer;
  number: number;
  maxMemory: number;
  /** Whether the checker writes steps with hints, which the coordinator needs. */
  elaborates: boolean;
}

/** It reads only full blocks, so the end of the proof is always left to the coordinator. */
export class Helper {
  readonly #shared: SharedProof;
  readonly #wasm: ClausalWasm;
  readonly #outbox: StepOutbox | undefined;
  /** The offsets of blocks that this helper has passed without checking, and that nobody has checked or taken since. */
  #leftToCoordinator: number[] = [];
  /** Whether the block gives a warning that only its check finds. It is then left for the coordinator to check too. */
  #hasWarning = false;

  constructor(
    { buffer, maxMemory, elaborates }: HelperSetup,
    module: WebAssembly.Module,
    send: (found: FoundSteps) => void,
  ) {
    this.#outbox = elaborates ? new StepOutbox(maxMemory, send) : undefined;
    this.#shared = new SharedProof(buffer);
    this.#wasm = new ClausalWasm(module, meterFor(maxMemory), (warning) => {
      if (warning === WARNING_LATER_PIVOT) this.#hasWarning = true;
    });
  }

  /** Continues from the coordinator's state: at the start, and after falling behind. */
  restore(snapshot: WasmSnapshot): void {
    this.#wasm.restore(snapshot);
    this.#leftToCoordinator = [];
  }

  /**
   * Goes through one block, or waits up to `timeout` ms for its bytes. Returns "behind" if they have been overwritten,
   * so that a new snapshot is needed. Throws at a step that does not hold, which the coordinator then finds for itself.
   */
  advance(timeout: number): "going" | "behind" | "over" {
    const { exports } = this.#wasm;
    const offset = exports.blockOffset();
    if (!this.#shared.isWrittenUpTo(offset + BLOCK_SIZE, timeout)) return "going";
    const block = this.#shared.read(offset, BLOCK_SIZE);
    if (!block) return "behind";
    const checks = this.#triesToTake(offset);
    this.#wasm.bytes(exports.blockAddress(), BLOCK_SIZE).set(block);
    exports.scanBlock(BLOCK_SIZE, false, !checks);
    if (exports.syntaxError()) return "over";
    this.#hasWarning = false;
    const outbox = checks ? this.#outbox : undefined;
    outbox?.beginBlock(this.#shared.coordinator);
    try {
      for (let more = true; more; ) {
        more = Boolean(exports.checkSteps(-1));
        const written = this.#wasm.takeWritten();
        outbox?.add(written);
      }
    } catch (error) {
      // The coordinator settles what the repeat means, and a later snapshot tells.
      if (error instanceof WasmFault && error.fault === FAULT_UNKNOWN_REPEAT) return "behind";
      throw error;
    }
    if (exports.hasPutOffDeletion()) return "over";
    if (checks && !this.#hasWarning) {
      this.#shared.markChecked(offset);
      outbox?.endBlock(offset);
    }
    return exports.hasDerivedEmptyClause() ? "over" : "going";
  }

  #triesToTake(offset: number): boolean {
    const { coordinator } = this.#shared;
    this.#leftToCoordinator = this.#leftToCoordinator.filter(
      (each) => each >= coordinator && !this.#shared.isTaken(each),
    );
    if (this.#leftToCoordinator.length >= HEAD_START && this.#shared.take(offset)) return true;
    this.#leftToCoordinator.push(offset);
    return false;
  }
}
