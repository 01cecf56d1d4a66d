import type { Warning } from "../scope.ts";
import type { FailedLeaf, LeafResult } from "./leaf-results.ts";
import { LeafTree } from "./leaf-tree.ts";
import type { Span } from "./shard.ts";

/** The format of two groups of leaves together: theirs if they agree, and else "mixed". An empty group has "none". */
export function joinFormats(one: string, other: string): string {
  if (one === "none" || one === other) return other;
  return other === "none" ? one : "mixed";
}

/**
 * What is known of consecutive leaves, in room that does not grow with their number. It ends at the first rejection,
 * so that a verdict does not depend on how far other threads had got.
 */
export class Tally implements Span {
  readonly first: number;
  last: number;
  /** Meaningless once there is a failure. */
  readonly tree: LeafTree;
  format = "none";
  bytes = 0;
  steps = 0;
  refuted = 0;
  resumed = 0;
  /** The refuted leaves that the proved engine has confirmed. */
  proved = 0;
  undecided = 0;
  /** The first rejected leaf or, with none, the first undecided one. */
  failure: FailedLeaf | undefined;
  readonly warnings = new Map<string, Warning>();

  constructor(first: number) {
    this.first = first;
    this.last = first - 1;
    this.tree = new LeafTree(first);
  }

  get isRejected(): boolean {
    return this.failure?.status === "rejected";
  }

  add(result: LeafResult): void {
    if (result.number !== this.last + 1) throw new Error(`leaf ${result.number} does not follow leaf ${this.last}`);
    this.last++;
    if (result.error) {
      if (result.status === "undecided") this.undecided++;
      this.#noteFailure(result);
      return;
    }
    this.#count(
      { ...result, refuted: 1, resumed: Number(result.isResumed), proved: Number(result.engine === "proved") },
      result.warnings,
    );
    if (!this.failure) this.tree.add(result.sha256);
  }

  append(next: Tally): void {
    if (this.isRejected) return;
    if (next.first !== this.last + 1) throw new Error(`leaf ${next.first} does not follow leaf ${this.last}`);
    this.last = next.last;
    this.undecided += next.undecided;
    this.#count(next, next.warnings.values());
    if (next.failure) this.#noteFailure(next.failure);
    if (!this.failure) this.tree.append(next.tree);
  }

  #noteFailure(failure: FailedLeaf): void {
    if (!this.failure || (!this.isRejected && failure.status === "rejected")) this.failure = failure;
  }

  #count(
    part: Pick<Tally, "format" | "bytes" | "steps" | "refuted" | "resumed" | "proved">,
    warnings: Iterable<Warning>,
  ): void {
    this.format = joinFormats(this.format, part.format);
    this.bytes += part.bytes;
    this.steps += part.steps;
    this.refuted += part.refuted;
    this.resumed += part.resumed;
    this.proved += part.proved;
    for (const warning of warnings) {
      const known = this.warnings.get(warning.kind);
      this.warnings.set(warning.kind, known ? { ...known, count: known.count + warning.count } : warning);
    }
  }
}
