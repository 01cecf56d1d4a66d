// Scans text, token by token. scanner.ts cuts blocks at white space, so no token outside a comment is split.
import {
  GRAMMAR_BARE_MODEL,
  GRAMMAR_DIMACS,
  GRAMMAR_DRAT,
  GRAMMAR_FRAT,
  GRAMMAR_GRIT,
  GRAMMAR_SOLVER_LOG,
  STEP_DELETION,
  STEP_LEMMA,
  SYNTAX_BAD_HEADER,
  SYNTAX_BAD_ID,
  SYNTAX_HUGE_ID,
  SYNTAX_NOT_A_NUMBER,
} from "../wasm-codes";
import { openStep } from "./batch";
import { isSpace, numberRead, readNumber } from "./decimal";
import { inHeader, isLetter, takeDimacsToken } from "./dimacs-grammar";
import { beginValues, isModel, noteOtherLine, startsBits, takeBits, turnToModel } from "./model-grammar";
import { beginStepAt, closeStep, LARGEST_ID, LARGEST_VARIABLE, Phase, scan, stop } from "./scan-state";
import { maySkipHints, skipTextHints } from "./skip-hints";
import { beginFratStep, isDrupHeader, takeHint, takeHintsTag, takeLiteral } from "./step-grammar";
import { readHintRun, readLiteralRun } from "./text-runs";

const LINE_FEED: u32 = 0x0a;
const LETTER_C: u32 = 0x63;
const LETTER_D: u32 = 0x64;
const LETTER_S: u32 = 0x73;
const LETTER_V: u32 = 0x76;

/** Returns the address of the comment's line feed, or `end`. */
function skipComment(at: usize, end: usize): usize {
  while (at < end && load<u8>(at) !== LINE_FEED) at++;
  scan.inComment = at === end;
  return at;
}

function startsComment(at: usize): bool {
  const byte = u32(load<u8>(at));
  if (!scan.atLineStart) return isLetter(at, LETTER_C);
  if (byte - 0x30 < 10 && scan.grammar !== GRAMMAR_SOLVER_LOG) return false;
  if (scan.grammar === GRAMMAR_SOLVER_LOG) return !isLetter(at, LETTER_V);
  if (scan.grammar === GRAMMAR_BARE_MODEL) return byte !== 0x2d;
  return byte === LETTER_C || (scan.grammar !== GRAMMAR_DIMACS && isLetter(at, LETTER_S)) || isDrupHeader(at);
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

/** Reads a step's id into `numberRead`. */
function readId(at: usize): usize {
  const next = readNumber(at);
  if (!next) return stop(SYNTAX_NOT_A_NUMBER, at);
  if (numberRead < 0) return stop(SYNTAX_BAD_ID, at);
  return u64(numberRead) > LARGEST_ID ? stop(SYNTAX_HUGE_ID, at) : next;
}

function beginNumberedStep(at: usize): usize {
  const next = inline.always(readId(at));
  if (scan.error) return next;
  if (scan.grammar !== GRAMMAR_GRIT) inline.always(beginStepAt(at, STEP_LEMMA, numberRead, Phase.AfterId));
  else if (numberRead === 0) beginStepAt(at, STEP_DELETION, 0, Phase.Hints);
  else beginStepAt(at, STEP_LEMMA, numberRead, Phase.Literals);
  return next;
}

function takeFratId(at: usize): usize {
  const next = readId(at);
  openStep().id = numberRead;
  scan.phase = Phase.Literals;
  return next;
}

function beginStep(at: usize): usize {
  if (scan.grammar === GRAMMAR_DIMACS) return takeDimacsToken(at);
  if (!isModel() && isLetter(at, LETTER_V)) {
    turnToModel();
    return at;
  }
  if (isModel()) return beginValues(at);
  if (scan.grammar === GRAMMAR_FRAT) return beginFratStep(at);
  if (scan.grammar !== GRAMMAR_DRAT) return beginNumberedStep(at);
  const deletes = isLetter(at, LETTER_D);
  beginStepAt(at, deletes ? STEP_DELETION : STEP_LEMMA, 0, Phase.Literals);
  return at + usize(deletes);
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

function takeWordOfBits(at: usize, end: usize): usize {
  at = takeBits(at, end);
  // What may be left of the line is a 0, which is no bit.
  return at < end ? skipComment(at, end) : at;
}

function takeToken(at: usize, end: usize): usize {
  const phase = scan.phase;
  if (phase === Phase.Hints || phase === Phase.Literals) {
    return isModel() && startsBits(at, end) ? takeWordOfBits(at, end) : takeNumbers(at, end);
  }
  if (phase === Phase.AfterId) return takeAfterId(at);
  if (phase === Phase.Id) return takeFratId(at);
  return phase === Phase.BeforeHints ? takeHintsTag(at) : beginStep(at);
}

export function scanText(at: usize, end: usize): void {
  if (scan.inComment) at = skipComment(at, end);
  else if (scan.phase === Phase.Bits) at = takeWordOfBits(at, end);
  while (at < end) {
    const byte = u32(load<u8>(at));
    if (isSpace(byte)) at = byte === LINE_FEED ? endLine(at) : at + 1;
    else if (startsComment(at)) {
      if (isModel()) noteOtherLine(at);
      at = skipComment(at, end);
    } else {
      scan.atLineStart = false;
      at = takeToken(at, end);
    }
  }
}
