// The part of a helper thread in a backward search.
import type { WasmSnapshot } from "../../trusted/clausal/instance.ts";
import { meterFor } from "../../trusted/clausal/instance.ts";
import { Search } from "./search.ts";
import type { SharedLayout } from "./shared-search.ts";
import { SharedSearch } from "./shared-search.ts";
import { BackwardWasm } from "./wasm-instance.ts";

/** The setup of a thread that is to answer a `SearchRequest`. */
export const BACKWARD_HELPER = "backward";

export interface SearchRequest {
  snapshot: WasmSnapshot;
  layout: SharedLayout;
  thread: number;
  maxMemory: number;
}

/** Whatever goes wrong abandons the shared search, which the main thread then does alone. */
export function helpSearch(request: SearchRequest, onFound: (derivations: Int32Array) => void): void {
  const { snapshot, layout, thread, maxMemory } = request;
  const shared = new SharedSearch(layout, thread);
  let state = "going";
  try {
    const wasm = new BackwardWasm(snapshot.module, meterFor(maxMemory));
    wasm.restore(snapshot);
    const search = new Search(wasm, onFound, shared);
    while (state === "going" || state === "waiting") state = search.advance();
  } finally {
    if (state !== "done") shared.abandon();
  }
}
