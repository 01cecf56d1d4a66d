import type { Budget } from "../budget.ts";
import { ClausalChecker } from "../clausal/checker.ts";
import { clauseBatch } from "../clausal/clause-batch.ts";
import type { LeafFiles } from "../cubes/leaf-files.ts";
import type { FailedLeaf, LeafResult, LeafTask, RefutedLeaf } from "../cubes/leaf-results.ts";
import { Failure, Interruption, rejected } from "../failure.ts";
import { Input } from "../input/input.ts";
import { asInputFile, type Source } from "../input/source.ts";
import type { ByteSource, InputFile } from "../options.ts";
import type { ProvedClausalAdvice } from "../proved/clausal-advice.ts";
import { Scope, within } from "../scope.ts";
import type { Theorem } from "../theorem.ts";
import { factsOf } from "../theorem.ts";
import type { CubeUnits } from "../verdict/types.ts";
import type { BaseFormula } from "./base.ts";
import type { CubeAdvice, LoadedClauses } from "./clausal.ts";
import { checkAgainst } from "./clausal.ts";

/** After this long a thread reports, so that other threads can take over its tasks. */
const SLICE_MS = 100;
/** Opening and hashing a file, in units of work. */
const WORK_PER_LEAF = 200_000;

export interface LeafSetup {
  base: BaseFormula;
  units: CubeUnits;
}

/** Checks leaves on this thread, all in the memory of one checker. */
export class LeafChecker {
  readonly #scope: Scope;
  readonly #checker: ClausalChecker;
  readonly #setup: LeafSetup;
  readonly #files: LeafFiles;
  readonly #provedAdvice: ProvedClausalAdvice | undefined;

  private constructor(scope: Scope, checker: ClausalChecker, setup: LeafSetup, files: LeafFiles, advice: CubeAdvice) {
    this.#scope = scope;
    this.#checker = checker;
    this.#setup = setup;
    this.#files = files;
    this.#provedAdvice = advice.proved?.reusing(scope);
  }

  static async create(budget: Budget, setup: LeafSetup, files: LeafFiles, advice: CubeAdvice): Promise<LeafChecker> {
    const scope = new Scope(budget);
    return new LeafChecker(scope, await ClausalChecker.create(scope, advice.clausal), setup, files, advice);
  }

  /** The results of the first tasks, at least one. It stops early at a failure, or so that others can share the rest. */
  async check(tasks: LeafTask[]): Promise<LeafResult[]> {
    const results: LeafResult[] = [];
    const sliceEnd = Date.now() + SLICE_MS;
    for (const task of tasks) {
      const result = await within(this.#scope, {}, (leaf) => this.#checkLeaf(leaf, task));
      results.push(result);
      if (result.error || Date.now() > sliceEnd) break;
    }
    return results;
  }

  close(): void {
    this.#scope.close();
  }

  async #checkLeaf(leaf: Scope, task: LeafTask): Promise<LeafResult> {
    const { number, cube } = task;
    const { units } = this.#setup;
    let source: Source | undefined;
    try {
      source = await this.#open(leaf, number);
      if (task.finished && source.size !== undefined) {
        await source.drain();
        const { sha256, bytes } = source.record;
        if (sha256 === task.finished.sha256) return { ...task.finished, number, bytes, warnings: [], isResumed: true };
        source = await this.#open(leaf, number);
      }
      this.#scope.stats.steps = 0;
      return this.#refuted(number, await this.#refute(source, cube, units, true));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return await this.#failed(leaf, task, error, source);
    } finally {
      this.#scope.takeWarnings("");
    }
  }

  async #open(leaf: Scope, number: number): Promise<Source> {
    leaf.spend(WORK_PER_LEAF);
    const given = await leaf.waitFor(this.#ask(number));
    if (given === undefined) throw rejected("missing-leaf", `${this.#files.name} has no certificate for it`);
    const file = asInputFile("certificate", given);
    const { data } = file;
    const name = file === given || file.name !== "certificate" ? file.name : `leaf ${number}`;
    return leaf.add("certificate", {
      name,
      data,
      size: file.size ?? (typeof data === "string" ? data.length : undefined),
    });
  }

  /**
   * An error from the store of leaves says nothing of the proof, so it interrupts the check, as one from a stream does.
   */
  async #ask(number: number): Promise<InputFile | ByteSource | undefined> {
    try {
      return await this.#files.open(number);
    } catch (error) {
      throw error instanceof Failure || error instanceof Interruption ? error : new Interruption(error);
    }
  }

  /** Sound because the leaf's formula is built here, from the base and the cube alone, in a checker that was emptied. */
  async #refute(source: Source, cube: number[], units: CubeUnits, isProved: boolean): Promise<Theorem> {
    const { batches, words } = this.#setup.base;
    const unitClauses = clauseBatch(cube.map((literal) => [literal]));
    this.#checker.reset();
    for (const batch of units === "first" ? [unitClauses, ...batches] : [...batches, unitClauses]) {
      await this.#checker.addClauses(batch);
    }
    const certificate = await Input.open(source);
    const loaded: LoadedClauses = { fast: this.#checker };
    const advice = isProved && this.#provedAdvice;
    if (advice) {
      if (!words) throw new Error("the formula was not read for the proved engine");
      const { leafChecker } = await import("../proved/clausal-formula.ts");
      const checker = leafChecker(this.#scope, words, { cube, units }, advice.createAdviser);
      loaded.proved = { run: this.#scope, checker, advice };
    }
    const leaf = await checkAgainst(loaded, certificate, { lemma: "leaf", about: cube, inputs: [source.record] });
    if (factsOf(leaf).conclusion.kind === "unsat") return leaf;
    const message =
      "its certificate is a model that holds, so the formula is satisfiable: check that file without cubes";
    throw rejected("satisfiable-leaf", message);
  }

  #refuted(number: number, leaf: Theorem): RefutedLeaf {
    const { inputs, engine } = factsOf(leaf);
    const [{ format, bytes, sha256 }] = inputs;
    const warnings = this.#scope.takeWarnings(`cube ${number}`);
    return {
      number,
      engine,
      sha256: sha256 as string,
      format,
      bytes,
      steps: this.#scope.stats.steps,
      warnings,
      isResumed: false,
    };
  }

  async #failed(leaf: Scope, task: LeafTask, failure: Failure, source: Source | undefined): Promise<FailedLeaf> {
    const { number } = task;
    const { status } = failure;
    if (!source) return { number, status, error: failure.detail };
    let error = failure.at({ input: source.record.name }).detail;
    if (leaf.options.readToEnd) await succeeds(source.drain());
    const record = source.record.sha256 === undefined ? undefined : { ...source.record };
    const other = this.#setup.units === "first" ? "last" : "first";
    // The leaf may have been solved with the cube's units in the other place, so that is tried for the message. It
    // matters only for proofs that cite the formula's clauses by number.
    const citesNumbers = ["lrat", "lpr", "lsr"].includes(source.record.format);
    const mayDiffer = status === "rejected" && citesNumbers && source.size !== undefined;
    if (
      mayDiffer &&
      (await succeeds(this.#open(leaf, number).then((again) => this.#refute(again, task.cube, other, false))))
    ) {
      const cure = `give --cube-units ${other} ("cubeUnits": "${other}" in a manifest)`;
      const message = `${error.message}. This leaf holds with the cube's units ${other}: ${cure}`;
      error = { ...error, code: "cube-units-order", message };
    }
    return { number, status, error, record };
  }
}

async function succeeds(attempt: Promise<unknown>): Promise<boolean> {
  try {
    await attempt;
    return true;
  } catch (error) {
    if (error instanceof Failure) return false;
    throw error;
  }
}
