// Why the clausal checker has stopped, in words.

import type { Refusal, StoppedCheck } from "../../trusted/clausal/advice.ts";
import { WasmFault } from "../../trusted/clausal/instance.ts";
import { isBinary } from "../../trusted/clausal/reading.ts";
import { FAULT_CLAUSE_UNSATISFIED } from "../../trusted/clausal/wasm-codes.ts";
import { Failure, rejected } from "../../trusted/failure.ts";
import type { Input } from "../../trusted/input/input.ts";
import { explainExhaustion } from "../explain-exhaustion.ts";
import { unsupportedByName } from "../systems/other-formats.ts";
import { explainFault } from "./explain-faults.ts";
import { explainSyntaxError } from "./explain-syntax.ts";

/** Whether there are line feeds, and each follows a carriage return. In binary data that shows converted line ends. */
function showsCrlfConversion(bytes: Uint8Array): boolean {
  const first = bytes.indexOf(0x0a, 1);
  return first > 0 && bytes.every((byte, index) => index < first || byte !== 0x0a || bytes[index - 1] === 0x0d);
}

function explainEmptiness({ prefixText: text, start }: Input): Failure {
  const claim = /^(?:s\s+)?(UN)?SAT(?:ISFIABLE)?\s*$/im.exec(text);
  let message = "the file holds no proof step and no model";
  if (claim?.[1]) message = "the file only claims the answer: have the solver write a proof, and give that";
  else if (claim) message = 'the file only claims the answer: have the solver print its model ("v" lines) too';
  else if (!text.trim() && start.byte === 0) message = "the file is empty: see that the solver wrote its proof here";
  return rejected("empty-certificate", message);
}

/** `line` is the last one, if it is known. */
export function explainEarlyEnd(input: Input, steps: number, line?: number): Failure {
  if (steps === 0) return explainEmptiness(input);
  const cause = "it is cut, or the solver stopped early or found a model";
  const message = `the proof ends before the empty clause: ${cause}. A derivation needs --output-formula`;
  return rejected("no-empty-clause", message, { line });
}

async function failureOf(cause: Failure | Refusal | WasmFault, stopped: StoppedCheck): Promise<Failure> {
  const { run, wasm, reading, input, block } = stopped;
  const { exports } = wasm;
  if (cause instanceof Failure) return cause;
  if (cause instanceof WasmFault) {
    const hasNoModel = cause.fault === FAULT_CLAUSE_UNSATISFIED && !exports.hasSeenValues() && exports.modelsSeen() < 2;
    if (input && hasNoModel) return explainEmptiness(input);
    return explainExhaustion(cause, run) ?? explainFault(stopped, cause);
  }
  // A `Refusal` arises only while a file is being read.
  if (!input) throw cause;
  switch (cause.reason) {
    case "syntax":
      if (!block || stopped.isSubstitute) return run.exceeded("maxStepLength");
      return explainSyntaxError(exports, reading, block, run);
    case "no-refutation":
      return explainEarlyEnd(input, exports.stepsChecked(), isBinary(reading) ? undefined : exports.currentLine() - 1);
    case "no-model":
      return explainEmptiness(input);
    case "empty-output":
      return rejected("no-conclusion", "the output formula has no clause, so every formula derives it");
  }
}

function withConvertedLineEnds(failure: Failure, { reading, input, block }: StoppedCheck): Failure {
  const sample = input?.prefix.includes(0x0a) ? input.prefix : block;
  if (!isBinary(reading) || !sample || !showsCrlfConversion(sample)) return failure;
  const { byte, message } = failure.detail;
  const sign = "every line feed in this binary proof follows a carriage return, so its line ends were converted";
  const cure = 'mark it "binary" in .gitattributes, and commit the original again';
  return rejected("line-ends-converted", `${message}. Note that ${sign}: ${cure}`, { input: input?.name, byte });
}

/** A wrong model with no `v` reads as a proof of one lemma. */
function withModelAdvice(failure: Failure, { prefixText, record }: Input): Failure {
  const { code, message } = failure.detail;
  const isOneList = /^\s*-?[1-9]\d*(?:\s+-?[1-9]\d*)+\s+0\s*$/.test(prefixText);
  if (record.format !== "drat" || !isOneList || !["not-implied", "no-empty-clause"].includes(code)) return failure;
  const advice = "If the file is meant as a model, it does not satisfy the formula: --format model shows where";
  return new Failure("rejected", { ...failure.detail, message: `${message}. ${advice}` });
}

export async function explainStop(cause: Failure | Refusal | WasmFault, stopped: StoppedCheck): Promise<Failure> {
  const { input, isSubstitute } = stopped;
  if (!input) return failureOf(cause, stopped);
  const failure = (await failureOf(cause, stopped)).at({ input: input.name });
  if (failure.status !== "rejected" || cause instanceof Failure || isSubstitute) return failure;
  return unsupportedByName(input) ?? withModelAdvice(withConvertedLineEnds(failure, stopped), input);
}
