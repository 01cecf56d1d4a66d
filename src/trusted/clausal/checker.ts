import { explainExhaustion, explainFault, showClause } from "../../advice/clausal/explain-faults.ts";
import { writeLrat } from "../../advice/clausal/step-text.ts";
import { answersSatisfiable, detectReading } from "../../advice/systems/clausal.ts";
import { Failure, rejected, UsageError } from "../failure.ts";
import { loadModule } from "../host.ts";
import type { Input } from "../input/input.ts";
import type { CheckOptions } from "../options.ts";
import type { Run } from "../run.ts";
import { latin1 } from "../text.ts";
import { BlockScanner } from "./blocks.ts";
import { DIMACS, formatOf, isBinary, type Reading } from "./grammar.ts";
import { Sharing } from "./threads/sharing.ts";
import { ClausalWasm, WasmFault } from "./wasm-instance.ts";

/** Gets steps (see steps.ts) that the kernel has accepted. The batch is valid during the call only. */
export type StepSink = (batch: Int32Array) => void;

/** Whether there are line feeds, each after a carriage return: in binary data, no accident. */
function showsCrlfConversion(bytes: Uint8Array): boolean {
  const first = bytes.indexOf(0x0a, 1);
  return first > 0 && bytes.every((byte, index) => index < first || byte !== 0x0a || bytes[index - 1] === 0x0d);
}

/** Checks certificates for one CNF formula: load its clauses, check one certificate, then `reset` to go again. */
export class ClausalChecker {
  readonly #run: Run;
  readonly #kernel: ClausalWasm;

  private constructor(run: Run, kernel: ClausalWasm) {
    this.#run = run;
    this.#kernel = kernel;
    this.reset();
  }

  static async create(run: Run): Promise<ClausalChecker> {
    const kernel = new ClausalWasm(await loadModule("clausal"), run, (id) =>
      run.warn("deleted-absent", `the proof deletes ${id ? `clause ${id}, which` : "a clause that"} is not there`),
    );
    return new ClausalChecker(run, kernel);
  }

  /** Forgets all clauses and keeps the memory. After a failure, nothing else may be called first. */
  reset(): void {
    this.#kernel.exports.reset(this.#run.limits.maxVariables);
  }

  /** Reads a DIMACS file to its end, and returns the counts in its header. */
  async readFormula(input: Input, onClauses?: StepSink): Promise<{ variables: number; clauses: number }> {
    input.record.format = formatOf(DIMACS);
    try {
      const scanner = new BlockScanner(this.#kernel, this.#run, input, DIMACS);
      while (await scanner.next()) await this.#checkBatch(false, onClauses);
    } catch (error) {
      throw this.#explain(error, DIMACS).at({ input: input.name });
    }
    const { declaredVariables, declaredClauses } = this.#kernel.exports;
    return { variables: declaredVariables(), clauses: declaredClauses() };
  }

  /** Appends clauses to the formula, from a batch that `readFormula` or `clauseBatch` gave. */
  async addClauses(batch: Int32Array): Promise<void> {
    try {
      this.#kernel.words(this.#kernel.exports.supplyBatch(batch.byteLength), batch.byteLength).set(batch);
      await this.#checkBatch(false);
    } catch (error) {
      throw this.#explain(error, DIMACS);
    }
  }

  /** The formula's clauses in order, each literal once. Only before a certificate is checked. */
  *clauses(): Iterable<Int32Array> {
    for (let id = 1; id <= this.#kernel.exports.formulaClauses(); id++) yield this.#kernel.clause(id);
  }

  /** After `sat`: the model's value of a variable, if it gives one. */
  valueOf(variable: number): boolean | undefined {
    const value = this.#kernel.valueOf(variable);
    return value === 0 ? undefined : value > 0;
  }

  /** Frees the budget of this checker's memory, once its clauses have gone elsewhere. */
  release(): void {
    this.#run.release(this.#kernel.exports.memory.buffer.byteLength);
  }

  /**
   * Reads a proof or a model to its end. Returns only if it holds. `onSteps` gets DRAT as LRAT. With `mayShare`, a
   * long proof is shared out among threads.
   */
  async checkCertificate(input: Input, onSteps?: StepSink, mayShare = false): Promise<"unsat" | "sat"> {
    let reading = DIMACS;
    let scanner: BlockScanner | undefined;
    let sharing: Sharing | undefined;
    try {
      reading = await detectReading(this.#kernel, input, this.#run.options.format);
      input.record.format = formatOf(reading);
      if (isBinary(reading)) input.record.binary = true;
      scanner = new BlockScanner(this.#kernel, this.#run, input, reading);
      if (mayShare && !onSteps) sharing = Sharing.of(this.#kernel, this.#run, input, scanner);
      await this.#checkSteps(scanner, reading, onSteps, sharing);
      sharing?.assertReadable();
      const conclusion = formatOf(reading) === "model" ? this.#concludeSat(input, reading) : this.#concludeUnsat(input);
      await input.finish();
      return conclusion;
    } catch (error) {
      const failure = this.#explain(error, reading).at({ input: input.name });
      const sample = input.prefix.includes(0x0a) ? input.prefix : scanner?.block;
      if (!isBinary(reading) || !sample || !showsCrlfConversion(sample) || failure.status !== "rejected") throw failure;
      const { byte, message } = failure.detail;
      const cause = "every line feed in this binary proof follows a carriage return, so its line ends were converted";
      const cure = 'mark it "binary" in .gitattributes, and commit the original again';
      throw rejected("line-ends-converted", `${message}. Note that ${cause}: ${cure}`, { input: input.name, byte });
    } finally {
      sharing?.end();
    }
  }

  async #checkSteps(scanner: BlockScanner, reading: Reading, onSteps?: StepSink, sharing?: Sharing): Promise<void> {
    const { exports } = this.#kernel;
    const { onLrat, onLive } = this.#run.options;
    const isDrat = formatOf(reading) === "drat";
    if (onLrat && !isDrat) throw new UsageError(`only DRAT is turned into LRAT, and this is ${formatOf(reading)}`);
    const elaborates = isDrat && Boolean(onSteps ?? onLrat);
    const stepsBefore = this.#run.stats.steps;
    exports.beginProof(reading.grammar, elaborates);
    while (!exports.hasDerivedEmptyClause() && (await scanner.next())) {
      await this.#checkBatch(elaborates, onSteps, onLive).finally(() => {
        this.#run.stats.steps = stepsBefore + exports.stepsChecked();
      });
      if (sharing?.isDue) await sharing.begin();
    }
  }

  async #checkBatch(elaborates: boolean, sink?: StepSink, onLive?: CheckOptions["onLive"]): Promise<void> {
    const { exports } = this.#kernel;
    for (let more = true; more; await this.#run.yieldIfDue()) {
      // A plot wants every step of a short proof, and ever fewer of a long one.
      more = Boolean(exports.checkSteps(onLive ? 1 + (exports.stepsChecked() >>> 7) : -1));
      onLive?.(exports.stepsChecked(), exports.liveClauses());
      if (!elaborates) continue;
      const steps = this.#kernel.words(exports.elaboratedAddress(), exports.takeElaborated());
      sink?.(steps);
      await this.#run.options.onLrat?.(writeLrat(steps));
    }
    if (!elaborates) sink?.(this.#kernel.batch.subarray(0, exports.checkedSize() >>> 2));
    this.#run.liveConstraints = exports.liveClauses();
  }

  #concludeUnsat(input: Input): "unsat" {
    const { isRefuted, stepsChecked, currentLine } = this.#kernel.exports;
    if (isRefuted()) return "unsat";
    if (stepsChecked() === 0) throw this.#nothingToCheck(input);
    const cause = "it is cut, or the solver stopped early or found a model";
    const line = input.record.binary ? undefined : currentLine() - 1;
    throw rejected("no-empty-clause", `every step holds, but the proof ends before the empty clause: ${cause}`, {
      line,
    });
  }

  #concludeSat(input: Input, reading: Reading): "sat" {
    const kernel = this.#kernel;
    const id = kernel.exports.firstUnsatisfiedClause();
    // A formula may need no values, but a file that is no answer at all is not signed as its model.
    const answers = kernel.exports.hasSeenValues() || (id === 0 && answersSatisfiable(input, reading));
    if (!answers) throw this.#nothingToCheck(input);
    if (id === 0) return "sat";
    const literals = kernel.clause(id);
    const open = literals.find((literal) => kernel.valueOf(literal) === 0);
    const state = open ? `none is true, and variable ${Math.abs(open)} has no value` : "all are false";
    const message = `the model does not satisfy clause number ${id} of the formula (${showClause(literals)})`;
    throw rejected("clause-not-satisfied", `${message}: of its literals, ${state}`);
  }

  #nothingToCheck({ prefix, start }: Input): Failure {
    const text = latin1(prefix);
    const claim = /^(?:s\s+)?(UN)?SAT(?:ISFIABLE)?\s*$/m.exec(text);
    let message = "the file holds no proof step and no model";
    if (claim?.[1]) message = "the file only claims the answer: have the solver write a proof, and give that";
    else if (claim) message = 'the file only claims the answer: have the solver print its model ("v" lines) too';
    else if (!text.trim() && start.byte === 0) message = "the file is empty: see that the solver wrote its proof here";
    return rejected("empty-certificate", message);
  }

  /** Throws what is no failure of the check. */
  #explain(error: unknown, reading: Reading): Failure {
    if (error instanceof Failure) return error;
    if (!(error instanceof WasmFault)) throw error;
    return explainExhaustion(error, this.#run) ?? explainFault(this.#kernel, error, reading);
  }
}
