// Runs a backward search on several threads.
import { WasmFault } from "../../trusted/clausal/instance.ts";
import { allowsThreads } from "../../trusted/clausal/threads/parallelism.ts";
import { type AnsweringThread, host } from "../../trusted/host.ts";
import type { Run } from "../../trusted/run.ts";
import { BACKWARD_HELPER, type SearchRequest } from "./helper.ts";
import { Search } from "./search.ts";
import { SharedSearch, sharedSize } from "./shared-search.ts";
import type { BackwardWasm } from "./wasm-instance.ts";

/** A helper's copy of the proof grows by its watches, and by little else. */
const HELPER_GROWTH = 1.5;
const HELPER_SPARE_BYTES = 16_000_000;
/** The share of the free memory that helpers may take. The rest is for the hints. */
const HELPERS_SHARE = 0.5;

export class SearchThreads {
  readonly #run: Run;
  readonly #helpers: AnsweringThread[];

  private constructor(run: Run, helpers: AnsweringThread[]) {
    this.#run = run;
    this.#helpers = helpers;
  }

  /** Start them while the proof is still being read, since that takes a while. There may be none. */
  static async start(run: Run): Promise<SearchThreads> {
    const threads = allowsThreads(run) ? await host.threads() : undefined;
    const helpers: AnsweringThread[] = [];
    try {
      for (let left = (threads?.count(run.options.threads) ?? 1) - 1; threads && left > 0; left--) {
        helpers.push(threads.startAnswering("helper", BACKWARD_HELPER, true));
      }
    } catch {
      // Node's permission model can forbid threads, and the work is done without them.
    }
    return new SearchThreads(run, helpers);
  }

  /**
   * Returns whether every needed lemma is derived. If not, `wasm` is as it was, for a search on one thread: which lemmas
   * are needed varies between runs on several, and a rejection should not.
   */
  async search(wasm: BackwardWasm): Promise<boolean> {
    const run = this.#run;
    const clauses = wasm.exports.clauseCount();
    const maxMemory = HELPER_GROWTH * wasm.size + HELPER_SPARE_BYTES;
    const room = HELPERS_SHARE * (run.limits.maxMemory - run.memory) - wasm.size;
    const helpers = this.#helpers.slice(0, Math.max(0, Math.floor(room / (maxMemory + sharedSize(2, clauses)))));
    if (helpers.length === 0) return false;
    const threads = helpers.length + 1;
    const reserved = wasm.size + helpers.length * maxMemory + sharedSize(threads, clauses);
    run.reserve(reserved);
    const snapshot = wasm.snapshot();
    const layout = { buffer: new SharedArrayBuffer(sharedSize(threads, clauses)), threads, clauses };
    const shared = new SharedSearch(layout, 0);
    try {
      if (await this.#searchTogether(wasm, shared, helpers, { snapshot, layout, maxMemory })) return true;
      wasm.restore(snapshot);
      return false;
    } finally {
      shared.abandon();
      this.stop();
      run.release(reserved);
    }
  }

  stop(): void {
    for (const helper of this.#helpers.splice(0)) helper.stop();
  }

  async #searchTogether(
    wasm: BackwardWasm,
    shared: SharedSearch,
    helpers: AnsweringThread[],
    request: Omit<SearchRequest, "thread">,
  ): Promise<boolean> {
    const run = this.#run;
    const arrived: Int32Array[] = [];
    const keep = (derivations: unknown): void => void arrived.push(derivations as Int32Array);
    const search = new Search(wasm, keep, shared);
    const answers = helpers.map((helper, index) =>
      helper.ask({ ...request, thread: index + 1 }, keep).catch(() => shared.abandon()),
    );
    try {
      for (let state = search.advance(); state !== "done" || !shared.havePassed(0); ) {
        if (state === "failed" || shared.isAbandoned) return false;
        for (const derivations of arrived.splice(0)) wasm.adoptDerivations(derivations);
        if (state !== "going") await host.pause();
        await run.yieldIfDue();
        if (state !== "done") state = search.advance();
      }
    } catch (error) {
      if (error instanceof WasmFault) return false;
      throw error;
    }
    // A helper that has not even started by now is not waited for.
    await run.waitFor(Promise.all(answers.filter((_, index) => shared.hasTakenAny(index + 1))));
    if (shared.isAbandoned) return false;
    shared.exchangeUses(wasm);
    for (const derivations of arrived) wasm.adoptDerivations(derivations);
    return true;
  }
}
