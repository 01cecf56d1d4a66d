// Reads a proof into memory, for a backward search.
import { Refusal, type UnreadProof } from "../../trusted/clausal/advice.ts";
import { BlockScanner } from "../../trusted/clausal/blocks.ts";
import { WasmFault } from "../../trusted/clausal/instance.ts";
import { StepCursor, StepKind } from "../../trusted/clausal/steps.ts";
import { warningsTo } from "../../trusted/clausal/warnings.ts";
import {
  AFTER_ANSWER,
  AFTER_ZERO,
  FAULT_UNKNOWN_REPEAT,
  REPEAT_IS_LITERAL,
  REPEAT_IS_WITNESS,
} from "../../trusted/clausal/wasm-codes.ts";
import { ClausalWasm } from "../../trusted/clausal/wasm-instance.ts";
import { Failure } from "../../trusted/failure.ts";
import { loadModule } from "../../trusted/host.ts";
import type { Run } from "../../trusted/run.ts";
import { explainStop } from "../clausal/explain.ts";
import { likelierRepeat } from "../systems/clausal.ts";
import { explainLoadFault } from "./explain.ts";
import { BackwardWasm } from "./wasm-instance.ts";

/** The proof under one meaning of a repeated first literal. */
export interface LoadedProof {
  wasm: BackwardWasm;
  repeat: number;
}

export class ProofLoader {
  /** One; or two, the likelier first, once a lemma has repeated its first literal and nothing says what that means. */
  readonly proofs: LoadedProof[];
  /** The lines of a model that has come after the steps. */
  readonly model: string[] = [];
  readonly #proof: UnreadProof;
  readonly #scope: Run;

  private constructor(proof: UnreadProof, scope: Run, wasm: BackwardWasm) {
    this.#proof = proof;
    this.#scope = scope;
    this.proofs = [{ wasm, repeat: proof.reading.repeat }];
  }

  /** Its memory is charged to `scope`. */
  static async create(proof: UnreadProof, scope: Run): Promise<ProofLoader> {
    const { run, reading } = proof;
    const warn = warningsTo(run, () => reading);
    const wasm = new BackwardWasm(await loadModule("backward"), scope, warn);
    wasm.exports.begin(run.limits.maxVariables);
    wasm.exports.beginLoading(reading.grammar);
    wasm.exports.setRepeatMeaning(reading.repeat);
    return new ProofLoader(proof, scope, wasm);
  }

  /** The formula, the proof and any output formula. `onBlock` is called for each block of the proof. */
  async load(onBlock: () => Promise<void>): Promise<void> {
    const { formula, output } = this.#proof;
    for (const batch of formula()) await this.#take(batch);
    await this.#loadSteps(onBlock);
    if (!output || this.model.length > 0 || this.proofs[0].wasm.exports.hasSeenEmptyClause()) return;
    for (const { wasm } of this.proofs) wasm.exports.beginOutput();
    for (const batch of await output()) await this.#take(batch);
  }

  async #loadSteps(onBlock: () => Promise<void>): Promise<void> {
    const { run, input, reading } = this.#proof;
    const { exports } = this.proofs[0].wasm;
    const wasm = new ClausalWasm(await loadModule("clausal"), this.#scope);
    wasm.exports.reset(0);
    const scanner = BlockScanner.open(wasm, run, input, reading);
    const stepsBefore = run.stats.steps;
    try {
      while (!exports.hasSeenEmptyClause() && (await scanner.next())) {
        await onBlock();
        await this.#take(wasm.batch);
        if (wasm.exports.isInModel()) this.#keepModel(wasm.batch);
        run.stats.steps = stepsBefore + exports.additionsSeen();
      }
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof Failure)) throw error;
      throw await explainStop(error, { run, wasm, reading, input, block: scanner.block });
    }
  }

  async #take(batch: Int32Array): Promise<void> {
    for (const { wasm } of this.proofs) wasm.supplyBatch(batch);
    for (let index = 0; index < this.proofs.length; ) {
      const { wasm } = this.proofs[index];
      try {
        wasm.exports.loadSteps();
        index++;
      } catch (error) {
        if (!(error instanceof WasmFault)) throw error;
        if (error.fault !== FAULT_UNKNOWN_REPEAT) throw explainLoadFault(error, wasm, batch, this.#proof);
        this.#takeBothMeanings();
      }
    }
    await this.#scope.yieldIfDue();
  }

  #takeBothMeanings(): void {
    const [first] = this.proofs;
    const copy = new BackwardWasm(first.wasm.module, this.#scope);
    copy.restore(first.wasm.state);
    first.repeat = likelierRepeat(this.#proof.input);
    this.proofs.push({
      wasm: copy,
      repeat: first.repeat === REPEAT_IS_LITERAL ? REPEAT_IS_WITNESS : REPEAT_IS_LITERAL,
    });
    for (const { wasm, repeat } of this.proofs) wasm.exports.setRepeatMeaning(repeat);
  }

  #keepModel(batch: Int32Array): void {
    for (const step = new StepCursor(batch); step.advance(); ) {
      if (step.kind !== StepKind.values) continue;
      const before = `${step.id & AFTER_ZERO ? "v 0\n" : ""}${step.id & AFTER_ANSWER ? "s SATISFIABLE\n" : ""}`;
      const lines = `${before}v ${step.literals.join(" ")}\n`;
      this.#scope.reserve(2 * lines.length);
      this.model.push(lines);
    }
  }
}
