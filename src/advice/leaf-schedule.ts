// Shares leaves out among lanes, the lowest numbers first.

import type { CubeList } from "../trusted/cubes/cube-list.ts";
import type { Journal, Lane, LeafResult, LeafTask } from "../trusted/cubes/leaf.ts";
import type { Span } from "../trusted/cubes/shard.ts";
import { Tally } from "../trusted/cubes/tally.ts";
import type { Run } from "../trusted/run.ts";

/** Enough tiny leaves to make a message between threads cheap, and so few that their garbage dies young. */
const LARGEST_BATCH = 32;

interface Report {
  lane: Lane;
  batch: Span;
  results: Promise<LeafResult[]>;
}

const sizeOf = ({ first, last }: Span): number => last - first + 1;

export class Schedule {
  /** From the share's first leaf, as far as there is no hole. */
  readonly tally: Tally;
  readonly #run: Run;
  readonly #cubes: CubeList;
  readonly #share: Span;
  readonly #journal: Journal | undefined;
  /** Both in ascending order. Neighbours are joined, so they stay about as short as the list of lanes. */
  readonly #waiting: Span[];
  readonly #done: Tally[];
  readonly #reports: Report[] = [];
  #wake = (): void => {};
  #batchSize = 1;
  #firstRejected = Infinity;

  constructor(run: Run, cubes: CubeList, share: Span, journal?: Journal) {
    this.#run = run;
    this.#cubes = cubes;
    this.#share = share;
    this.#journal = journal;
    this.tally = new Tally(share.first);
    this.#waiting = sizeOf(share) > 0 ? [{ ...share }] : [];
    this.#done = [this.tally];
  }

  /** Goes on past an undecided leaf, since a later one may be plainly wrong, and up to the first that is. */
  async complete(lanes: Lane[]): Promise<void> {
    const idle = [...lanes];
    const employ = (): void => {
      while (idle.length > 0 && this.#waiting[0]?.first < this.#firstRejected) this.#start(idle.pop() as Lane);
    };
    employ();
    while (this.tally.last < this.#share.last && !this.tally.isRejected) {
      await this.#run.yieldIfDue();
      this.#run.spend(0);
      const { lane, batch, results: pending } = await this.#nextReport();
      const results = await pending;
      this.#takeBack(batch, results);
      idle.push(lane);
      // Other threads need not wait for the books to be kept. A lane on this thread would only hold them up.
      if (lanes.length > 1) employ();
      await this.#enter(batch.first, results);
      employ();
    }
  }

  #start(lane: Lane): void {
    const [span] = this.#waiting;
    const batch = { first: span.first, last: Math.min(span.last, span.first + this.#batchSize - 1) };
    span.first = batch.last + 1;
    if (sizeOf(span) === 0) this.#waiting.shift();
    const results = lane.check(Array.from({ length: sizeOf(batch) }, (_, offset) => this.#task(batch.first + offset)));
    const report = (): void => {
      this.#reports.push({ lane, batch, results });
      this.#wake();
    };
    results.then(report, report);
  }

  #task(number: number): LeafTask {
    return { number, cube: this.#cubes.cube(number), finished: this.#journal?.recall(number) };
  }

  async #nextReport(): Promise<Report> {
    if (this.#reports.length === 0) {
      await this.#run.waitFor(
        new Promise<void>((resolve) => {
          this.#wake = resolve;
        }),
      );
    }
    return this.#reports.shift() as Report;
  }

  /** Queues again what a lane left undone, and fits the next batch to what it got through. */
  #takeBack(batch: Span, results: LeafResult[]): void {
    const last = results[results.length - 1];
    if (last.error && last.status === "rejected") this.#firstRejected = Math.min(this.#firstRejected, last.number);
    const isWhole = results.length === sizeOf(batch);
    // A journal hears of each leaf at once, since the next may take hours.
    if (!this.#journal) this.#batchSize = isWhole ? Math.min(2 * results.length, LARGEST_BATCH) : results.length;
    if (isWhole) return;
    const rest = { first: batch.first + results.length, last: batch.last };
    const next = this.#waiting.find(({ first }) => first === rest.last + 1);
    if (next) next.first = rest.first;
    else this.#waiting.push(rest);
    this.#waiting.sort((a, b) => a.first - b.first);
  }

  async #enter(first: number, results: LeafResult[]): Promise<void> {
    for (const result of results) if (!result.error && !result.isResumed) await this.#journal?.record(result);
    const part = new Tally(first);
    for (const result of results) part.add(result);
    const done = this.#done;
    const index = done.findLastIndex((tally) => tally.first <= first) + 1;
    done.splice(index, 0, part);
    for (const right of [index + 1, index]) {
      if (done[right]?.first === done[right - 1].last + 1) done[right - 1].append(done.splice(right, 1)[0]);
    }
    this.#reportProgress();
  }

  /** The total is a forecast from the leaves so far. */
  #reportProgress(): void {
    const sum = (amount: (tally: Tally) => number): number => this.#done.reduce((all, each) => all + amount(each), 0);
    const bytes = sum((tally) => tally.bytes);
    const totalBytes = Math.round((bytes * sizeOf(this.#share)) / sum(sizeOf));
    const steps = sum((tally) => tally.steps);
    this.#run.options.onProgress?.({ role: "leaves", bytes, totalBytes, steps, liveConstraints: 0 });
  }
}
