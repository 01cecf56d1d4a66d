// Runs tests on the mutated copy, in the current folder.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { createVitest } from "vitest/node";

export interface Test {
  id: string;
  file: string;
  name: string;
  milliseconds: number;
}

/** What it costs to start on a test file, roughly. */
const START_UP = 700;
/** A test that takes less than this checks a few cases, not hundreds of random ones. */
const QUICK = 100;
const PATIENCE = 60_000;

const costOf = (batch: Test[]) => batch.reduce((sum, test) => sum + test.milliseconds, START_UP);

/** The quick tests of every file first, then the others of each file together, and last the slowest one by one. */
function inBatches(tests: Test[]): Test[][] {
  const costPerTest = (batch: Test[]) => costOf(batch) / batch.length;
  const quickFirst = Map.groupBy(tests, ({ milliseconds }) => milliseconds < QUICK);
  return [true, false].flatMap((isQuick) => {
    const some = quickFirst.get(isQuick) ?? [];
    const batches = Map.groupBy(some, ({ id, file, milliseconds }) => (milliseconds < START_UP ? file : id));
    return [...batches.values()].sort((a, b) => costPerTest(a) - costPerTest(b));
  });
}

export class Bench {
  readonly #vitest;
  readonly #log = resolve("mutation.log");

  private constructor(vitest) {
    this.#vitest = vitest;
  }

  static async open(): Promise<Bench> {
    const options = { watch: false, reporters: [{}], maxWorkers: 1, bail: 1, silent: true };
    const vitest = await createVitest(options, { test: { setupFiles: ["test/mutation/setup.ts"] } });
    await vitest.standalone();
    return new Bench(vitest);
  }

  /** Runs the tests with no mutant. Returns, by mutant, those that come to its switch, the quickest first. */
  async survey(filters: string[]): Promise<Map<number, Test[]>> {
    const results = await this.#run(-1, await this.#vitest.globTestSpecifications(filters));
    if (results.failure) throw new Error(`a test fails with no mutant: ${results.failure}`, { cause: results.cause });
    const tests = new Map<string, Test>();
    for (const test of results.tests) {
      const { id, fullName: name, module } = test;
      tests.set(id, { id, name, file: module.moduleId, milliseconds: test.diagnostic()?.duration ?? 0 });
    }
    const reaching = new Map<number, Test[]>();
    for (const line of new Set(this.#logged())) {
      const [number, id] = line.split(" ");
      if (tests.has(id)) reaching.set(Number(number), [...(reaching.get(Number(number)) ?? []), tests.get(id)]);
    }
    for (const list of reaching.values()) list.sort((a, b) => a.milliseconds - b.milliseconds);
    return reaching;
  }

  /** The name of one of `tests` that fails under the mutant, if one does. */
  async findFailure(mutant: number, tests: Test[]): Promise<string | undefined> {
    for (const batch of inBatches(tests)) {
      const testIds = batch.map(({ id }) => id);
      const specification = this.#vitest.getRootProject().createSpecification(batch[0].file, { testIds });
      let hangs = false;
      const watch = setTimeout(
        () => {
          hangs = true;
          this.#endProcesses();
        },
        PATIENCE + 10 * costOf(batch),
      );
      const { failure, tests } = await this.#run(mutant, [specification]);
      clearTimeout(watch);
      if (failure) return hangs ? "a time-out" : failure;
      const passed = tests.filter((test) => testIds.includes(test.id) && test.result().state === "passed");
      if (passed.length < batch.length) throw new Error(`some tests of ${batch[0].file} did not run`);
    }
    return undefined;
  }

  close(): Promise<void> {
    return this.#vitest.close();
  }

  async #run(mutant: number, specifications) {
    writeFileSync(this.#log, "");
    this.#vitest.provide("mutation", { mutant, log: this.#log });
    const { testModules, unhandledErrors } = await this.#vitest.runTestSpecifications(specifications);
    const modules = testModules.filter(({ moduleId }) => specifications.some((each) => each.moduleId === moduleId));
    const tests = modules.flatMap((module) => [...module.children.allTests()]);
    const failed = tests.find((test) => test.result().state === "failed");
    const [error] = [...unhandledErrors, ...modules.flatMap((module) => module.errors())];
    const failure = failed?.fullName ?? (error && `a crash (${error.message})`);
    return { tests, failure, cause: failed?.result().errors[0] ?? error };
  }

  #logged(): string[] {
    return readFileSync(this.#log, "utf8").match(/.+/g) ?? [];
  }

  #endProcesses(): void {
    for (const id of new Set(this.#logged())) {
      try {
        process.kill(Number(id), "SIGKILL");
      } catch {
        // It has ended by itself.
      }
    }
  }
}
