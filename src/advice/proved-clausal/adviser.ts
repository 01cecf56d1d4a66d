// Turns formulas and hinted steps into calls for the proved clausal checker. The work is done in wasm/.
import type { Budget } from "../../trusted/budget.ts";
import { WasmFault, WasmInstance } from "../../trusted/clausal/instance.ts";
import { loadModule } from "../../trusted/host.ts";
import { largestSpareOf } from "../../trusted/proved/checker-instance.ts";
import type { Call, ClausalAdviser, ClauseCopies, StepCounts } from "../../trusted/proved/clausal-advice.ts";
import { explainExhaustion } from "../explain-exhaustion.ts";
import * as codes from "./wasm-codes.ts";

/** What wasm/index.ts exports. Flags come back as 0 or 1. */
interface AdviserExports {
  reset(): void;
  expectWords(count: number): void;
  supply(task: number, size: number): number;
  nextCall(): number;
  callEntry(): number;
  callGiven(): number;
  callWork(): number;
  adviceAddress(): number;
  adviceSize(): number;
  inboxAddress(): number;
  wasUnusual(): number;
  noteScan(): void;
  variableLimit(): number;
  liveClauseCount(): number;
  absentDeletionCount(): number;
}

const ENTRIES: Record<number, Call["entry"]> = {
  [codes.ENTRY_ARRANGE]: "arrange",
  [codes.ENTRY_NAME]: "name",
  [codes.ENTRY_ASSUME]: "assume",
  [codes.ENTRY_ADVISE]: "advise",
  [codes.ENTRY_DEMAND]: "demand",
};
const NO_INPUT = new Int32Array(0);
const EMPTY_CLAUSE = new Int32Array(1);
const VALUES_AT_ONCE = 1 << 16;

class WasmAdviser implements ClausalAdviser {
  readonly #budget: Budget;
  readonly #wasm: WasmInstance<AdviserExports>;

  constructor(module: WebAssembly.Module, budget: Budget) {
    this.#budget = budget;
    this.#wasm = new WasmInstance(module, budget);
    this.#wasm.largestSpare = largestSpareOf(budget);
    this.reset();
  }

  get wasUnusual(): boolean {
    return Boolean(this.#wasm.exports.wasUnusual());
  }

  get counts(): StepCounts {
    const { variableLimit, liveClauseCount, absentDeletionCount } = this.#wasm.exports;
    return { variables: variableLimit() - 1, liveClauses: liveClauseCount(), absentDeletions: absentDeletionCount() };
  }

  reset(): void {
    this.#wasm.exports.reset();
  }

  assume(formula: ClauseCopies): Iterable<Call> {
    return this.#give(formula, codes.TASK_STORE, codes.TASK_ASSUME);
  }

  beginGrit(): Iterable<Call> {
    return this.#run(codes.TASK_BEGIN_GRIT);
  }

  steps(batch: Int32Array, repeatIsWitness: boolean): Iterable<Call> {
    return this.#run(repeatIsWitness ? codes.TASK_STEPS_WITH_WITNESSES : codes.TASK_STEPS, batch);
  }

  noteScan(): void {
    this.#wasm.exports.noteScan();
  }

  refutation(): Iterable<Call> {
    return this.#run(codes.TASK_DEMAND_DERIVED, EMPTY_CLAUSE);
  }

  output(formula: ClauseCopies): Iterable<Call> {
    return this.#give(formula, codes.TASK_SURVEY, codes.TASK_DEMAND_DERIVED);
  }

  *model(values: Int32Array, formula: ClauseCopies): Iterable<Call> {
    this.#wasm.exports.expectWords(values.length);
    for (let at = 0; at < values.length; at += VALUES_AT_ONCE) {
      yield* this.#run(codes.TASK_VALUES, values.subarray(at, at + VALUES_AT_ONCE));
    }
    yield* this.#give(formula, codes.TASK_SURVEY, codes.TASK_DEMAND_SATISFIED);
  }

  /** All the variables of a formula must be named before its first clause is given, so it is read twice. */
  *#give(formula: ClauseCopies, firstTask: number, secondTask: number): Iterable<Call> {
    for (const piece of formula) this.#wasm.exports.expectWords(piece.length);
    for (const piece of formula) yield* this.#run(firstTask, piece);
    yield* this.#run(codes.TASK_NAME);
    for (const piece of formula) yield* this.#run(secondTask, piece);
  }

  *#run(task: number, input: Int32Array | Uint32Array = NO_INPUT): Iterable<Call> {
    const wasm = this.#wasm;
    const { exports } = wasm;
    try {
      wasm.words(exports.supply(task, input.byteLength), input.byteLength).set(input);
      while (exports.nextCall()) {
        yield {
          entry: ENTRIES[exports.callEntry()],
          given: exports.callGiven(),
          advice: wasm.words(exports.adviceAddress(), exports.adviceSize()),
          memory: exports.inboxAddress(),
          work: exports.callWork(),
        };
      }
    } catch (error) {
      throw (error instanceof WasmFault && explainExhaustion(error, this.#budget)) || error;
    }
  }
}

export async function createAdviser(budget: Budget): Promise<ClausalAdviser> {
  return new WasmAdviser(await loadModule("adviser"), budget);
}
