// Brings the steps of a proof to the proved checker, and decides whether that gets a thread of its own.
import type { Budget } from "../../trusted/budget.ts";
import type { FollowedProof, FollowingSupply, StepFollower } from "../../trusted/clausal/follower.ts";
import { isSearched } from "../../trusted/clausal/reading.ts";
import { allowsThreads } from "../../trusted/clausal/threads/parallelism.ts";
import { GRAMMAR_GRIT } from "../../trusted/clausal/wasm-codes.ts";
import { ClausalWasm } from "../../trusted/clausal/wasm-instance.ts";
import { host, loadModule, type Threads } from "../../trusted/host.ts";
import type { ClausalAdviser, ProvedClausalAdvice, StepChecker } from "../../trusted/proved/clausal-advice.ts";
import type { Run } from "../../trusted/run.ts";
import { Scope } from "../../trusted/scope.ts";
import { likelyLength } from "../likely-length.ts";
import { createAdviser } from "./adviser.ts";
import { LookAhead } from "./look-ahead.ts";

/** Checking a proof of this many bytes is likely to outlast the start of a thread. */
const SIZE_FOR_THREAD = { hinted: 8_000_000, searched: 500_000 };
/** Enough to keep both threads busy. */
const BLOCKS_AHEAD_OF_THREAD = 32;

function isLong({ input, reading }: FollowedProof): boolean {
  return likelyLength(input) >= SIZE_FOR_THREAD[isSearched(reading) ? "searched" : "hinted"];
}

async function spareThreads(run: Run): Promise<Threads | undefined> {
  const threads = allowsThreads(run) ? await host.threads() : undefined;
  return threads && threads.count(run.options.threads) > 1 ? threads : undefined;
}

async function createScanner(budget: Budget): Promise<ClausalWasm> {
  return new ClausalWasm(await loadModule("clausal"), budget);
}

function follow(run: Run, checker: StepChecker, mayUseThreads: boolean, scannerFor = createScanner): StepFollower {
  const scope = new Scope(run);
  return {
    async beginProof(proof): Promise<FollowingSupply | undefined> {
      const threads = mayUseThreads && isLong(proof) ? await spareThreads(run) : undefined;
      await checker.beginProof(proof.reading.grammar === GRAMMAR_GRIT, threads);
      if (isSearched(proof.reading)) return undefined;
      const wasm = await scannerFor(scope);
      // It only scans, and so stays small.
      wasm.largestSpare = 0;
      wasm.exports.reset(0);
      return new LookAhead(run, scope, checker, proof, wasm, threads ? BLOCKS_AHEAD_OF_THREAD : 0);
    },
    takeFound: async (batch) => void (await checker.takeSteps(batch, true)),
    close: () => scope.close(),
  };
}

/** New instances would cost several times as much as a small leaf. */
function reusing(budget: Budget): ProvedClausalAdvice {
  let adviser: ClausalAdviser | undefined;
  let scanner: ClausalWasm | undefined;
  return {
    async createAdviser() {
      adviser?.reset();
      adviser ??= await createAdviser(budget);
      return adviser;
    },
    follow: (...given) => follow(...given, async () => (scanner ??= await createScanner(budget))),
    reusing,
  };
}

export const PROVED_CLAUSAL_ADVICE: ProvedClausalAdvice = { createAdviser, follow, reusing };
