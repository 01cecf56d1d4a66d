// What became of the clause that a hint names. The proof is read again for this, so a check that passes pays nothing.
import type { StoppedCheck } from "../../trusted/clausal/advice.ts";
import { BlockScanner } from "../../trusted/clausal/blocks.ts";
import { isBinary } from "../../trusted/clausal/reading.ts";
import { StepCursor, StepKind } from "../../trusted/clausal/steps.ts";
import { GRAMMAR_GRIT } from "../../trusted/clausal/wasm-codes.ts";
import { ClausalWasm } from "../../trusted/clausal/wasm-instance.ts";
import { Input, PREFIX_LENGTH } from "../../trusted/input/input.ts";
import type { InputFile } from "../../trusted/options.ts";
import { within } from "../../trusted/scope.ts";
import { skipSolverLog } from "../systems/solver-log.ts";

/** The places of the steps that concern a clause. */
interface History {
  /** The last of each before the step that failed. */
  added?: number;
  deleted?: number;
  addedLater?: number;
  /** Whether the reading has come as far as that step. */
  isComplete?: boolean;
}

/** Returns whether there is no more to learn. */
function noteStep(history: History, step: StepCursor, id: number, failed: StepCursor): boolean {
  if (step.place >= failed.place && step.id === failed.id && step.kind === failed.kind) history.isComplete = true;
  if (step.kind !== StepKind.deletion) {
    if (step.id === id) history[history.isComplete ? "addedLater" : "added"] = step.place;
  } else if (!history.isComplete) {
    for (let index = 0; index < step.hintCount; index++) {
      // Only the first deletion after an addition has removed anything.
      if (step.hint(index) === id && !((history.deleted ?? -1) > (history.added ?? -1))) history.deleted = step.place;
    }
  }
  return history.addedLater !== undefined;
}

async function readHistory(stopped: StoppedCheck, file: InputFile, id: number, failed: StepCursor): Promise<History> {
  const { run, reading } = stopped;
  const history: History = {};
  const wasLive = (): boolean => history.added !== undefined || isOriginal(stopped, id);
  await within(run, {}, async (scope) => {
    const input = await Input.open(scope.add("certificate", file));
    await skipSolverLog(input);
    const wasm = new ClausalWasm(stopped.wasm.module, scope);
    wasm.exports.reset(0);
    const scanner = BlockScanner.open(wasm, scope, input, reading);
    while (!(history.isComplete && wasLive()) && (await scanner.next())) {
      for (const step = new StepCursor(wasm.batch); step.advance(); ) if (noteStep(history, step, id, failed)) return;
    }
  }).catch(() => {
    // The step has failed whatever happens here, so what was learnt up to a limit or a damaged byte will do.
  });
  return history;
}

function isOriginal({ wasm, reading }: StoppedCheck, id: number): boolean {
  return reading.grammar !== GRAMMAR_GRIT && id <= wasm.exports.formulaClauses();
}

/** Ends the sentence "hint ID names no live clause:". */
export async function historyOfHint(stopped: StoppedCheck, failed: StepCursor, id: number): Promise<string> {
  const { input, reading, isSubstitute } = stopped;
  if (id === failed.id && !isOriginal(stopped, id)) return "a step cannot cite itself";
  // Of a pipe only the start is left, which is all of a small proof.
  const start = input?.start.byte === 0 ? { name: input.name, data: input.prefix } : undefined;
  const whole = input?.again();
  const file = isSubstitute ? undefined : (whole ?? start);
  const { added, deleted, addedLater, isComplete } = file
    ? await readHistory(stopped, file, id, failed)
    : ({} as History);
  const at = (place: number): string => `${isBinary(reading) ? "at byte" : "on line"} ${place}`;
  const deletion = isComplete && deleted !== undefined ? ` ${at(deleted)}` : "";
  if (isComplete && added !== undefined) return `it was derived ${at(added)}, and deleted${deletion}`;
  if (isOriginal(stopped, id)) return `it is a clause of the formula, and was deleted${deletion}`;
  if (addedLater !== undefined) return `it is derived only later, ${at(addedLater)}`;
  if (!isComplete)
    return "it was deleted, or not yet derived; to learn which, give the proof as a file and not a stream";
  return whole || (input?.prefix.length ?? 0) < PREFIX_LENGTH ? "it is never derived" : "no step before derives it";
}
