// The lines of a model: literals, or a word with a bit for each variable.
import {
  AFTER_ANSWER,
  AFTER_ZERO,
  ENCODING_TEXT,
  GRAMMAR_SOLVER_LOG,
  STEP_VALUES,
  SYNTAX_HUGE_VARIABLE,
  SYNTAX_NOT_A_NUMBER,
} from "../wasm-codes";
import { openStep } from "./batch";
import { isSpace, numberRead, readNumber } from "./decimal";
import { isLetter } from "./dimacs-grammar";
import { beginStepAt, LARGEST_VARIABLE, Phase, scan, stop } from "./scan-state";

const DIGIT_ZERO: u32 = 0x30;
/** "sat", as three bytes in a word. */
const SAT: u32 = 0x746173;

/** `AFTER_ZERO` and `AFTER_ANSWER`, for what has come since the last step of values began. */
let since: u64 = 0;
let inLiterals = false;
let hasSeenToken = false;
/** Of a word of bits that has not yet reached the last variable. It may go on in the next line. */
let bitsRead: u64 = 0;

export function resetModelGrammar(): void {
  since = 0;
  inLiterals = false;
  hasSeenToken = false;
  bitsRead = 0;
}

export function isModel(): bool {
  return scan.grammar >= GRAMMAR_SOLVER_LOG;
}

/** A `v` line between the steps of a proof: the solver has found a model, and the rest of the file is its log. */
export function turnToModel(): void {
  scan.grammar = GRAMMAR_SOLVER_LOG;
  scan.encoding = ENCODING_TEXT;
  scan.atLineStart = true;
}

function noteEnd(kind: u64): void {
  since |= kind;
  inLiterals = false;
  bitsRead = 0;
}

export function noteZero(): void {
  noteEnd(AFTER_ZERO);
}

/** Notes the line at `at` if it is an answer: `s ...`, or "sat" in either case. */
export function noteOtherLine(at: usize): void {
  if (isLetter(at, 0x73) || ((load<u32>(at) | 0x202020) & 0xffffff) === SAT) noteEnd(AFTER_ANSWER);
}

export function beginValues(at: usize): usize {
  beginStepAt(at, STEP_VALUES, since, Phase.Literals);
  since = 0;
  return at + usize(isLetter(at, 0x76));
}

function isBit(at: usize): bool {
  return (load<u8>(at) & ~1) === DIGIT_ZERO;
}

/** Whether nothing but perhaps a closing 0 is left of the line. */
function endsLine(at: usize, end: usize): bool {
  for (; at < end && load<u8>(at) !== 0x0a; at++) {
    if (!isSpace(load<u8>(at)) && !(isSpace(load<u8>(at - 1)) && isLetter(at, DIGIT_ZERO))) return false;
  }
  return true;
}

/** A word of bits starts its model, stands alone, and is not how a variable of the formula is written. */
function isWordOfBits(at: usize, end: usize): bool {
  let after = at;
  while (after < end && isBit(after)) after++;
  if (after === at || !endsLine(after, end)) return false;
  if (bitsRead > 0) return true;
  const startsWithZero = load<u8>(at) === DIGIT_ZERO;
  if (after - at === 1) return startsWithZero && scan.declaredVariables === 1 && !hasSeenToken;
  return startsWithZero || !readNumber(at) || u64(numberRead) > scan.declaredVariables;
}

/** Call it at each token of a model. If it returns false, the token is a literal. */
export function startsBits(at: usize, end: usize): bool {
  inLiterals = inLiterals || !isWordOfBits(at, end);
  hasSeenToken = true;
  return !inLiterals;
}

/** A word may be longer than a block. */
export function takeBits(at: usize, end: usize): usize {
  const step = openStep();
  for (; at < end && isBit(at); at++) {
    if (++bitsRead > LARGEST_VARIABLE) return stop(SYNTAX_HUGE_VARIABLE, at);
    store<i32>(step.literalsEnd, load<u8>(at) === DIGIT_ZERO ? -i32(bitsRead) : i32(bitsRead));
    step.literalCount++;
  }
  scan.phase = at < end ? Phase.Literals : Phase.Bits;
  if (at === end) return at;
  if (bitsRead >= scan.declaredVariables) noteZero();
  return isSpace(load<u8>(at)) ? at : stop(SYNTAX_NOT_A_NUMBER, at);
}
