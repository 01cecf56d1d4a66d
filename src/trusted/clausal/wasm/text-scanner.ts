// Scans text, token by token. scanner.ts cuts blocks at white space, so no token outside a comment is split.
import {
  GRAMMAR_BARE_MODEL,
  GRAMMAR_DIMACS,
  GRAMMAR_DRAT,
  GRAMMAR_GRIT,
  GRAMMAR_SOLVER_LOG,
  STEP_DELETION,
  STEP_LEMMA,
  STEP_VALUES,
  SYNTAX_BAD_HEADER,
  SYNTAX_BAD_ID,
  SYNTAX_HUGE_ID,
  SYNTAX_NOT_A_NUMBER,
} from "../wasm-codes";
import { openStep } from "./batch";
import { isSpace, numberRead, readNumber } from "./decimal";
import { inHeader, isLetter, takeDimacsToken } from "./dimacs-grammar";
import { closeStep, LARGEST_ID, LARGEST_VARIABLE, Phase, scan, stop } from "./scan-state";
import { maySkipHints, skipTextHints } from "./skip-hints";
import { takeHint, takeLiteral } from "./step-grammar";
import { readHintRun, readLiteralRun } from "./text-runs";

const LINE_FEED: u32 = 0x0a;
const LETTER_C: u32 = 0x63;
const LETTER_D: u32 = 0x64;
const LETTER_S: u32 = 0x73;
const LETTER_V: u32 = 0x76;

/** Returns the address of the comment's line feed, or `end`. */
export function skipComment(at: usize, end: usize): usize {
  while (at < end && load<u8>(at) !== LINE_FEED) at++;
  scan.inComment = at === end;
  return at;
}

function isModel(): bool {
  return scan.grammar >= GRAMMAR_SOLVER_LOG;
}

function startsComment(at: usize): bool {
  const byte = u32(load<u8>(at));
  if (!scan.atLineStart) return isLetter(at, LETTER_C);
  if (scan.grammar === GRAMMAR_SOLVER_LOG) return !isLetter(at, LETTER_V);
  if (scan.grammar === GRAMMAR_BARE_MODEL) return byte - 0x30 >= 10 && byte !== 0x2d;
  return byte === LETTER_C || (scan.grammar !== GRAMMAR_DIMACS && isLetter(at, LETTER_S));
}

function endLine(at: usize): usize {
  if (inHeader()) return stop(SYNTAX_BAD_HEADER, at);
  if (scan.phase === Phase.HeaderEnd) scan.phase = Phase.Between;
  // A model's lines are steps of their own, so that a fault is blamed on its line.
  const next = isModel() && scan.inStep ? closeStep(at + 1) : at + 1;
  if (!scan.error) scan.line++;
  scan.atLineStart = true;
  return next;
}

function beginNumberedStep(at: usize): usize {
  const next = readNumber(at);
  if (!next) return stop(SYNTAX_NOT_A_NUMBER, at);
  if (numberRead < 0) return stop(SYNTAX_BAD_ID, at);
  if (u64(numberRead) > LARGEST_ID) return stop(SYNTAX_HUGE_ID, at);
  const isGrit = scan.grammar === GRAMMAR_GRIT;
  const deletes = isGrit && numberRead === 0;
  openStep().open(deletes ? STEP_DELETION : STEP_LEMMA, scan.line, numberRead);
  scan.phase = deletes ? Phase.Hints : isGrit ? Phase.Literals : Phase.AfterId;
  return next;
}

function beginStep(at: usize): usize {
  if (scan.grammar !== GRAMMAR_DRAT && !isModel()) return beginNumberedStep(at);
  const isMarked = isLetter(at, isModel() ? LETTER_V : LETTER_D);
  openStep().open(isModel() ? STEP_VALUES : isMarked ? STEP_DELETION : STEP_LEMMA, scan.line, 0);
  scan.phase = Phase.Literals;
  return at + usize(isMarked);
}

/** The id before a `d` means nothing, so there it may be 0. */
function takeAfterId(at: usize): usize {
  if (isLetter(at, LETTER_D)) {
    openStep().kind = STEP_DELETION;
    scan.phase = Phase.Hints;
    return at + 1;
  }
  if (openStep().id === 0) return stop(SYNTAX_BAD_ID, at);
  scan.phase = Phase.Literals;
  return at;
}

function takeNumbers(at: usize, end: usize): usize {
  const inHints = scan.phase === Phase.Hints;
  if (inHints && maySkipHints()) at = skipTextHints(at, end);
  const largest = scan.grammar === GRAMMAR_DIMACS ? scan.declaredVariables : LARGEST_VARIABLE;
  const token = load<u8>(at) === 0x30 ? at : inHints ? readHintRun(at) : readLiteralRun(at, largest);
  if (token >= end) return token;
  if (isLetter(token, 0x30)) return inHints ? takeHint(0, token, token + 1) : takeLiteral(0, token, token + 1);
  if (token > at) return token;
  const next = readNumber(token);
  if (!next) return stop(SYNTAX_NOT_A_NUMBER, token);
  return inHints ? takeHint(numberRead, token, next) : takeLiteral(numberRead, token, next);
}

export function scanText(at: usize, end: usize): void {
  if (scan.inComment) at = skipComment(at, end);
  while (at < end) {
    const byte = u32(load<u8>(at));
    if (isSpace(byte)) at = byte === LINE_FEED ? endLine(at) : at + 1;
    else if (startsComment(at)) at = skipComment(at, end);
    else {
      scan.atLineStart = false;
      if (scan.phase === Phase.AfterId) at = takeAfterId(at);
      else if (scan.inStep) at = takeNumbers(at, end);
      else at = scan.grammar === GRAMMAR_DIMACS ? takeDimacsToken(at) : beginStep(at);
    }
  }
}
