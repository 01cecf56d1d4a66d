// The stages that come before a proof. Each derives the formula that the next one is about.

import { openInput } from "../advice/open-input.ts";
import { byStage } from "../trusted/composition/chain.ts";
import { Failure } from "../trusted/failure.ts";
import type { Input } from "../trusted/input/input.ts";
import type { Source } from "../trusted/input/source.ts";
import type { Run } from "../trusted/run.ts";
import { Scope } from "../trusted/scope.ts";
import type { Theorem } from "../trusted/theorem.ts";
import type { Stats } from "../trusted/verdict/types.ts";
import type { Bytes, Stage } from "./claim.ts";
import { IntermediateFormula } from "./intermediate-formula.ts";
import { addFile, provePair } from "./pair.ts";

/** The counts that describe a formula, and not a proof. */
const FORMULA_COUNTS = ["variables", "clauses", "constraints"];

interface ListedStage {
  certificate: Source;
  output: IntermediateFormula;
}

export class Chain {
  readonly #run: Run;
  readonly #stages: ListedStage[];
  #firstCertificate: Promise<Input> | undefined;
  #firstStats: Stats | undefined;

  /** Lists the stages' files among the run's inputs: after the formula, and before those of the last proof. */
  constructor(run: Run, stages: Stage<Bytes>[]) {
    this.#run = run;
    this.#stages = stages.map(({ certificate, outputFormula }) => ({
      certificate: addFile(run, "certificate", certificate),
      output: new IntermediateFormula(run, addFile(run, "output-formula", outputFormula)),
    }));
  }

  /** For a look at its prefix, before `prove` reads it. */
  openFirstCertificate(): Promise<Input> {
    this.#firstCertificate ??= openInput(this.#stages[0].certificate);
    return this.#firstCertificate;
  }

  /** The theorem about `first`. `proveLast` is given the last stage's output. */
  async prove(first: Input, proveLast: (formula: Input) => Promise<Theorem>): Promise<Theorem> {
    const run = this.#run;
    const { memory } = run;
    const theorems: Theorem[] = [];
    let formula = first;
    try {
      for (const [index, { output }] of this.#stages.entries()) {
        theorems.push(await this.#proveStage(index, formula));
        // Of a finished stage, only the bytes of its output are still held.
        run.releaseDownTo(memory + output.record.bytes);
        formula = await output.openAsFormula();
      }
      const last = await proveLast(formula);
      return this.#stages.reduceRight((rest, { output }, index) => byStage(theorems[index], output.record, rest), last);
    } finally {
      this.#countFirstFormula();
    }
  }

  async #proveStage(index: number, formula: Input): Promise<Theorem> {
    const run = this.#run;
    const { certificate, output } = this.#stages[index];
    const openCertificate = (): Promise<Input> => (index === 0 ? this.openFirstCertificate() : openInput(certificate));
    const label = `stage ${index + 1}`;
    // A stage is asked for its guarantee, whatever else it concludes. A forced format is that of the last proof.
    const scope = new Scope(run, { expect: "transformation", format: undefined });
    // The pin is of the first formula, which is found among these.
    scope.records.push(...run.records);
    this.#firstStats ??= scope.stats;
    try {
      return await provePair(scope, formula, openCertificate, () => output.openAsOutput());
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      throw new Failure(error.status, { ...error.detail, message: `${label}: ${error.message}` });
    } finally {
      output.noteFormat();
      run.stats.steps += scope.stats.steps;
      for (const { kind, message, count } of scope.takeWarnings(label)) run.warn(kind, message, count);
      scope.close();
    }
  }

  /** The verdict is about the first formula, so it gives that one's size, and not the last one's. */
  #countFirstFormula(): void {
    const { stats } = this.#run;
    for (const name of FORMULA_COUNTS) {
      const count = this.#firstStats?.[name];
      if (count === undefined) delete stats[name];
      else stats[name] = count;
    }
  }
}
