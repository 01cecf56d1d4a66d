// One thread's walk back through a proof: it derives each needed lemma, which makes earlier ones needed.
import type { SharedSearch } from "./shared-search.ts";
import type { BackwardWasm } from "./wasm-instance.ts";

const LEMMAS_PER_SLICE = 32;
const FOUND_PIECE_SIZE = 1 << 18;

export type SearchState = "going" | "waiting" | "done" | "failed";

export class Search {
  /** The one that is being derived, or that has failed. */
  lemma = 0;
  readonly #wasm: BackwardWasm;
  readonly #onFound: (derivations: Int32Array) => void;
  readonly #shared: SharedSearch | undefined;
  /** Whether the lemma needs a witness. Its goals are known only once the other threads have passed it. */
  #isWaiting = false;

  constructor(wasm: BackwardWasm, onFound: (derivations: Int32Array) => void, shared?: SharedSearch) {
    this.#wasm = wasm;
    this.#onFound = onFound;
    this.#shared = shared;
    shared?.join();
    shared?.exchangeUses(wasm);
  }

  /** Goes on for a while. With other threads, it has also failed if one of them has. */
  advance(): SearchState {
    let state: SearchState = "going";
    for (let count = 0; state === "going" && count < LEMMAS_PER_SLICE; count++) {
      state = this.#shared ? this.#stepTogether(this.#shared) : this.#stepAlone();
    }
    if (state === "done" || this.#wasm.exports.foundSize() >= FOUND_PIECE_SIZE) this.#onFound(this.#wasm.takeFound());
    return state;
  }

  #stepAlone(): SearchState {
    const { exports } = this.#wasm;
    this.lemma = exports.rewindToNeeded();
    if (this.lemma === 0) return "done";
    exports.takeNewUses();
    return exports.derive(this.lemma, true) ? "going" : "failed";
  }

  #stepTogether(shared: SharedSearch): SearchState {
    const { exports } = this.#wasm;
    if (shared.isAbandoned) return "failed";
    if (this.#isWaiting) {
      if (!shared.havePassed(this.lemma)) return "waiting";
      this.#isWaiting = false;
      shared.exchangeUses(this.#wasm);
      if (!exports.derive(this.lemma, true)) return "failed";
    } else {
      this.lemma = exports.rewindToNeeded();
      shared.moveTo(this.lemma);
      if (this.lemma === 0) return "done";
      if (!shared.take(this.lemma)) return "going";
      this.#isWaiting = !exports.derive(this.lemma, false);
    }
    shared.exchangeUses(this.#wasm);
    return "going";
  }
}
