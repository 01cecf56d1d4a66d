// Takes calls to one instance of the proved clausal checker, in order, on this thread or on another.
import type { Budget } from "../budget.ts";
import { undecided } from "../failure.ts";
import { type AnsweringThread, loadModule, type Threads } from "../host.ts";
import { INITIAL_PAGES, PAGE_BYTES } from "../webassembly/instance.ts";
import { type Answer, CheckerInstance, ENTRIES, HEADER_WORDS, type Packet } from "./checker-instance.ts";
import type { Call } from "./clausal-advice.ts";

/** The least words of a packet, and how many packets may be waiting for their answers. */
const ON_THREAD = { packetWords: 1 << 17, mostWaiting: 8 };
const HERE = { packetWords: 1 << 12, mostWaiting: 0 };
const NO_PACKET = new Uint32Array();

type Ask = (packet: Packet) => Promise<Answer>;

export class CallQueue {
  readonly #budget: Budget;
  readonly #sizes: typeof HERE;
  readonly #ask: Promise<Ask>;
  readonly #waiting: Promise<Answer>[] = [];
  readonly #spares: ArrayBuffer[] = [];
  #thread: AnsweringThread | undefined;
  #packet = NO_PACKET;
  #filled = 0;
  #pages = 0;
  /** Counts of calls. */
  #added = 0;
  #sent = 0;
  #accepted = 0;
  #hasRefused = false;
  #newScans = 0;

  /** With `threads`, the checker runs on another thread, unless none can be started. */
  constructor(budget: Budget, threads?: Threads) {
    this.#budget = budget;
    this.#sizes = threads ? ON_THREAD : HERE;
    this.#reservePages(INITIAL_PAGES);
    this.#ask = this.#start(threads);
    this.#ask.catch(() => {});
  }

  get added(): number {
    return this.#added;
  }

  /** As far as the answers so far tell. */
  get hasRefused(): boolean {
    return this.#hasRefused;
  }

  /** How often the checker is known to have searched all its clauses, since this was last asked. */
  takeNewScans(): number {
    const scans = this.#newScans;
    this.#newScans = 0;
    return scans;
  }

  /** `clauses` are what the checker takes on trust. All else in the call is advice. */
  async add({ entry, advice, memory, work }: Omit<Call, "given">, clauses: Uint32Array): Promise<void> {
    if (!ENTRIES.includes(entry)) throw new Error(`the checker has no entry ${entry}`);
    const length = clauses.length + advice.length;
    const pages = Math.ceil((4 * (memory + length)) / PAGE_BYTES);
    this.#reservePages(pages);
    while (this.#filled + HEADER_WORDS + length > this.#packet.length) await this.#renewPacket(HEADER_WORDS + length);
    const call = this.#packet.subarray(this.#filled, this.#filled + HEADER_WORDS + length);
    call.set([ENTRIES.indexOf(entry), clauses.length, length, pages, Math.min(work, 2 ** 32 - 1)]);
    call.set(clauses, HEADER_WORDS);
    call.set(advice, HEADER_WORDS + clauses.length);
    this.#filled += call.length;
    this.#added++;
  }

  /** Waits for the first `count` calls. Returns whether they have all returned without a trap. */
  async hasAccepted(count: number): Promise<boolean> {
    if (count > this.#sent) this.#send();
    while (this.#accepted < count && this.#waiting.length > 0) await this.#receive();
    return this.#accepted >= count;
  }

  close(): void {
    this.#thread?.stop();
    this.#thread = undefined;
  }

  async #start(threads: Threads | undefined): Promise<Ask> {
    const loading = loadModule("proved-clausal");
    try {
      const thread = threads?.startAnswering("proved", undefined, true);
      this.#thread = thread;
      if (await thread?.ask(await loading)) return (packet) => thread?.ask(packet) as Promise<Answer>;
    } catch {
      // No call has gone to the thread, so they can all run here.
    }
    const instance = new CheckerInstance(await loading, this.#budget);
    return (packet) => instance.answer(packet);
  }

  #reservePages(pages: number): void {
    if (pages > this.#pages) {
      this.#budget.reserve((pages - this.#pages) * PAGE_BYTES);
      this.#pages = pages;
    }
  }

  async #renewPacket(leastWords: number): Promise<void> {
    this.#send();
    while (this.#waiting.length > this.#sizes.mostWaiting) await this.#receive();
    if (this.#filled > 0) return;
    let buffer = this.#spares.pop();
    if (!buffer || buffer.byteLength < 4 * leastWords) {
      const bytes = 4 * Math.max(this.#sizes.packetWords, leastWords + (leastWords >>> 1));
      this.#budget.reserve(bytes - (buffer?.byteLength ?? 0));
      buffer = new ArrayBuffer(bytes);
    }
    this.#packet = new Uint32Array(buffer);
  }

  #send(): void {
    if (this.#filled === 0) return;
    const packet = { moved: this.#packet.buffer, words: this.#filled };
    [this.#packet, this.#filled, this.#sent] = [NO_PACKET, 0, this.#added];
    const answer = this.#ask.then((ask) => ask(packet));
    // If the check ends early, nobody waits for it.
    answer.catch(() => {});
    this.#waiting.push(answer);
  }

  async #receive(): Promise<void> {
    const { accepted, stop, scans, moved } = await this.#budget.waitFor(this.#waiting.shift() as Promise<Answer>);
    if (stop === "out-of-memory")
      throw undecided("limit-memory", "the runtime gives the proved checker no more memory");
    this.#accepted = accepted;
    this.#hasRefused = stop === "refused";
    this.#newScans += scans;
    this.#spares.push(moved);
  }
}
