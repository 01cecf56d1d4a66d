// One thread's walk back through a proof: it derives each needed lemma, which makes earlier ones needed.
import type { Budget } from "../../trusted/budget.ts";
import type { SharedSearch } from "./shared-search.ts";
import { DERIVATION_PAUSED } from "./wasm-codes.ts";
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
  /** Whether the lemma is half derived. */
  #isPaused = false;

  constructor(wasm: BackwardWasm, onFound: (derivations: Int32Array) => void, shared?: SharedSearch) {
    this.#wasm = wasm;
    this.#onFound = onFound;
    this.#shared = shared;
    shared?.join();
    shared?.exchangeUses(wasm);
  }

  /** Goes on for a while, or until a pause is due. With other threads, it has also failed if one of them has. */
  advance(budget?: Budget): SearchState {
    let state: SearchState = "going";
    for (let count = 0; state === "going" && count < LEMMAS_PER_SLICE && !budget?.isPauseDue; count++) {
      state = this.#shared ? this.#stepTogether(this.#shared) : this.#stepAlone();
    }
    if (this.#isPaused) return state;
    if (state === "done" || this.#wasm.exports.foundSize() >= FOUND_PIECE_SIZE) this.#onFound(this.#wasm.takeFound());
    return state;
  }

  #stepAlone(): SearchState {
    const { exports } = this.#wasm;
    if (!this.#isPaused) {
      this.lemma = exports.rewindToNeeded();
      if (this.lemma === 0) return "done";
      exports.takeNewUses();
    }
    const outcome = exports.derive(this.lemma, true);
    this.#isPaused = outcome === DERIVATION_PAUSED;
    return outcome ? "going" : "failed";
  }

  /** Other threads may be waiting for this lemma, so it takes no pause. */
  #deriveWhole(mayUseWitness: boolean): boolean {
    for (;;) {
      const outcome = this.#wasm.exports.derive(this.lemma, mayUseWitness);
      if (outcome !== DERIVATION_PAUSED) return outcome === 1;
    }
  }

  #stepTogether(shared: SharedSearch): SearchState {
    const { exports } = this.#wasm;
    if (shared.isAbandoned) return "failed";
    if (this.#isWaiting) {
      if (!shared.havePassed(this.lemma)) return "waiting";
      this.#isWaiting = false;
      shared.exchangeUses(this.#wasm);
      if (!this.#deriveWhole(true)) return "failed";
    } else {
      this.lemma = exports.rewindToNeeded();
      shared.moveTo(this.lemma);
      if (this.lemma === 0) return "done";
      if (!shared.take(this.lemma)) return "going";
      this.#isWaiting = !this.#deriveWhole(false);
    }
    shared.exchangeUses(this.#wasm);
    return "going";
  }
}
