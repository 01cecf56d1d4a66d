// Decides when a proof is long enough to be worth helper threads, and starts them. Their code is loaded only then.
import { host } from "../../host.ts";
import type { Input } from "../../input/input.ts";
import type { Run } from "../../run.ts";
import type { BlockScanner } from "../blocks.ts";
import { BLOCK_SIZE } from "../wasm-codes.ts";
import type { ClausalWasm } from "../wasm-instance.ts";
import type { Coordinator, HelperThreads } from "./coordinator.ts";

/** A proof that has cost this much, or whose file is this large, is likely to outlast the start of a thread. */
const WORK_BEFORE_THREADS = 20_000_000;
const SIZE_FOR_THREADS = 12_000_000;
/** A helper takes a block only well ahead of the coordinator, so in a shorter proof it would find none. */
const LEAST_SHARED_SIZE = 6 * BLOCK_SIZE;

/** Helper threads do not count their work, and draw on no shared pool of memory. */
export function allowsThreads({ options, limits }: Run): boolean {
  return options.threads !== 1 && !options.memoryPool && limits.maxWork === Infinity;
}

export class Parallelism {
  readonly #wasm: ClausalWasm;
  readonly #run: Run;
  readonly #input: Input;
  readonly #scanner: BlockScanner;
  #dueAt: number;
  #coordinator: Coordinator | undefined;

  private constructor(wasm: ClausalWasm, run: Run, input: Input, scanner: BlockScanner) {
    this.#wasm = wasm;
    this.#run = run;
    this.#input = input;
    this.#scanner = scanner;
    this.#dueAt = run.work + ((input.size ?? 0) >= SIZE_FOR_THREADS ? 0 : WORK_BEFORE_THREADS);
  }

  /** `undefined` where the check must stay on one thread. */
  static of(wasm: ClausalWasm, run: Run, input: Input, scanner: BlockScanner): Parallelism | undefined {
    const isShort = !input.record.compression && (input.size ?? Infinity) < LEAST_SHARED_SIZE;
    return isShort || run.options.onLrat || !allowsThreads(run)
      ? undefined
      : new Parallelism(wasm, run, input, scanner);
  }

  get isDue(): boolean {
    return this.#run.work >= this.#dueAt;
  }

  /** The steps with hints that a helper has written for the current block. */
  get found(): Int32Array[] | undefined {
    return this.#coordinator?.found;
  }

  /** Starts the helpers, if the host has threads. Call it between two blocks. */
  async begin(elaborates: boolean): Promise<void> {
    this.#dueAt = Infinity;
    const start = this.#scanner.supplied;
    const threads = await host.threads();
    const size = (threads?.count(this.#run.options.threads) ?? 1) - 1;
    if (!threads || start === undefined || size < 1) return;
    const { Coordinator } = await import("./coordinator.ts");
    const helperThreads: HelperThreads = { size, elaborates, start: (...given) => threads.start("helper", ...given) };
    this.#coordinator = new Coordinator(this.#wasm, this.#run, this.#input, start, helperThreads);
    this.#scanner.supply = this.#coordinator;
  }

  end(): void {
    this.#coordinator?.stopHelpers();
  }
}
