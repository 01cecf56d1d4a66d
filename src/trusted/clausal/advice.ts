// What the clausal checker asks of untrusted code. No answer can make it accept a step.

import type { Failure } from "../failure.ts";
import type { Input } from "../input/input.ts";
import type { Run } from "../run.ts";
import type { Reading } from "./reading.ts";
import type { ClausalWasm, WasmFault } from "./wasm-instance.ts";

/** What the scanner makes of the start of a file, under one reading. */
export interface Sample {
  /** The steps before the first error, valid until the next sample. */
  batch: Int32Array;
  /** The offset of that error. */
  errorAt: number | undefined;
  /** Where a step begins that the sample cuts short. */
  openStepPlace: number | undefined;
  formulaClauses: number;
}

/** Thrown where a file does not hold. It has no message yet: the advice finds the words. */
export class Refusal extends Error {
  readonly reason: "syntax" | "no-refutation" | "no-model" | "unsatisfied-clause";

  constructor(reason: Refusal["reason"]) {
    super(reason);
    this.reason = reason;
  }
}

/** The checker as it stood when it stopped. */
export interface StoppedCheck {
  run: Run;
  wasm: ClausalWasm;
  reading: Reading;
  /** None for clauses that came from no file. */
  input?: Input;
  /** The bytes last scanned. */
  block?: Uint8Array;
}

export interface ClausalAdvice {
  /** It may skip the lines of a solver's log that come before the certificate. */
  chooseReading(run: Run, certificate: Input, sample: (reading: Reading) => Sample): Promise<Reading>;
  /** The result is thrown. */
  explain(cause: Failure | Refusal | WasmFault, stopped: StoppedCheck): Promise<Failure>;
  /** For `onLrat`. */
  toLratText(batch: Int32Array): Promise<Uint8Array>;
}
