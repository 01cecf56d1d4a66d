// A stage's output formula, which the next stage reads as its formula. No file is read twice, so that pipes work: its
// bytes are kept, still compressed. `byStage` compares the digests of both readings with the file's.

import { openFormula } from "../advice/open-input.ts";
import { rejected } from "../trusted/failure.ts";
import { detectFormulaFormat } from "../trusted/input/formula-format.ts";
import type { Input } from "../trusted/input/input.ts";
import { Source } from "../trusted/input/source.ts";
import type { Run } from "../trusted/run.ts";
import type { InputRecord, InputRole } from "../trusted/verdict/types.ts";

export class IntermediateFormula {
  readonly #run: Run;
  readonly #source: Source;
  readonly #kept: Uint8Array[] = [];
  #firstReading: InputRecord | undefined;

  constructor(run: Run, source: Source) {
    this.#run = run;
    this.#source = source;
  }

  get record(): InputRecord {
    return this.#source.record;
  }

  /** Reads the file to its end. That reserves `record.bytes` of the run's memory, until `openAsFormula` is read. */
  async openAsOutput(): Promise<Input> {
    for await (const chunk of this.#source.chunks()) {
      this.#run.reserve(chunk.length);
      this.#kept.push(new Uint8Array(chunk));
      await this.#run.yieldIfDue();
    }
    const output = await this.#open("output-formula", this.#kept);
    this.#firstReading = output.record;
    return output;
  }

  /** Once the stage has ended, however it has: has the verdict say how the file was read. */
  noteFormat(): void {
    const { format, compression } = this.#firstReading ?? this.record;
    Object.assign(this.record, { format, compression });
  }

  async openAsFormula(): Promise<Input> {
    const formula = await this.#open("formula", this.#takeKept());
    const [{ name, format }, alone] = [this.record, detectFormulaFormat(formula)];
    if (alone === format) return formula;
    const differs = `its stage reads it as ${format.toUpperCase()}, but by itself it reads as ${alone.toUpperCase()}`;
    throw rejected("format-mismatch", `${differs}: give its name the ending .${format}`, { input: name });
  }

  #open(role: InputRole, data: Iterable<Uint8Array>): Promise<Input> {
    const { name, bytes } = this.record;
    return openFormula(new Source(this.#run, role, { name, data, size: bytes }));
  }

  *#takeKept(): Iterable<Uint8Array> {
    const left = this.#kept.splice(0).reverse();
    for (let chunk = left.pop(); chunk; chunk = left.pop()) {
      yield chunk;
      this.#run.release(chunk.length);
    }
  }
}
