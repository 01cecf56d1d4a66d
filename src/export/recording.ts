// Records what the proved engine accepts during one check, for a proof assistant to check again.
import type { Claim } from "../claim/claim.ts";
import { stagesOf } from "../claim/claim.ts";
import type { CheckOptions } from "../claim/options.ts";
import type { Budget } from "../trusted/budget.ts";
import { UsageError } from "../trusted/failure.ts";
import type { EncodingFormat } from "../trusted/problems/encoding-format.ts";
import type { Problem } from "../trusted/problems/problem.ts";
import type { EncodingSize } from "../trusted/problems/size.ts";
import type { CostClaim } from "../trusted/proved/pseudo-boolean-checker.ts";
import type { Recorder, Transcript } from "../trusted/proved/recorder.ts";
import { recordedBy } from "../trusted/proved/recorder.ts";

const BYTES_PER_NUMBER = 16;

export interface Encoding {
  problem: Problem;
  format: EncodingFormat;
  size: EncodingSize;
}

/** Why a claim about one formula is true. `T` is how a clausal certificate is kept. */
export type Evidence<T> =
  | { kind: "clausal"; certificate: T }
  | { kind: "cubes"; cubes: number[][]; leaves: T[]; cover: T; unitsFirst: boolean }
  | { kind: "cutting-planes"; advice: number[]; claim: CostClaim; withValue?: CostClaim };

export interface RecordedFormula<T> {
  text: Uint8Array[];
  evidence: Evidence<T>;
  /** If the formula is a problem's. */
  encoding?: Encoding;
}

/** What has come so far about one formula. */
class Attempt<T> {
  readonly text: Uint8Array[] = [];
  encoding: Encoding | undefined;
  /** The only certificate, or that of the cover. */
  main: T | undefined;
  cubes: number[][] | undefined;
  readonly leaves = new Map<string, T>();
  unitsFirst = true;
  readonly advice: number[] = [];
  confirmed: { claim: CostClaim; withValue?: CostClaim } | undefined;

  get evidence(): Evidence<T> {
    const { main, cubes, advice, confirmed, unitsFirst } = this;
    if (confirmed) return { kind: "cutting-planes", advice, ...confirmed };
    if (!main) throw new Error("the proved engine has recorded no certificate");
    if (!cubes) return { kind: "clausal", certificate: main };
    const leaves = cubes.map((cube) => {
      const leaf = this.leaves.get(cube.join());
      if (!leaf) throw new Error(`the proved engine has recorded no leaf for the cube ${cube.join()}`);
      return leaf;
    });
    return { kind: "cubes", cubes, leaves, cover: main, unitsFirst };
  }
}

export class Recording<T extends Transcript> implements Recorder {
  /** The object that shows a problem to be solvable. */
  found: { problem: Problem; numbers: readonly number[] } | undefined;
  readonly #budget: Budget;
  readonly #newTranscript: (leadingUnits: number) => T;
  #latest = new Attempt<T>();
  /** By problem string. A certificate may be tried on both encodings: the last attempt is the one that held. */
  readonly #attempts = new Map<string | undefined, Attempt<T>>();

  /** `leadingUnits` is how many of a cube's literals come before the formula's clauses. */
  constructor(budget: Budget, newTranscript: (leadingUnits: number) => T) {
    this.#budget = budget;
    this.#newTranscript = newTranscript;
  }

  /** Add these to the options of the check. A recorder cannot follow leaves onto other threads. */
  get options(): Pick<CheckOptions, "engine" | "threads"> {
    return { ...recordedBy(this), threads: 1 };
  }

  /** Of the formula that was read last, whatever became of its certificate. */
  get latestText(): Uint8Array[] {
    return this.#latest.text;
  }

  /** After a verified check. */
  get formulas(): RecordedFormula<T>[] {
    return Array.from(this.#attempts.values(), ({ text, evidence, encoding }) => ({ text, evidence, encoding }));
  }

  /** The encodings that were refuted, after a verified check of a problem. */
  get refutedEncodings(): Required<RecordedFormula<T>>[] {
    return Array.from(this.#attempts).flatMap(([name, attempt]) => {
      const { text, encoding } = attempt;
      return encoding && name !== this.found?.problem.spec.text ? { text, encoding, evidence: attempt.evidence } : [];
    });
  }

  encoding(problem: Problem, format: EncodingFormat, size: EncodingSize): void {
    this.#latest = new Attempt();
    this.#latest.encoding = { problem, format, size };
  }

  witness(problem: Problem, numbers: readonly number[]): void {
    this.found = { problem, numbers };
  }

  text(chunk: Uint8Array): void {
    this.#budget.reserve(2 * chunk.length);
    this.#latest.text.push(Uint8Array.from(chunk));
  }

  whole(): Transcript {
    const transcript = this.#newTranscript(0);
    this.#attempt().main = transcript;
    return transcript;
  }

  leaf(cube: ArrayLike<number>, units: "first" | "last"): Transcript {
    const attempt = this.#attempt();
    attempt.unitsFirst = units === "first";
    const transcript = this.#newTranscript(attempt.unitsFirst ? cube.length : 0);
    attempt.leaves.set(Array.from(cube).join(), transcript);
    return transcript;
  }

  cover(cubes: readonly ArrayLike<number>[]): Transcript {
    this.#attempt().cubes = cubes.map((cube) => Array.from(cube));
    return this.whole();
  }

  advice(number: number): void {
    this.#budget.reserve(BYTES_PER_NUMBER);
    this.#latest.advice.push(number);
  }

  claim(claim: CostClaim, withValue?: CostClaim): void {
    this.#attempt().confirmed = { claim, withValue };
  }

  #attempt(): Attempt<T> {
    this.#attempts.set(this.#latest.encoding?.problem.spec.text, this.#latest);
    return this.#latest;
  }
}

export function assertNoChain(claim: Claim<unknown> | undefined, assistant: string): void {
  if (claim && stagesOf(claim).length > 0) {
    throw new UsageError(`a chain cannot be exported, since no theorem in ${assistant} covers its stages`);
  }
}
