// Why the clausal checker has stopped, in words.

import type { Refusal, StoppedCheck } from "../../trusted/clausal/advice.ts";
import { isBinary } from "../../trusted/clausal/reading.ts";
import type { ClausalWasm } from "../../trusted/clausal/wasm-instance.ts";
import { WasmFault } from "../../trusted/clausal/wasm-instance.ts";
import { Failure, rejected } from "../../trusted/failure.ts";
import type { Input } from "../../trusted/input/input.ts";
import { explainExhaustion, explainFault, showClause } from "./explain-faults.ts";
import { explainSyntaxError } from "./explain-syntax.ts";

/** Whether there are line feeds, and each follows a carriage return. In binary data that shows converted line ends. */
function showsCrlfConversion(bytes: Uint8Array): boolean {
  const first = bytes.indexOf(0x0a, 1);
  return first > 0 && bytes.every((byte, index) => index < first || byte !== 0x0a || bytes[index - 1] === 0x0d);
}

function explainEmptiness({ prefixText: text, start }: Input): Failure {
  const claim = /^(?:s\s+)?(UN)?SAT(?:ISFIABLE)?\s*$/m.exec(text);
  let message = "the file holds no proof step and no model";
  if (claim?.[1]) message = "the file only claims the answer: have the solver write a proof, and give that";
  else if (claim) message = 'the file only claims the answer: have the solver print its model ("v" lines) too';
  else if (!text.trim() && start.byte === 0) message = "the file is empty: see that the solver wrote its proof here";
  return rejected("empty-certificate", message);
}

function explainEarlyEnd({ exports }: ClausalWasm, input: Input): Failure {
  if (exports.stepsChecked() === 0) return explainEmptiness(input);
  const cause = "it is cut, or the solver stopped early or found a model";
  const line = input.record.binary ? undefined : exports.currentLine() - 1;
  return rejected("no-empty-clause", `every step holds, but the proof ends before the empty clause: ${cause}`, {
    line,
  });
}

function explainUnsatisfiedClause(wasm: ClausalWasm): Failure {
  const id = wasm.exports.firstUnsatisfiedClause();
  const literals = wasm.clause(id);
  const open = literals.find((literal) => wasm.valueOf(literal) === 0);
  const state = open ? `none is true, and variable ${Math.abs(open)} has no value` : "all are false";
  const message = `the model does not satisfy clause number ${id} of the formula (${showClause(literals)})`;
  return rejected("clause-not-satisfied", `${message}: of its literals, ${state}`);
}

function failureOf(cause: Failure | Refusal | WasmFault, { run, wasm, reading, input, block }: StoppedCheck): Failure {
  if (cause instanceof Failure) return cause;
  if (cause instanceof WasmFault) return explainExhaustion(cause, run) ?? explainFault(wasm, cause, reading);
  // A `Refusal` arises only while a file is being read, so both are set.
  if (!input || !block) throw cause;
  switch (cause.reason) {
    case "syntax":
      return explainSyntaxError(wasm.exports, reading, block, run);
    case "no-refutation":
      return explainEarlyEnd(wasm, input);
    case "no-model":
      return explainEmptiness(input);
    case "unsatisfied-clause":
      return explainUnsatisfiedClause(wasm);
  }
}

export function explainStop(cause: Failure | Refusal | WasmFault, stopped: StoppedCheck): Failure {
  const { reading, input, block } = stopped;
  if (!input) return failureOf(cause, stopped);
  const failure = failureOf(cause, stopped).at({ input: input.name });
  const sample = input.prefix.includes(0x0a) ? input.prefix : block;
  if (!isBinary(reading) || !sample || !showsCrlfConversion(sample) || failure.status !== "rejected") return failure;
  const { byte, message } = failure.detail;
  const sign = "every line feed in this binary proof follows a carriage return, so its line ends were converted";
  const cure = 'mark it "binary" in .gitattributes, and commit the original again';
  return rejected("line-ends-converted", `${message}. Note that ${sign}: ${cure}`, { input: input.name, byte });
}
