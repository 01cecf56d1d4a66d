// Gathers the refutations of single leaves into one lemma about a share of the cubes. The caller chooses which worker
// takes which leaves, and when. It never handles a result, so a wrong choice can only leave the lemma unproved.

import type { BaseFormula } from "../checkers/base.ts";
import { adviceForBase, readBase } from "../checkers/base.ts";
import type { CubeAdvice } from "../checkers/clausal.ts";
import type { LeafSetup } from "../checkers/leaf.ts";
import { LeafChecker } from "../checkers/leaf.ts";
import type { LeafWorker } from "../checkers/leaf-threads.ts";
import { startLeafThread } from "../checkers/leaf-threads.ts";
import type { CubeList } from "../cubes/cube-list.ts";
import { readCubes } from "../cubes/cube-reader.ts";
import type { ShareableLeaves } from "../cubes/leaf-files.ts";
import { assertLeafCount } from "../cubes/leaf-files.ts";
import type { LeafResult, LeafTask } from "../cubes/leaf-results.ts";
import type { Span } from "../cubes/shard.ts";
import { isShard, lengthOf, shareOf } from "../cubes/shard.ts";
import { Tally } from "../cubes/tally.ts";
import { UsageError } from "../failure.ts";
import { host } from "../host.ts";
import { fileOf } from "../input/copies.ts";
import type { Input } from "../input/input.ts";
import type { Run } from "../run.ts";
import type { Warning } from "../scope.ts";
import type { JournalStore } from "../stored/journal-store.ts";
import type { Theorem } from "../theorem.ts";
import { byReportedResults } from "../theorem.ts";
import type { CubeDetails, CubeUnits, Engine, InputRecord, Shard } from "../verdict/types.ts";
import type { Journal } from "./journal.ts";

export interface LeafRunRequest {
  formula: Input;
  /** Called once the formula is read. */
  openCubes(): Promise<Input>;
  leaves: ShareableLeaves;
  units: CubeUnits;
  shard: Shard;
  journal?: JournalStore;
  advice: CubeAdvice;
}

/** What a worker has done with a span of leaves. */
export interface CheckedLeaves {
  /** At least one, from the start of the span. */
  count: number;
  /** Whether the last of them is rejected. */
  isRejected: boolean;
  /** Adds them to the tally. It is a step of its own so that the worker can be given more first. */
  enter(): Promise<void>;
}

export type LeafSummary = Pick<Tally, "steps" | "refuted" | "resumed" | "undecided" | "failure"> & {
  warnings: Warning[];
};

export class LeafRun {
  readonly #run: Run;
  readonly #request: LeafRunRequest;
  readonly #setup: LeafSetup;
  readonly #cubes: CubeList;
  readonly #files: [formula: InputRecord, cubes: InputRecord];
  readonly #share: Span;
  /** The results from the share's first leaf up to the first leaf that has none yet. */
  readonly #tally: Tally;
  /**
   * `#tally`, and then one for each later run of leaves with results, in order. Neighbours are joined, so there are
   * about as many as workers.
   */
  readonly #tallies: Tally[];
  /** The workers that are checking. A second check on one of them would mix two leaves' clauses in one checker. */
  readonly #busy = new Set<LeafWorker>();
  #journal: Journal | undefined;
  #workers: LeafWorker[] = [];

  private constructor(run: Run, request: LeafRunRequest, base: BaseFormula, cubes: CubeList, cubeFile: InputRecord) {
    this.#run = run;
    this.#request = { ...request, advice: adviceForBase(base, request.advice) };
    this.#setup = { base, units: request.units };
    this.#cubes = cubes;
    this.#files = [fileOf(request.formula), cubeFile];
    this.#share = Object.freeze(shareOf(request.shard, cubes.count));
    this.#tally = new Tally(this.#share.first);
    this.#tallies = [this.#tally];
  }

  /** Reads the formula and the cubes. */
  static async read(run: Run, given: LeafRunRequest): Promise<LeafRun> {
    const request = { ...given, shard: { index: given.shard.index, count: given.shard.count } };
    if (!isShard(request.shard)) throw new UsageError("a shard's index goes from 1 to its count");
    const base = await readBase(run, request.formula, request.advice.clausal);
    Object.assign(run.stats, { variables: base.variables, clauses: base.clauses });
    const cubeInput = await request.openCubes();
    const cubes = await readCubes(run, cubeInput);
    assertLeafCount(request.leaves, cubes.count);
    return new LeafRun(run, request, base, cubes, fileOf(cubeInput));
  }

  get cubes(): CubeList {
    return this.#cubes;
  }

  get advice(): CubeAdvice {
    return { ...this.#request.advice };
  }

  get share(): Readonly<Span> {
    return this.#share;
  }

  /** The size of the parsed formula, which is loaded anew for each leaf. */
  get baseBytes(): number {
    return this.#setup.base.batches.reduce((sum, batch) => sum + batch.byteLength, 0);
  }

  get workerCount(): number {
    return this.#workers.length;
  }

  /** Whether every leaf has a result, or every leaf up to a rejected one. */
  get isSettled(): boolean {
    return this.#tally.last >= this.#share.last || this.#tally.isRejected;
  }

  /** Of all the leaves entered so far. */
  get progress(): { leaves: number; bytes: number; steps: number } {
    const sum = (amount: (tally: Tally) => number): number =>
      this.#tallies.reduce((all, each) => all + amount(each), 0);
    return { leaves: sum(lengthOf), bytes: sum(({ bytes }) => bytes), steps: sum(({ steps }) => steps) };
  }

  get summary(): LeafSummary {
    const { steps, refuted, resumed, undecided, failure, warnings } = this.#tally;
    return { steps, refuted, resumed, undecided, failure, warnings: [...warnings.values()] };
  }

  /** Opens the journal, and starts so many threads. With fewer than two, the one worker is on this thread. */
  async start(threadCount: number): Promise<void> {
    const [run, { leaves, units, journal, advice }] = [this.#run, this.#request];
    if (journal) {
      const [formulaSha256, cubesSha256] = this.#files.map(({ sha256 }) => sha256);
      const subject = { formulaSha256, cubesSha256, units, engine: this.#engine };
      this.#journal = await (await import("./journal.ts")).Journal.open(run, journal, subject, this.#share);
    }
    const threads = threadCount < 2 ? undefined : await host.threads();
    this.#workers = threads
      ? Array.from({ length: threadCount }, () => startLeafThread(threads, run, this.#setup, leaves))
      : [await LeafChecker.create(run, this.#setup, leaves, advice)];
  }

  /** A worker takes one span at a time. */
  async check(workerIndex: number, { first, last }: Span): Promise<CheckedLeaves> {
    const worker = this.#workers[workerIndex];
    if (this.#busy.has(worker)) throw new Error("a worker was given two spans of leaves at once");
    const tasks = Array.from({ length: lengthOf({ first, last }) }, (_, offset): LeafTask => {
      const number = first + offset;
      return { number, cube: this.#cubes.cube(number), finished: this.#journal?.recall(number) };
    });
    this.#busy.add(worker);
    const results = await worker.check(tasks);
    this.#busy.delete(worker);
    const final = results[results.length - 1];
    const isRejected = final.error !== undefined && final.status === "rejected";
    return { count: results.length, isRejected, enter: () => this.#enter(first, results) };
  }

  stop(): void {
    for (const worker of this.#workers) worker.close();
  }

  /** That the formula has no model within any cube of the share. Sound because the tally has each of its leaves once. */
  lemma(): Theorem {
    const { format, bytes, tree, refuted, resumed, proved, last } = this.#tally;
    const share = this.#share;
    if (last !== share.last || refuted !== lengthOf(share)) throw new Error("a leaf was left out");
    const { leaves, units, shard } = this.#request;
    const cubes: CubeDetails = { count: this.#cubes.count, units, share: { ...share, subtrees: [...tree.subtrees] } };
    if (resumed > 0) cubes.resumed = { leaves: resumed, keyId: this.#journal?.keyId };
    return byReportedResults(proved === refuted ? this.#engine : "fast", {
      lemma: "leaves",
      about: this.#cubes,
      conclusion: { kind: "shard", ...shard },
      inputs: [
        ...this.#files,
        Object.freeze({ role: "leaves", name: leaves.name, format, bytes, sha256: tree.digest() }),
      ],
      details: { cubes },
    });
  }

  get #engine(): Engine {
    return this.#request.advice.proved ? "proved" : "fast";
  }

  async #enter(first: number, results: LeafResult[]): Promise<void> {
    for (const result of results) if (!result.error && !result.isResumed) await this.#journal?.record(result);
    const part = new Tally(first);
    for (const result of results) part.add(result);
    const tallies = this.#tallies;
    const index = tallies.findLastIndex((tally) => tally.first <= first) + 1;
    tallies.splice(index, 0, part);
    for (const right of [index + 1, index]) {
      if (tallies[right]?.first === tallies[right - 1].last + 1) tallies[right - 1].append(tallies.splice(right, 1)[0]);
    }
  }
}
