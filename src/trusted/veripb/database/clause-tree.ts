import type { Values } from "../algebra/relations.ts";
import type { MemoryAccount } from "../memory-account.ts";
import { DELETED, HEADER } from "./record.ts";
import type { Store } from "./store.ts";
import { Table } from "./table.ts";

// A node stands for the literals in a stretch of the store's words.
const FROM = 0;
const TO = 1;
/** Its first child; for a leaf, the complement of its clause's `ref`. */
const CHILD = 2;
const SIBLING = 3;
const NODE_WORDS = 4;
const ROOT = 0;

/**
 * Stored clauses in a radix tree: the literals on the path to a leaf are those of one clause. It holds the clauses that
 * `solx` adds, which are many and all over the same variables. With watched literals, each assignment would visit a
 * fixed fraction of them; here one true literal rules out a whole branch.
 */
export class ClauseTree {
  readonly #store: Store;
  readonly #nodes: Table;
  #top = NODE_WORDS;

  constructor(store: Store, memory: MemoryAccount) {
    this.#store = store;
    this.#nodes = new Table(memory);
    this.#nodes.fit(NODE_WORDS);
  }

  add(ref: number): void {
    this.#nodes.fit(this.#top + 2 * NODE_WORDS);
    const nodes = this.#nodes.words;
    const { words } = this.#store;
    const end = ref + HEADER + this.#store.size(ref);
    let at = ref + HEADER;
    let parent = ROOT;
    let work = 50 + 5 * (end - at);
    for (let node = nodes[ROOT + CHILD]; node > 0; work += 10) {
      let shared = nodes[node + FROM];
      for (; shared < nodes[node + TO] && at < end && words[shared] === words[at]; at++) shared++;
      if (shared === nodes[node + FROM]) {
        node = nodes[node + SIBLING];
        continue;
      }
      parent = node;
      if (shared === nodes[node + TO] && nodes[node + CHILD] > 0) {
        node = nodes[node + CHILD];
        continue;
      }
      nodes[node + CHILD] = this.#create(shared, nodes[node + TO], nodes[node + CHILD], 0);
      nodes[node + TO] = shared;
      break;
    }
    nodes[parent + CHILD] = this.#create(at, end, ~ref, nodes[parent + CHILD]);
    this.#nodes.memory.budget.spend(work);
  }

  /** The `ref` of a live clause with no true literal and at most `mostOpen` open ones, or 0. */
  findUnsatisfied(values: Values, mostOpen: number): number {
    if (this.#top === NODE_WORDS) return 0;
    const store = this.#store;
    const { words } = store;
    const nodes = this.#nodes.words;
    // Pairs: a node to search, with its later siblings, and the number of unassigned literals on the path above it.
    const pending = [nodes[ROOT + CHILD], 0];
    let found = 0;
    let work = 0;
    while (found === 0 && pending.length > 0) {
      const openAbove = pending.pop() as number;
      for (let node = pending.pop() as number; found === 0 && node > 0; node = nodes[node + SIBLING]) {
        let open = openAbove;
        let at = nodes[node + FROM];
        for (; at < nodes[node + TO]; at++) {
          const value = values[words[at]];
          if (value > 0 || (value === 0 && ++open > mostOpen)) break;
        }
        work += 10 + 2 * (at - nodes[node + FROM]);
        if (at < nodes[node + TO]) continue;
        const child = nodes[node + CHILD];
        if (child > 0) pending.push(child, open);
        else if (!store.has(~child, DELETED)) found = ~child;
      }
    }
    this.#nodes.memory.budget.spend(work);
    return found;
  }

  #create(from: number, to: number, child: number, sibling: number): number {
    const node = this.#top;
    const nodes = this.#nodes.words;
    nodes[node + FROM] = from;
    nodes[node + TO] = to;
    nodes[node + CHILD] = child;
    nodes[node + SIBLING] = sibling;
    this.#top += NODE_WORDS;
    return node;
  }
}
