import type { Inequality } from "../algebra/inequality.ts";
import type { Values } from "../algebra/relations.ts";
import { ClauseTree } from "../database/clause-tree.ts";
import { Store } from "../database/store.ts";
import type { MemoryAccount } from "../memory-account.ts";

/** The clauses of `solx` that have been deleted. They still tell whether a solution was counted before. */
export class DeletedExclusions {
  readonly #store: Store;
  readonly #tree: ClauseTree;

  constructor(memory: MemoryAccount) {
    this.#store = new Store(memory);
    this.#tree = new ClauseTree(this.#store, memory);
  }

  add(clause: Inequality): void {
    const ref = this.#store.stage(clause);
    this.#store.commit(0, 0);
    this.#tree.add(ref);
  }

  /** Whether some completion of `values` falsifies one. */
  excludeSome(values: Values): boolean {
    return this.#tree.findUnsatisfied(values, Infinity) !== 0;
  }
}
