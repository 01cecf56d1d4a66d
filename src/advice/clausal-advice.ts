// The untrusted help that the clausal checker gets: how to read a certificate, and the words for its failures.

import type { CubeAdvice } from "../trusted/checkers/clausal.ts";
import type { ClausalAdvice } from "../trusted/clausal/advice.ts";
import { isSearched } from "../trusted/clausal/reading.ts";
import { triesProved } from "../trusted/engine-choice.ts";
import { undecided } from "../trusted/failure.ts";
import type { RunOptions } from "../trusted/options.ts";
import { refusePlaceholder } from "./placeholder-files.ts";
import { chooseReading, clausalAdviser, formatWith } from "./systems/clausal.ts";
import { cluesOf } from "./systems/index.ts";
import { hasVeripbHeader } from "./systems/veripb.ts";

export const CLAUSAL_ADVICE: ClausalAdvice = {
  chooseReading: (run, certificate, sample, mayBeModel) =>
    chooseReading(certificate, cluesOf(run, certificate), sample, mayBeModel),
  formatWith,
  // These are loaded on first use, since most checks need none of them.
  substitute: async (proof) =>
    proof.run.options.backward && isSearched(proof.reading)
      ? (await import("./backward/trimmed-proof.ts")).trimProof(proof, true)
      : undefined,
  startsWitness: async (paused) => (await import("./clausal/repeat-trial.ts")).startsWitness(paused),
  explain: async (cause, stopped) => (await import("./clausal/explain.ts")).explainStop(cause, stopped),
  toLratText: async (batch) => (await import("./clausal/step-text.ts")).writeLrat(batch),
};

/** Trusted code opens leaves and covers without `openInput`, so its test for placeholder files is repeated here. */
const LEAF_ADVICE: ClausalAdvice = {
  ...CLAUSAL_ADVICE,
  chooseReading(run, certificate, sample, mayBeModel) {
    refusePlaceholder(certificate.prefix, certificate.name);
    if (hasVeripbHeader(certificate)) {
      throw undecided("unsupported", "VeriPB proofs are not supported with cubes: have the solver write LRAT or DRAT");
    }
    return CLAUSAL_ADVICE.chooseReading(run, certificate, sample, mayBeModel);
  },
};

export async function cubeAdviceFor(options: RunOptions): Promise<CubeAdvice> {
  return { clausal: LEAF_ADVICE, proved: triesProved(options) ? await clausalAdviser() : undefined };
}
