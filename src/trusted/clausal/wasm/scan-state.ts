// What the scanners share, and keep from one block to the next. A scanner does not throw: it notes the error and
// stops, so that the whole steps before it are still checked first.
import { BLOCK_SIZE, SYNTAX_LONG_STEP } from "../wasm-codes";
import { batch, openStep } from "./batch";
import { WINDOW_SIZE } from "./byte-masks";

/** The buffer for one block. Scanners read 64 bytes ahead and a few back, so it has padding on both sides. */
export const block = memory.data(BLOCK_SIZE + 3 * WINDOW_SIZE, 16) + WINDOW_SIZE;
export const LARGEST_VARIABLE: u64 = 0x7fffffff;
export const LARGEST_ID: u64 = u64(1) << 53;

export enum Phase {
  Between,
  /** After a step's tag. */
  Id,
  /** After an id in text LRAT: a `d` or the literals follow. */
  AfterId,
  Literals,
  /** In a model that is a word of bits. */
  Bits,
  /** After the literals of a FRAT lemma, which is whole unless an `l` follows. */
  BeforeHints,
  Hints,
  BeforeHeader,
  HeaderWord,
  HeaderVariables,
  HeaderClauses,
  HeaderEnd,
  Trailer,
}

@unmanaged
class ScanState {
  grammar: i32;
  encoding: i32;
  phase: Phase;
  inComment: bool;
  atLineStart: bool;
  /** Whether another thread checks this block's lemmas. They are then stored without a check: see ../threads/. */
  skipsChecks: bool;
  /** Whether a step's place is its offset. It stays so where text follows binary steps. */
  placesAreOffsets: bool;
  line: u64;
  /** The offset in the file of the block's first byte. */
  offset: u64;
  longestStep: u64;
  declaredVariables: u64;
  declaredClauses: u64;
  clausesRead: u64;
  error: i32;
  errorAt: usize;

  /** Whether a step has begun and not ended. */
  @inline get inStep(): bool {
    return this.phase >= Phase.Id && this.phase <= Phase.Hints;
  }
}

export const scan = changetype<ScanState>(memory.data(offsetof<ScanState>(), 16));

/**
 * Notes an error at the token that starts at `at`. Returns an address past the block, which ends the scanner's loop.
 */
export function stop(error: i32, at: usize): usize {
  scan.error = error;
  scan.errorAt = at;
  return block + BLOCK_SIZE + 1;
}

/** Starts a step at the token at `at`. */
export function beginStepAt(at: usize, kind: i32, id: u64, phase: Phase): void {
  openStep().open(kind, scan.placesAreOffsets ? scan.offset + (at - block) : scan.line, id);
  scan.phase = phase;
}

export function stepIsTooLong(): bool {
  return u64(openStep().literalCount) + u64(openStep().hintCount) > scan.longestStep;
}

/** Ends the step being read, and adds it to the batch. Returns `next`, where scanning goes on. */
export function closeStep(next: usize): usize {
  if (stepIsTooLong()) return stop(SYNTAX_LONG_STEP, next);
  batch.size = openStep().end - batch.data;
  scan.phase = Phase.Between;
  return next;
}
