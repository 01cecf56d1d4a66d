import { Failure, UsageError } from "../failure.ts";
import { loadModule } from "../host.ts";
import type { Input } from "../input/input.ts";
import { PREFIX_LENGTH } from "../input/input.ts";
import type { RunOptions } from "../options.ts";
import type { Run } from "../run.ts";
import type { ClausalAdvice, Sample } from "./advice.ts";
import { Refusal } from "./advice.ts";
import { BlockScanner } from "./blocks.ts";
import type { Reading } from "./reading.ts";
import { asCertificateReading, DIMACS, isBinary, isModel } from "./reading.ts";
import { Parallelism } from "./threads/parallelism.ts";
import { GRAMMAR_DRAT, GRAMMAR_SOLVER_LOG } from "./wasm-codes.ts";
import { ClausalWasm, WasmFault } from "./wasm-instance.ts";

/** Gets steps (see steps.ts) that the checker has accepted. The batch is valid during the call only. */
export type StepSink = (batch: Int32Array) => void;

/**
 * Whether a file that is read as a model says that the formula is satisfiable, even if it gives no values. This is
 * needed because any text parses as a solver's log.
 */
function answersSatisfiable({ prefixText }: Input, { grammar }: Reading): boolean {
  return grammar !== GRAMMAR_SOLVER_LOG || /^[ \t]*(?:v\b|(?:s\s+)?SAT)/m.test(prefixText);
}

/** Checks certificates for one CNF formula: load its clauses, check one certificate, then `reset` to go again. */
export class ClausalChecker {
  readonly #run: Run;
  readonly #wasm: ClausalWasm;
  readonly #advice: ClausalAdvice;

  private constructor(run: Run, wasm: ClausalWasm, advice: ClausalAdvice) {
    this.#run = run;
    this.#wasm = wasm;
    this.#advice = advice;
    this.reset();
  }

  static async create(run: Run, advice: ClausalAdvice): Promise<ClausalChecker> {
    const wasm = new ClausalWasm(await loadModule("clausal"), run, (id) =>
      run.warn("deleted-absent", `the proof deletes ${id ? `clause ${id}, which` : "a clause that"} is not there`),
    );
    return new ClausalChecker(run, wasm, advice);
  }

  /** Forgets all clauses and keeps the memory. After a failure, nothing else may be called first. */
  reset(): void {
    this.#wasm.exports.reset(this.#run.limits.maxVariables);
  }

  /** Reads a DIMACS file to its end, and returns the counts in its header. */
  async readFormula(input: Input, onClauses?: StepSink): Promise<{ variables: number; clauses: number }> {
    input.record.format = DIMACS.format;
    const scanner = new BlockScanner(this.#wasm, this.#run, input, DIMACS);
    try {
      while (await scanner.next()) await this.#checkBatch(false, onClauses);
    } catch (error) {
      throw await this.#explained(error, DIMACS, input, scanner);
    }
    const { declaredVariables, declaredClauses } = this.#wasm.exports;
    return { variables: declaredVariables(), clauses: declaredClauses() };
  }

  /** Appends clauses to the formula, from a batch that `readFormula` or `clauseBatch` gave. */
  async addClauses(batch: Int32Array): Promise<void> {
    try {
      this.#wasm.words(this.#wasm.exports.supplyBatch(batch.byteLength), batch.byteLength).set(batch);
      await this.#checkBatch(false);
    } catch (error) {
      throw await this.#explained(error, DIMACS);
    }
  }

  /** The formula's clauses in order, each literal once. Only before a certificate is checked. */
  *clauses(): Iterable<Int32Array> {
    for (let id = 1; id <= this.#wasm.exports.formulaClauses(); id++) yield this.#wasm.clause(id);
  }

  /** After `sat`: the model's value of a variable, if it gives one. */
  valueOf(variable: number): boolean | undefined {
    const value = this.#wasm.valueOf(variable);
    return value === 0 ? undefined : value > 0;
  }

  /** Frees the budget of this checker's memory, once its clauses have gone elsewhere. */
  release(): void {
    this.#run.release(this.#wasm.exports.memory.buffer.byteLength);
  }

  /**
   * Reads a proof or a model to its end. Returns only if it holds. `onSteps` gets DRAT as LRAT. With `mayUseThreads`, a
   * long proof is shared out among threads.
   */
  async checkCertificate(input: Input, onSteps?: StepSink, mayUseThreads = false): Promise<"unsat" | "sat"> {
    let reading = DIMACS;
    let scanner: BlockScanner | undefined;
    let parallelism: Parallelism | undefined;
    try {
      const sample = (tried: Reading): Sample => this.#sample(input.prefix, tried);
      reading = asCertificateReading(await this.#advice.chooseReading(this.#run, input, sample));
      input.record.format = reading.format;
      if (isBinary(reading)) input.record.binary = true;
      scanner = new BlockScanner(this.#wasm, this.#run, input, reading);
      if (mayUseThreads && !onSteps && !isModel(reading))
        parallelism = Parallelism.of(this.#wasm, this.#run, input, scanner);
      await this.#checkSteps(scanner, reading, onSteps, parallelism);
      const conclusion = isModel(reading) ? this.#concludeSat(input, reading) : this.#concludeUnsat();
      await input.finish();
      return conclusion;
    } catch (error) {
      throw await this.#explained(error, reading, input, scanner);
    } finally {
      parallelism?.end();
    }
  }

  async #checkSteps(
    scanner: BlockScanner,
    reading: Reading,
    onSteps?: StepSink,
    parallelism?: Parallelism,
  ): Promise<void> {
    const { exports } = this.#wasm;
    const { onLrat, onLive } = this.#run.options;
    const isDrat = reading.grammar === GRAMMAR_DRAT;
    if (onLrat && !isDrat) throw new UsageError(`only DRAT is turned into LRAT, and this is ${reading.format}`);
    const elaborates = isDrat && Boolean(onSteps ?? onLrat);
    const stepsBefore = this.#run.stats.steps;
    exports.beginProof(reading.grammar, elaborates);
    while (!exports.hasDerivedEmptyClause() && (await scanner.next())) {
      await this.#checkBatch(elaborates, onSteps, onLive).finally(() => {
        this.#run.stats.steps = stepsBefore + exports.stepsChecked();
      });
      if (parallelism?.isDue) await parallelism.begin();
    }
  }

  async #checkBatch(elaborates: boolean, sink?: StepSink, onLive?: RunOptions["onLive"]): Promise<void> {
    const { exports } = this.#wasm;
    for (let more = true; more; await this.#run.yieldIfDue()) {
      // For `onLive`, the checker pauses after each step at first, and less often as the proof goes on.
      more = Boolean(exports.checkSteps(onLive ? 1 + (exports.stepsChecked() >>> 7) : -1));
      onLive?.(exports.stepsChecked(), exports.liveClauses());
      if (!elaborates) continue;
      const steps = this.#wasm.words(exports.elaboratedAddress(), exports.takeElaborated());
      sink?.(steps);
      await this.#run.options.onLrat?.(await this.#advice.toLratText(steps));
    }
    if (!elaborates) sink?.(this.#wasm.batch.subarray(0, exports.checkedSize() >>> 2));
    this.#run.liveConstraints = exports.liveClauses();
  }

  #sample(prefix: Uint8Array, reading: Reading): Sample {
    const { exports } = this.#wasm;
    const { grammar, encoding } = asCertificateReading(reading);
    exports.beginScan(grammar, encoding, Infinity, 1, 0);
    this.#wasm.bytes(exports.blockAddress(), prefix.length).set(prefix);
    exports.scanBlock(prefix.length, prefix.length < PREFIX_LENGTH, false);
    return {
      batch: this.#wasm.batch,
      errorAt: exports.syntaxError() ? exports.syntaxErrorIndex() : undefined,
      openStepPlace: exports.openStepPlace() >= 0 ? exports.openStepPlace() : undefined,
      formulaClauses: exports.formulaClauses(),
    };
  }

  #concludeUnsat(): "unsat" {
    if (!this.#wasm.exports.isRefuted()) throw new Refusal("no-refutation");
    return "unsat";
  }

  #concludeSat(input: Input, reading: Reading): "sat" {
    const { exports } = this.#wasm;
    const isSatisfied = exports.firstUnsatisfiedClause() === 0;
    // A formula with no clauses is satisfied by no values at all, but an arbitrary file must not be signed as its
    // model.
    const answers = exports.hasSeenValues() || (isSatisfied && answersSatisfiable(input, reading));
    if (!answers) throw new Refusal("no-model");
    if (!isSatisfied) throw new Refusal("unsatisfied-clause");
    return "sat";
  }

  /** Turns a fault in the files into a `Failure` with a message. Any other error, such as an abort, stays as it is. */
  async #explained(error: unknown, reading: Reading, input?: Input, scanner?: BlockScanner): Promise<unknown> {
    if (!(error instanceof Failure || error instanceof Refusal || error instanceof WasmFault)) return error;
    return this.#advice.explain(error, { run: this.#run, wasm: this.#wasm, reading, input, block: scanner?.block });
  }
}
