// Gives each block of a proof with hints to the proved checker before the fast checker gets it. Where the proved one
// has accepted a block, the fast one only applies its steps, so no hint is checked twice. It checks any other block in
// full, and so explains a fault as it does alone, even in a pipe.
import type { Budget } from "../../trusted/budget.ts";
import { BlockScanner } from "../../trusted/clausal/blocks.ts";
import type { FollowedProof, FollowingSupply } from "../../trusted/clausal/follower.ts";
import { StepCursor, StepKind } from "../../trusted/clausal/steps.ts";
import { BLOCK_SIZE, REPEAT_IS_UNKNOWN, REPEAT_IS_WITNESS } from "../../trusted/clausal/wasm-codes.ts";
import type { ClausalWasm } from "../../trusted/clausal/wasm-instance.ts";
import type { StepChecker } from "../../trusted/proved/clausal-advice.ts";

interface Block {
  offset: number;
  /** Without the unfinished token that it shares with the block before. */
  bytes: Uint8Array<ArrayBuffer>;
  /** Missing where the fast checker must check the block in any case. */
  isAccepted?: () => Promise<boolean>;
}

/** Whether its first literal comes again before its last, which may start a witness. */
function repeatsPivot(step: StepCursor): boolean {
  const pivot = step.literal(0);
  for (let index = step.literalCount - 2; index > 0; index--) if (step.literal(index) === pivot) return true;
  return false;
}

export class LookAhead implements FollowingSupply {
  readonly #budget: Budget;
  readonly #checker: StepChecker;
  readonly #proof: FollowedProof;
  readonly #wasm: ClausalWasm;
  readonly #scanner: BlockScanner;
  readonly #mostAhead: number;
  /** Scanned here, and not yet by the fast checker. */
  readonly #blocks: Block[] = [];
  readonly #spareBuffers: ArrayBuffer[] = [];
  /** Steps that wait for the fast checker to settle what a repeated pivot means. */
  readonly #heldBatches: Int32Array[] = [];
  /** The block that the fast checker has. */
  #current: Block | undefined;
  #isCurrentAccepted = false;
  #scannedUpTo: number;
  /** After the empty clause, or the start of a model, there is nothing more for the proved checker. */
  #hasPassedLastStep = false;
  /** An error is thrown only when the fast checker gets there, so that the first fault in the file is reported. */
  #end: { error?: unknown } | undefined;

  /** `wasm` serves only to scan. It stays `mostAhead` blocks ahead of the fast checker. */
  constructor(budget: Budget, checker: StepChecker, proof: FollowedProof, wasm: ClausalWasm, mostAhead: number) {
    this.#budget = budget;
    this.#checker = checker;
    this.#proof = proof;
    this.#wasm = wasm;
    this.#scanner = BlockScanner.open(wasm, budget, proof.supply, proof.reading);
    this.#scannedUpTo = wasm.exports.blockOffset();
    this.#mostAhead = mostAhead;
  }

  async read(): Promise<Uint8Array | undefined> {
    if (this.#proof.repeat() !== REPEAT_IS_UNKNOWN) await this.finish();
    while (!this.#end && this.#blocks.length <= this.#wantedAhead) await this.#scanBlock();
    const block = this.#blocks.shift();
    if (!block) {
      if (this.#end?.error) throw this.#end.error;
      return undefined;
    }
    if (this.#current) this.#spareBuffers.push(this.#current.bytes.buffer);
    this.#current = block;
    this.#isCurrentAccepted = (await block.isAccepted?.()) ?? false;
    return block.bytes;
  }

  enterBlock(offset: number): boolean {
    return this.#isCurrentAccepted && offset === this.#current?.offset;
  }

  async finish(): Promise<void> {
    for (let batch = this.#heldBatches.shift(); batch; batch = this.#heldBatches.shift()) {
      await this.#passOn(batch);
      this.#budget.release(batch.byteLength);
    }
  }

  get #wantedAhead(): number {
    return this.#hasPassedLastStep || this.#heldBatches.length > 0 ? 0 : this.#mostAhead;
  }

  async #scanBlock(): Promise<void> {
    const offset = this.#wasm.exports.blockOffset();
    try {
      if (!(await this.#scanner.next())) this.#end = {};
    } catch (error) {
      this.#end = { error };
    }
    if (this.#end) return;
    const bytes = this.#copyOf(this.#scanner.block.subarray(this.#scannedUpTo - offset));
    this.#scannedUpTo += bytes.length;
    const isAccepted = this.#hasPassedLastStep ? undefined : await this.#takeBatch(this.#wasm.batch);
    if (this.#wasm.exports.syntaxError()) this.#end = {};
    this.#blocks.push({ offset, bytes, isAccepted: this.#end ? undefined : isAccepted });
  }

  async #takeBatch(whole: Int32Array): Promise<Block["isAccepted"]> {
    const isUnsettled = this.#proof.repeat() === REPEAT_IS_UNKNOWN;
    let mustWait = this.#heldBatches.length > 0;
    const step = new StepCursor(whole);
    while (step.advance()) {
      this.#hasPassedLastStep ||= step.kind === StepKind.values;
      if (this.#hasPassedLastStep) break;
      if (step.kind === StepKind.deletion) continue;
      this.#hasPassedLastStep = step.literalCount === 0;
      mustWait ||= isUnsettled && repeatsPivot(step);
    }
    const batch = whole.subarray(0, step.at);
    if (!mustWait) return this.#passOn(batch);
    this.#budget.reserve(batch.byteLength);
    this.#heldBatches.push(batch.slice());
    return undefined;
  }

  #passOn(batch: Int32Array): Promise<Block["isAccepted"]> {
    return this.#checker.takeSteps(batch, this.#proof.repeat() === REPEAT_IS_WITNESS);
  }

  #copyOf(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
    if (this.#spareBuffers.length === 0) this.#budget.reserve(BLOCK_SIZE);
    const copy = new Uint8Array(this.#spareBuffers.pop() ?? new ArrayBuffer(BLOCK_SIZE), 0, bytes.length);
    copy.set(bytes);
    return copy;
  }
}
