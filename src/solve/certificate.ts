import { openInput } from "../advice/open-input.ts";
import { OutputFile } from "../hosts/node/output-file.ts";
import type { Input } from "../trusted/input/input.ts";
import type { Source } from "../trusted/input/source.ts";
import type { Run } from "../trusted/run.ts";

/** The certificate being checked: first the solver's proof, and then its model if that is checked instead. */
export class SolverCertificate {
  readonly #run: Run;
  readonly #keep: string | undefined;
  #source: Source | undefined;
  file: OutputFile | undefined;

  constructor(run: Run, keep: string | undefined) {
    this.#run = run;
    this.#keep = keep;
  }

  get isReadToEnd(): boolean {
    return this.#source?.record.sha256 !== undefined;
  }

  /** The extension of `name` settles the format of a file so short that it could be of several. */
  open(name: string, chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<Input> {
    const { records } = this.#run;
    if (this.#source) records.splice(records.indexOf(this.#source.record), 1);
    this.file?.discard();
    const file = this.#keep === undefined ? undefined : new OutputFile(this.#keep);
    this.file = file;
    async function* copying(): AsyncIterable<Uint8Array> {
      for await (const chunk of chunks) {
        file?.write(chunk);
        yield chunk;
      }
    }
    this.#source = this.#run.add("certificate", { name, data: copying() });
    return openInput(this.#source);
  }

  /** Reads what is left, and gives the certificate the name that it will be stored under. */
  async finish(): Promise<void> {
    await this.#source?.drain();
    if (this.#source && this.#keep !== undefined) this.#source.record.name = this.#keep;
  }
}
