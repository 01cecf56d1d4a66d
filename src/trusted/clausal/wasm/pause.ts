// Lets an export return in the middle of a step, so that the event loop runs however long the step is. The call stack is
// saved, and the next call of that export goes on from there. Each module has only one such export.
// Invariant: while `isPaused`, the host calls no other export that changes anything, but for `reset` and
// `takeElaborated`: no step is half written at a pause.
import { start_rewind, start_unwind, stop_rewind, stop_unwind } from "./asyncify";
import { reportedWork } from "./work";

const WORK_PER_SLICE: u64 = 2_000_000;
/** No function that can pause is recursive, and together they have far fewer locals. Past this the module would trap. */
const STACK_SIZE = 4096;

/** The addresses of its first free byte and of its end, and then the saved locals. */
const stack = memory.data(STACK_SIZE, 8);
let sliceEnd: u64 = 0;
export let isPaused = false;

export function resetPause(): void {
  isPaused = false;
}

export function isSliceOver(): bool {
  return reportedWork > sliceEnd;
}

/** Called twice for each pause: to leave, and once the stack has been rebuilt. */
export function pause(): void {
  isPaused = !isPaused;
  if (isPaused) {
    store<usize>(stack, stack + 8);
    store<usize>(stack, stack + STACK_SIZE, 4);
    start_unwind(stack);
  } else stop_rewind();
}

/** Call it from each loop whose turns can together take long. */
export function pauseIfDue(): void {
  if (isSliceOver()) pause();
}

// The export must inline these two around its one call: the pass leaves a function alone only if it starts a rewind itself.

export function beginSlice(): void {
  sliceEnd = reportedWork + WORK_PER_SLICE;
  if (isPaused) start_rewind(stack);
}

/** Returns whether the call has paused. Its result then means nothing. */
export function endSlice(): bool {
  if (isPaused) stop_unwind();
  return isPaused;
}
