// When a proof is worth more threads. Their code is loaded only then.
import { host } from "../../host.ts";
import type { Input } from "../../input/input.ts";
import type { Run } from "../../run.ts";
import type { BlockScanner } from "../blocks.ts";
import type { ClausalWasm } from "../wasm-instance.ts";
import type { Lead } from "./lead.ts";

/** A proof that has cost this much, or whose file is this large, is likely to outlast the start of a thread. */
const WORTHY_WORK = 20_000_000;
const WORTHY_SIZE = 12_000_000;

export class Sharing {
  readonly #kernel: ClausalWasm;
  readonly #run: Run;
  readonly #input: Input;
  readonly #scanner: BlockScanner;
  #dueAt: number;
  #lead: Lead | undefined;

  private constructor(kernel: ClausalWasm, run: Run, input: Input, scanner: BlockScanner) {
    this.#kernel = kernel;
    this.#run = run;
    this.#input = input;
    this.#scanner = scanner;
    this.#dueAt = run.work + ((input.size ?? 0) >= WORTHY_SIZE ? 0 : WORTHY_WORK);
  }

  /** Nothing for a model, where hints are wanted, or where a caller keeps the account of work or memory. */
  static of(kernel: ClausalWasm, run: Run, input: Input, scanner: BlockScanner): Sharing | undefined {
    const { threads, onLrat, memoryPool } = run.options;
    const isAlone = threads === 1 || onLrat || memoryPool || run.limits.maxWork < Infinity;
    return isAlone || input.record.format === "model" ? undefined : new Sharing(kernel, run, input, scanner);
  }

  get isDue(): boolean {
    return this.#run.work >= this.#dueAt;
  }

  /** Between two blocks. */
  async begin(): Promise<void> {
    this.#dueAt = Infinity;
    const start = this.#scanner.supplied;
    const threads = await host.threads();
    const size = (threads?.count(this.#run.options.threads) ?? 1) - 1;
    if (!threads || start === undefined || size < 1) return;
    const { Lead } = await import("./lead.ts");
    const crew = { size, start: (setup: unknown) => threads.start("helper", setup) };
    this.#lead = new Lead(this.#kernel, this.#run, this.#input, start, crew);
    this.#scanner.supply = this.#lead;
  }

  assertReadable(): void {
    this.#lead?.assertReadable();
  }

  end(): void {
    this.#lead?.dismiss();
  }
}
