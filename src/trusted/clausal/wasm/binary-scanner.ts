// Scans binary proofs. A number is coded as 2 * magnitude, plus 1 if negative, in groups of seven bits, lowest
// first; every byte but its last has the top bit set. scanner.ts cuts blocks so that no number is split.
import {
  ENCODING_BINARY_DELETION_IDS,
  ENCODING_BINARY_PLAIN_IDS,
  GRAMMAR_DRAT,
  GRAMMAR_FRAT,
  GRAMMAR_LRAT,
  STEP_DELETION,
  STEP_LEMMA,
  STEP_RENUMBERING,
  SYNTAX_BAD_ID,
  SYNTAX_BAD_STEP_BYTE,
  SYNTAX_HUGE_ID,
  SYNTAX_NOT_A_NUMBER,
} from "../wasm-codes";
import { openStep } from "./batch";
import { readHintRun, readLiteralRun } from "./binary-runs";
import { isSpace } from "./decimal";
import { beginStepAt, closeStep, LARGEST_ID, Phase, scan, stop } from "./scan-state";
import { maySkipHints, skipBinaryHints } from "./skip-hints";
import { beginFratStep, isDrupHeader, takeHint, takeHintsTag, takeLiteral } from "./step-grammar";

const LINE_FEED: u32 = 0x0a;
const MOST_BYTES: usize = 10;
/** Any number that is too large to be an id is read as at least this. */
const HUGE: u64 = u64(1) << 60;

let codeRead: u64 = 0;

/** Reads any number into `codeRead` and returns its end; 0 if it has too many bytes. */
function readCode(at: usize): usize {
  codeRead = 0;
  for (let index: usize = 0; index < MOST_BYTES; index++) {
    const byte = load<u8>(at + index);
    if (index < 8) codeRead |= u64(byte & 0x7f) << u64(7 * index);
    else if (byte & 0x7f) codeRead |= HUGE;
    if (byte < 0x80) return at + index + 1;
  }
  return 0;
}

/** A solver's log ends a comment with a line feed, and FRAT with a zero byte. */
function skipBinaryComment(at: usize, end: usize): usize {
  const otherEnd = scan.grammar === GRAMMAR_FRAT ? 0 : LINE_FEED;
  while (at < end && load<u8>(at) !== LINE_FEED && load<u8>(at) !== otherEnd) at++;
  scan.inComment = at === end;
  return min(at + 1, end);
}

/** Besides `a` and `d`, DSR has the tags 1 and 2, and LSR the tags 3 and 4. */
function beginTaggedStep(at: usize, end: usize, tag: u32): usize {
  const isHinted = scan.grammar === GRAMMAR_LRAT;
  const numericTag: u32 = isHinted ? 3 : 1;
  const deletionHasId = tag === 4 || scan.encoding === ENCODING_BINARY_DELETION_IDS;
  if (tag === 0x61 || tag === numericTag) beginStepAt(at, STEP_LEMMA, 0, isHinted ? Phase.Id : Phase.Literals);
  else if (tag !== 0x64 && tag !== numericTag + 1) return beginOtherStep(at, end, tag);
  else beginStepAt(at, STEP_DELETION, 0, !isHinted ? Phase.Literals : deletionHasId ? Phase.Id : Phase.Hints);
  return at + 1;
}

/** Glucose ends its binary DRAT with the empty clause as a line of text. The batch has no room for a step a byte. */
function beginOtherStep(at: usize, end: usize, tag: u32): usize {
  const isZeroLine = tag === 0x30 && (at + 1 === end || isSpace(load<u8>(at, 1)));
  if (scan.grammar !== GRAMMAR_DRAT || !isZeroLine) return stop(SYNTAX_BAD_STEP_BYTE, at);
  beginStepAt(at, STEP_LEMMA, 0, Phase.Literals);
  return closeStep(at + 1);
}

function beginStep(at: usize, end: usize): usize {
  const tag = u32(load<u8>(at));
  // A solver that writes its proof to standard output puts its `c` and `s` lines between the steps.
  if (tag === 0x63 || tag === 0x73 || isDrupHeader(at)) return skipBinaryComment(at, end);
  if (tag === LINE_FEED) return at + 1;
  return scan.grammar === GRAMMAR_FRAT ? beginFratStep(at) : beginTaggedStep(at, end, tag);
}

function takeId(token: usize, next: usize): usize {
  const isFrat = scan.grammar === GRAMMAR_FRAT;
  const code = isFrat || scan.encoding === ENCODING_BINARY_PLAIN_IDS ? codeRead << 1 : codeRead;
  const isIgnored = !isFrat && openStep().kind === STEP_DELETION;
  if (code & 1 || (code === 0 && !isFrat && !isIgnored)) return stop(SYNTAX_BAD_ID, token);
  if (code >> 1 > LARGEST_ID) return stop(SYNTAX_HUGE_ID, token);
  openStep().id = code >> 1;
  scan.phase = isIgnored ? Phase.Hints : Phase.Literals;
  return next;
}

function takeNumbers(at: usize, end: usize): usize {
  const phase = scan.phase;
  if (phase === Phase.BeforeHints) return takeHintsTag(at);
  const kind = openStep().kind;
  if (phase === Phase.Hints && maySkipHints()) at = skipBinaryHints(at, end);
  if (phase === Phase.Literals) at = readLiteralRun(at);
  else if (phase === Phase.Hints && kind !== STEP_RENUMBERING) at = readHintRun(at, kind === STEP_LEMMA);
  if (at >= end) return at;
  const next = readCode(at);
  if (!next) return stop(SYNTAX_NOT_A_NUMBER, at);
  if (phase === Phase.Id) return takeId(at, next);
  if (kind === STEP_RENUMBERING) return takeHint(codeRead, at, next);
  if (codeRead === 1) return stop(SYNTAX_NOT_A_NUMBER, at);
  const number = codeRead & 1 ? -i64(codeRead >> 1) : i64(codeRead >> 1);
  return phase === Phase.Hints ? takeHint(number, at, next) : takeLiteral(number, at, next);
}

/** Returns the address of a `v` that stands in place of a step, or 0. */
export function scanBinary(at: usize, end: usize): usize {
  if (scan.inComment) at = skipBinaryComment(at, end);
  while (at < end) {
    if (scan.inStep) at = takeNumbers(at, end);
    else if (load<u8>(at) === 0x76 && (at + 1 === end || load<u8>(at, 1) === 0x20)) return at;
    else at = beginStep(at, end);
  }
  return 0;
}
