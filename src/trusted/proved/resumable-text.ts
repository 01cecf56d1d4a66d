// Lets the fast encoder finish a text that the proved one has begun.

import type { Budget } from "../budget.ts";
import { undecided } from "../failure.ts";
import { portableSha256 } from "../input/sha256.ts";

/** The start of a text, of which only the length and the digest are kept. */
export class ResumableText {
  #length = 0;
  readonly #digest = portableSha256();

  add(chunk: Uint8Array): void {
    this.#length += chunk.length;
    this.#digest.update(chunk);
  }

  /** What follows in `whole`. Throws unless that has the same start, since the two parts would encode nothing. */
  async *restOf(whole: Iterable<Uint8Array> | AsyncIterable<Uint8Array>, budget: Budget): AsyncIterable<Uint8Array> {
    const start = portableSha256();
    let left = this.#length;
    let isSame = left === 0;
    for await (const chunk of whole) {
      const skipped = Math.min(left, chunk.length);
      left -= skipped;
      if (skipped > 0) start.update(chunk.subarray(0, skipped));
      if (skipped > 0 && left === 0) isSame = start.hex() === this.#digest.hex();
      if (left === 0 && !isSame) break;
      if (skipped < chunk.length) yield chunk.subarray(skipped);
      else await budget.yieldIfDue();
    }
    if (!isSame) throw undecided("engines-disagree", "the engines encode the problem differently; please report this");
  }
}
