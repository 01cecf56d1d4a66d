// The exports of the WebAssembly module that advises the proved clausal checker; ../adviser.ts gives their types.
//
// It numbers the variables, places each clause in the checker's arena, turns ids into addresses, and lists the goals of
// each witness. None of it is trusted: the checker's theorem holds whatever the advice.
import { resetMemory } from "../../../trusted/clausal/wasm/memory";
import { beginSlice, endSlice, resetPause } from "../../../trusted/clausal/wasm/pause";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork, reportWork } from "../../../trusted/clausal/wasm/work";
import {
  TASK_ASSUME,
  TASK_BEGIN_GRIT,
  TASK_DEMAND_DERIVED,
  TASK_DEMAND_SATISFIED,
  TASK_NAME,
  TASK_STEPS_WITH_WITNESSES,
  TASK_STORE,
  TASK_SURVEY,
  TASK_VALUES,
} from "../wasm-codes";
import { resetArena } from "./arena";
import { resetCall, send } from "./call";
import { resetDatabase } from "./database";
import { demandClauses, deriveValues, resetDemands } from "./demands";
import { assumeClauses, resetFormula, storeClauses, surveyClauses } from "./formula";
import { resetGoals } from "./goals";
import { beginGrit, resetGrit } from "./grit";
import { resetIds } from "./ids";
import { nameVariables, resetLayout } from "./layout";
import { resetLemma } from "./lemma";
import { resetOccurrences } from "./occurrences";
import { resetScans } from "./scans";
import { resetSteps, takeSteps } from "./steps";
import { resetVariables } from "./variables";
import { resetWitness } from "./witness";

export { adviceAddress, adviceSize, callEntry, callGiven, callWork } from "./call";
export { wasUnusual } from "./goals";
export { liveClauseCount } from "./ids";
export { inboxAddress } from "./layout";
export { noteScan } from "./scans";
export { absentDeletionCount } from "./steps";
export { expectWords, variableLimit } from "./variables";

const input = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let task = TASK_STORE;

/** Starts anew, for a checker that has had no call, in the memory that the instance already has. Call it first. */
export function reset(): void {
  resetMemory();
  resetPause();
  input.reset();
  resetCall();
  resetVariables();
  resetLemma();
  resetArena();
  resetLayout();
  resetIds();
  resetOccurrences();
  resetDatabase();
  resetFormula();
  resetGrit();
  resetWitness();
  resetGoals();
  resetScans();
  resetSteps();
  resetDemands();
}

/** Begins a task, and returns the address for its input of `size` bytes. */
export function supply(newTask: i32, size: usize): usize {
  task = newTask;
  input.size = 0;
  input.reserve(size);
  input.size = size;
  addWork(100 + (size >> 4));
  return input.data;
}

function runTask(start: usize, end: usize): void {
  if (task === TASK_STORE) storeClauses(start, end);
  else if (task === TASK_SURVEY) surveyClauses(start, end);
  else if (task === TASK_NAME) nameVariables();
  else if (task === TASK_ASSUME) assumeClauses(start, end);
  else if (task === TASK_BEGIN_GRIT) beginGrit();
  else if (task === TASK_VALUES) deriveValues(start, end);
  else if (task === TASK_DEMAND_DERIVED) demandClauses(start, end, false);
  else if (task === TASK_DEMAND_SATISFIED) demandClauses(start, end, true);
  else takeSteps(start, end, task === TASK_STEPS_WITH_WITNESSES);
  // Even with no advice, since many short tasks must not keep the event loop waiting.
  send();
}

/** Goes on with the task until a call is ready. Returns false once the task is done. */
export function nextCall(): bool {
  inline.always(beginSlice());
  runTask(input.data, input.end);
  const hasCall = inline.always(endSlice());
  reportWork();
  return hasCall;
}
