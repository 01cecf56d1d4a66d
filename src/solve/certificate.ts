import { openInput } from "../advice/open-input.ts";
import { Failure } from "../trusted/failure.ts";
import type { Input } from "../trusted/input/input.ts";
import type { Source } from "../trusted/input/source.ts";
import type { Run } from "../trusted/run.ts";
import type { CertificateStore } from "./certificate-store.ts";

/** How long a solver may go on after its proof has been rejected, so that the proof is kept whole. */
const SECONDS_TO_FINISH = 3;

/** The certificate being checked: first the solver's proof, and then its model if that is checked instead. */
export class SolverCertificate {
  readonly #run: Run;
  readonly #store: CertificateStore | undefined;
  #source: Source | undefined;

  constructor(run: Run, store: CertificateStore | undefined) {
    this.#run = run;
    this.#store = store;
  }

  get isReadToEnd(): boolean {
    return this.#source?.record.sha256 !== undefined;
  }

  /** The extension of `name` settles the format of a file so short that it could be of several. */
  open(name: string, chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<Input> {
    const { records } = this.#run;
    if (this.#source) records.splice(records.indexOf(this.#source.record), 1);
    this.#source = this.#run.add("certificate", { name, data: this.#store?.take(chunks) ?? chunks });
    return openInput(this.#source);
  }

  /** Reads what is left. */
  async finish(): Promise<void> {
    await this.#source?.drain();
  }

  /** Stores the finished certificate, if that is wanted, and names it so in the verdict. */
  async keep(): Promise<void> {
    if (this.#source && this.#store) this.#source.record.name = await this.#store.keep(this.#source.record.format);
  }

  /** As `keep`, for a certificate that the solver may still be writing. Returns the rejection, placed in the file. */
  async keepRejected(rejection: Failure, stopSolver: () => void): Promise<Failure> {
    if (!(this.#source && this.#store)) return rejection;
    const { record } = this.#source;
    const { name } = record;
    const cutShort = (): void => {
      stopSolver();
      this.#run.warn("kept-in-part", "the solver was stopped before its end, so only the start of its proof is kept");
    };
    const timer = setTimeout(cutShort, SECONDS_TO_FINISH * 1000);
    try {
      await this.finish().finally(() => clearTimeout(timer));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      // The time limit has passed, which does not undo the rejection.
      cutShort();
      this.#run.extendDeadline();
      await this.finish();
    }
    await this.keep();
    const { status, detail } = rejection;
    return detail.input === name ? new Failure(status, { ...detail, input: record.name }) : rejection;
  }
}
