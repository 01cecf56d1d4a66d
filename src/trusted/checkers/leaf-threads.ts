// Runs a LeafChecker on another thread: the code for both sides.

import { Budget } from "../budget.ts";
import type { LeafFiles, ShareableLeaves } from "../cubes/leaf-files.ts";
import { SHAREABLE } from "../cubes/leaf-files.ts";
import type { LeafResult, LeafTask } from "../cubes/leaf-results.ts";
import { Failure, Interruption } from "../failure.ts";
import type { Threads } from "../host.ts";
import type { RunOptions } from "../options.ts";
import type { Run } from "../run.ts";
import { adviceForBase } from "./base.ts";
import type { CubeAdvice } from "./clausal.ts";
import type { LeafSetup } from "./leaf.ts";
import { LeafChecker } from "./leaf.ts";

export interface LeafThreadSetup {
  setup: LeafSetup;
  /** Tells the host where the leaves are. */
  location: unknown;
  options: RunOptions;
}

type Answer = { results: LeafResult[] } | { failure: Pick<Failure, "status" | "detail"> } | { readError: unknown };

/** Checks leaves, here or on another thread. */
export type LeafWorker = Pick<LeafChecker, "check" | "close">;

/** The parent's side: starts a thread, and sends it leaves to check. */
export function startLeafThread(threads: Threads, run: Run, setup: LeafSetup, files: ShareableLeaves): LeafWorker {
  const shareable = files[SHAREABLE];
  if (!shareable) throw new Error("no other thread can open these leaves");
  // The run watches the clock itself, and ends the threads.
  const options = { ...plainOptions(run.options), limits: { ...run.limits, timeout: Infinity } };
  const data: LeafThreadSetup = { setup, location: shareable.location, options };
  const thread = threads.startAnswering("leaf", data, true);
  return {
    async check(tasks) {
      const answer = (await thread.ask(tasks)) as Answer;
      if ("results" in answer) return answer.results;
      if ("failure" in answer) throw new Failure(answer.failure.status, answer.failure.detail);
      throw new Interruption(shareable.readError(answer.readError));
    },
    close: () => thread.stop(),
  };
}

/** Those options that can go to another thread. */
function plainOptions(options: RunOptions): RunOptions {
  const isPlain = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value);
  return Object.fromEntries(Object.entries(options).filter(([, value]) => isPlain(value)));
}

/**
 * The thread's side. `asPlainData` turns the error of an unreadable file into data that can be sent back, and throws
 * any other error.
 */
export function leafAnswerer(
  { setup, options }: LeafThreadSetup,
  files: LeafFiles,
  adviceFor: (options: RunOptions) => Promise<CubeAdvice>,
  asPlainData: (error: unknown) => unknown,
): (tasks: LeafTask[]) => Promise<Answer> {
  let checker: LeafChecker | undefined;
  return async (tasks) => {
    try {
      const advice = adviceForBase(setup.base, await adviceFor(options));
      checker ??= await LeafChecker.create(new Budget(options), setup, files, advice);
      return { results: await checker.check(tasks) };
    } catch (error) {
      if (error instanceof Failure) return { failure: { status: error.status, detail: error.detail } };
      return { readError: asPlainData(error instanceof Interruption ? error.cause : error) };
    }
  };
}
