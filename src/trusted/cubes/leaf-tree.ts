// One digest for all leaves: the Merkle tree of RFC 9162, section 2.1.1, over the SHA-256 of each leaf's file.
// It does not use the host's hasher, whose native objects cost more than hashing 65 bytes does.
import { hashOfHex } from "../input/sha256.ts";
import type { Span } from "./shard.ts";

const [LEAF_TAG, NODE_TAG] = ["00", "01"];

/** The sizes of the largest whole subtrees that tile a span, from left to right. */
export function subtreeSizes({ first, last }: Span): number[] {
  const sizes: number[] = [];
  for (let before = first - 1; before < last; before += sizes[sizes.length - 1]) {
    let size = 1;
    while (before % (2 * size) === 0 && before + 2 * size <= last) size *= 2;
    sizes.push(size);
  }
  return sizes;
}

/**
 * The part of the tree over consecutive leaves, in logarithmic room. Parts join into the same tree wherever they were
 * cut, so the digest does not depend on threads or shards.
 */
export class LeafTree implements Span {
  readonly first: number;
  last: number;
  /** One root for each of `subtreeSizes`. */
  readonly subtrees: string[] = [];
  readonly #sizes: number[] = [];

  constructor(first = 1) {
    this.first = first;
    this.last = first - 1;
  }

  /** The next leaf, by the SHA-256 of its file in hex. */
  add(digest: string): void {
    this.#push(hashOfHex(LEAF_TAG + digest), 1);
  }

  /** The part that starts where this one ends. */
  append(next: Span & { subtrees: readonly string[] }): void {
    const sizes = subtreeSizes(next);
    if (next.first !== this.last + 1 || sizes.length !== next.subtrees.length) {
      throw new Error(`leaves ${next.first} to ${next.last} do not follow leaf ${this.last}`);
    }
    for (const [index, root] of next.subtrees.entries()) this.#push(root, sizes[index]);
  }

  /** For all leaves from the first on, this is the tree's root. */
  digest(): string {
    let root = this.subtrees.at(-1) ?? hashOfHex("");
    for (const left of this.subtrees.slice(0, -1).reverse()) root = hashOfHex(NODE_TAG + left + root);
    return root;
  }

  #push(root: string, size: number): void {
    this.last += size;
    if (this.#sizes.at(-1) === size && this.last % (2 * size) === 0) {
      this.#sizes.pop();
      this.last -= 2 * size;
      this.#push(hashOfHex(NODE_TAG + this.subtrees.pop() + root), 2 * size);
      return;
    }
    this.subtrees.push(root);
    this.#sizes.push(size);
  }
}
