// Gives each block of a proof with hints to the proved checker before the fast checker gets it. Where the proved one
// has accepted a block, the fast one only applies its steps, so no hint is checked twice. It checks any other block in
// full, and so explains a fault as it does alone, even in a pipe. Where the proof can be read again, the fast checker
// does not even start until a block needs it.
import { BlockScanner } from "../../trusted/clausal/blocks.ts";
import type { FollowedProof, FollowingSupply } from "../../trusted/clausal/follower.ts";
import { BLOCK_SIZE, GRAMMAR_LRAT, REPEAT_IS_UNKNOWN, REPEAT_IS_WITNESS } from "../../trusted/clausal/wasm-codes.ts";
import type { ClausalWasm } from "../../trusted/clausal/wasm-instance.ts";
import type { StepChecker } from "../../trusted/proved/clausal-advice.ts";
import type { Run } from "../../trusted/run.ts";
import type { Scope } from "../../trusted/scope.ts";
import { readAgain } from "./second-reading.ts";
import { survey } from "./survey.ts";

interface Block {
  offset: number;
  /** Without the unfinished token that it shares with the block before. */
  bytes: Uint8Array<ArrayBuffer>;
  /** Missing where the fast checker must check the block in any case. */
  isAccepted?: () => Promise<boolean>;
  /** The counts at its end. Missing if the fast checker might warn of it, stop at a limit, or find a witness in it. */
  plain?: { steps: number; liveClauses: number; hasEmptyClause: boolean };
}

export class LookAhead implements FollowingSupply {
  readonly #run: Run;
  readonly #scope: Scope;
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
  #steps = 0;
  /** The blocks that were passed without the fast checker: the offset of the last, and their bytes once more. */
  #lastPassed = -1;
  #passed: AsyncGenerator<Uint8Array, undefined> | undefined;
  /** After the empty clause, or the start of a model, there is nothing more for the proved checker. */
  #hasPassedLastStep = false;
  /** An error is thrown only when the fast checker gets there, so that the first fault in the file is reported. */
  #end: { error?: unknown } | undefined;

  /** `wasm` serves only to scan. It stays `mostAhead` blocks ahead of the fast checker. */
  constructor(
    run: Run,
    scope: Scope,
    checker: StepChecker,
    proof: FollowedProof,
    wasm: ClausalWasm,
    mostAhead: number,
  ) {
    this.#run = run;
    this.#scope = scope;
    this.#checker = checker;
    this.#proof = proof;
    this.#wasm = wasm;
    this.#scanner = BlockScanner.open(wasm, scope, proof.supply, proof.reading);
    this.#scannedUpTo = wasm.exports.blockOffset();
    this.#mostAhead = mostAhead;
  }

  async refuteAlone(onCount: (steps: number) => void): Promise<boolean> {
    const { again, reading } = this.#proof;
    if (!again || reading.grammar !== GRAMMAR_LRAT) return false;
    const start = this.#scannedUpTo;
    let end = start;
    for (await this.#scanAhead(); this.#blocks.length > 0; await this.#scanAhead()) {
      const [{ offset, bytes, isAccepted, plain }] = this.#blocks;
      if (!plain || !(await isAccepted?.())) break;
      onCount(plain.steps);
      this.#run.liveConstraints = plain.liveClauses;
      if (plain.hasEmptyClause) return true;
      this.#blocks.shift();
      this.#spareBuffers.push(bytes.buffer);
      this.#lastPassed = offset;
      end += bytes.length;
    }
    if (end > start) this.#passed = readAgain(this.#scope, again, start, end);
    return false;
  }

  async read(): Promise<Uint8Array | undefined> {
    const passed = this.#passed && (await this.#passed.next()).value;
    if (passed) return passed;
    this.#passed = undefined;
    if (this.#proof.repeat() !== REPEAT_IS_UNKNOWN) await this.finish();
    await this.#scanAhead();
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
    return offset <= this.#lastPassed || (this.#isCurrentAccepted && offset === this.#current?.offset);
  }

  async finish(): Promise<void> {
    for (let batch = this.#heldBatches.shift(); batch; batch = this.#heldBatches.shift()) {
      await this.#passOn(batch);
      this.#scope.release(batch.byteLength);
    }
  }

  get #wantedAhead(): number {
    return this.#hasPassedLastStep || this.#heldBatches.length > 0 ? 0 : this.#mostAhead;
  }

  async #scanAhead(): Promise<void> {
    while (!this.#end && this.#blocks.length <= this.#wantedAhead) await this.#scanBlock();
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
    const taken = this.#hasPassedLastStep ? undefined : await this.#takeBatch(this.#wasm.batch);
    if (this.#wasm.exports.syntaxError()) this.#end = {};
    this.#blocks.push({ offset, bytes, ...(!this.#end && taken) });
  }

  async #takeBatch(whole: Int32Array): Promise<Pick<Block, "isAccepted" | "plain"> | undefined> {
    const { length, additions, hasRepeat, last } = survey(whole);
    const batch = whole.subarray(0, length);
    this.#steps += additions;
    this.#hasPassedLastStep = last !== undefined;
    if (this.#heldBatches.length > 0 || (hasRepeat && this.#proof.repeat() === REPEAT_IS_UNKNOWN)) {
      this.#scope.reserve(batch.byteLength);
      this.#heldBatches.push(batch.slice());
      return undefined;
    }
    const isAccepted = await this.#passOn(batch);
    const { counts } = this.#checker;
    if (!counts || hasRepeat || last === "model") return { isAccepted };
    const { variables, liveClauses, absentDeletions } = counts;
    if (absentDeletions > 0 || variables > this.#scope.limits.maxVariables) return { isAccepted };
    return { isAccepted, plain: { steps: this.#steps, liveClauses, hasEmptyClause: last !== undefined } };
  }

  #passOn(batch: Int32Array): Promise<Block["isAccepted"]> {
    return this.#checker.takeSteps(batch, this.#proof.repeat() === REPEAT_IS_WITNESS);
  }

  #copyOf(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
    if (this.#spareBuffers.length === 0) this.#scope.reserve(BLOCK_SIZE);
    const copy = new Uint8Array(this.#spareBuffers.pop() ?? new ArrayBuffer(BLOCK_SIZE), 0, bytes.length);
    copy.set(bytes);
    return copy;
  }
}
