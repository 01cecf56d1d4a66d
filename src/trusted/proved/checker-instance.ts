// One instance of the clausal checker that Coq has printed. Only this file writes to its memory, and only at its inbox.
import type { Budget } from "../budget.ts";
import { type Instance, instantiate, PAGE_BYTES } from "../webassembly/instance.ts";

export const ENTRIES = ["arrange", "name", "advise", "assume", "demand"] as const;
export type Entry = (typeof ENTRIES)[number];

/**
 * Calls come in packets of words. Each has a header: the index of its entry, how many of its words are given clauses,
 * how many it has in all, the pages of memory that it needs, and its work. Its words follow.
 */
export const HEADER_WORDS = 5;

export interface Packet {
  moved: ArrayBuffer;
  words: number;
}

export interface Answer {
  /** How many calls have returned, of all the packets so far. */
  accepted: number;
  /** Why the next has not. No call follows it. */
  stop?: "refused" | "out-of-memory";
  /** How often the checker has searched all its clauses, in this packet. */
  scans: number;
  /** The packet's buffer, to be used again. */
  moved: ArrayBuffer;
}

/** A larger spare memory is left to the fast checker, which under `best` may come to need all of it. */
export function largestSpareOf({ limits }: Budget): number {
  return limits.maxMemory / 2;
}

export class CheckerInstance {
  readonly #instance: Instance<Record<Entry, (given: number, length: number) => void>>;
  readonly #budget: Budget | undefined;
  #accepted = 0;
  #scans = 0;
  #stop: Answer["stop"];
  #lastAnswer: Promise<unknown> = Promise.resolve();

  /** On a thread of its own it has no budget: the main thread reserves its memory, and watches the time. */
  constructor(module: WebAssembly.Module, budget?: Budget) {
    this.#instance = instantiate(module, {}, budget ?? {});
    this.#budget = budget;
  }

  /** Packets run one after the other. If one throws, so do all later ones. */
  answer(packet: Packet): Promise<Answer> {
    const answer = this.#lastAnswer.then(() => this.#run(packet));
    this.#lastAnswer = answer;
    return answer;
  }

  async #run({ moved, words }: Packet): Promise<Answer> {
    this.#scans = 0;
    for (let rest = new Uint32Array(moved, 0, words); rest.length > 0 && !this.#stop; ) {
      const [entry, given, length, pages, work] = rest;
      this.#budget?.spend(work);
      if (!this.#growTo(pages)) this.#stop = "out-of-memory";
      else if (await this.#call(ENTRIES[entry], given, rest.subarray(HEADER_WORDS, HEADER_WORDS + length))) {
        this.#accepted++;
      } else this.#stop = "refused";
      rest = rest.subarray(HEADER_WORDS + length);
    }
    return { accepted: this.#accepted, stop: this.#stop, scans: this.#scans, moved };
  }

  #growTo(pages: number): boolean {
    const mostBytes = this.#budget && largestSpareOf(this.#budget);
    try {
      if (pages * PAGE_BYTES > this.#instance.size) this.#instance.growTo(pages * PAGE_BYTES, mostBytes);
      return true;
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  }

  /** Returns false if the checker traps, which is how it refuses. */
  async #call(entry: Entry, given: number, words: Uint32Array): Promise<boolean> {
    const instance = this.#instance;
    for (let rest = words; ; ) {
      const inbox = instance.global("inbox") >>> 0;
      new Uint32Array(instance.buffer, 4 * inbox, rest.length).set(rest);
      try {
        instance.exports[entry](given, rest.length);
      } catch (error) {
        if (error instanceof WebAssembly.RuntimeError) return false;
        throw error;
      }
      // `advise` stops early once it has searched all the clauses, which lie below the inbox.
      rest = rest.subarray(entry === "advise" ? instance.global("at") - inbox : rest.length);
      if (rest.length > 0) {
        this.#scans++;
        this.#budget?.spend(inbox + rest.length);
      }
      if (this.#budget?.isPauseDue) await this.#budget.yieldIfDue();
      if (rest.length === 0) return true;
    }
  }
}
