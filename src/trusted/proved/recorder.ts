// How `export` hears what the proved engine accepts during an ordinary check. No part of the public interface.

import type { SlotSteps } from "../../advice/proved-clausal/slot-translator.ts";
import type { Budget } from "../budget.ts";
import type { CheckOptions } from "../options.ts";
import type { Problem } from "../problems/problem.ts";
import type { EncodingFormat } from "../problems/rules.ts";
import type { EncodingSize } from "../problems/size.ts";
import type { CostClaim } from "./pseudo-boolean-checker.ts";

/** The steps of one clausal certificate. Arrays are valid during the call only. */
export interface Transcript extends SlotSteps {
  /** Set once the proved engine has confirmed it. */
  conclusion: "unsat" | "sat" | undefined;
  assign(literals: Int32Array): void;
}

export interface Recorder {
  /** The extracted encoder has started. What follows, up to the next encoding, is about this one. */
  encoding?(problem: Problem, format: EncodingFormat, size: EncodingSize): void;
  /** The numbers that the extracted check of a witness has accepted. */
  witness?(problem: Problem, numbers: readonly number[]): void;
  /** The formula's text, chunk by chunk. */
  text(chunk: Uint8Array): void;
  whole(): Transcript;
  leaf(cube: ArrayLike<number>, units: "first" | "last"): Transcript;
  cover(cubes: readonly ArrayLike<number>[]): Transcript;
  /** The numbers that the pseudo-Boolean checker takes, and then what it has confirmed. */
  advice(number: number): void;
  claim(claim: CostClaim): void;
}

const RECORDER = Symbol("listener");
type Recorded = CheckOptions & { [RECORDER]?: Recorder };

/** Options that run the proved engine within the listener's hearing. */
export function recordedBy(listener: Recorder): Recorded {
  return { engine: "proved", [RECORDER]: listener };
}

export function recorderOf({ options }: Budget): Recorder | undefined {
  return (options as Recorded)[RECORDER];
}
