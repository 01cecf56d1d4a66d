// Binary LRAT and DRAT. A number is 2 * size + negative, in groups of seven bits, lowest first; every byte but its
// last has the top bit set. Every block but a comment's ends at a number's end.
import {
  ENCODING_BINARY_PLAIN_IDS,
  GRAMMAR_LRAT,
  STEP_DELETION,
  STEP_LEMMA,
  SYNTAX_BAD_ID,
  SYNTAX_BAD_STEP_BYTE,
  SYNTAX_HUGE_ID,
  SYNTAX_NOT_A_NUMBER,
} from "../../core/clausal/kernel-codes";
import { openStep } from "./batch";
import { block, LARGEST_ID, Phase, scan, stop } from "./scan-state";
import { skimsHints, skipBinaryHints } from "./skim";
import { takeHint, takeLiteral } from "./step-grammar";
import { skipComment } from "./text-scanner";

const MOST_BYTES: usize = 10;
/** Stands for every number too large to be an id. */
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

/** The top bits of the bytes in `word` that end a number. */
function endMarks(word: u32): u32 {
  return ~word & 0x80808080;
}

/** The number of up to four bytes that `word` starts with. */
function shortCode(word: u32, marks: u32): u32 {
  const own = word & (marks ^ (marks - 1));
  const halves = (own & 0x007f007f) | ((own & 0x7f007f00) >> 1);
  return (halves & 0x3fff) | ((halves >> 16) << 14);
}

/** The fast path: appends literals of up to four bytes. Returns where it stopped. */
function readLiteralRun(at: usize, end: usize): usize {
  const step = openStep();
  let out = step.literals + (step.literalCount << 2);
  while (at < end) {
    const word = load<u32>(at);
    const marks = endMarks(word);
    const code = inline.always(shortCode(word, marks));
    if (marks === 0 || code < 2) break;
    store<i32>(out, (i32(code >> 1) ^ -i32(code & 1)) + i32(code & 1));
    out += 4;
    at += (ctz(marks) + 1) >> 3;
  }
  step.literalCount = u32(out - step.literals) >> 2;
  return at;
}

/** The fast path: appends positive ids of up to four bytes. Returns where it stopped. */
function readHintRun(at: usize, end: usize): usize {
  const step = openStep();
  let out = step.end;
  while (at < end) {
    const word = load<u32>(at);
    const marks = endMarks(word);
    const code = inline.always(shortCode(word, marks));
    if (marks === 0 || code === 0 || code & 1) break;
    store<u64>(out, code >> 1);
    out += 8;
    at += (ctz(marks) + 1) >> 3;
  }
  step.hintCount = u32(out - step.hints) >> 3;
  return at;
}

function beginStep(at: usize, end: usize): usize {
  const byte = load<u8>(at);
  // A solver that writes its proof to standard output puts its `c` and `s` lines between the steps.
  if (byte === 0x63 || byte === 0x73) return skipComment(at, end);
  if (byte === 0x0a) return at + 1;
  if (byte !== 0x61 && byte !== 0x64) return stop(SYNTAX_BAD_STEP_BYTE, at);
  const deletes = byte === 0x64;
  openStep().open(deletes ? STEP_DELETION : STEP_LEMMA, scan.offset + (at - block), 0);
  scan.phase = scan.grammar !== GRAMMAR_LRAT ? Phase.Literals : deletes ? Phase.Hints : Phase.AfterId;
  return at + 1;
}

function takeId(token: usize, next: usize): usize {
  const code = scan.encoding === ENCODING_BINARY_PLAIN_IDS ? codeRead << 1 : codeRead;
  if (code === 0 || code & 1) return stop(SYNTAX_BAD_ID, token);
  if (code >> 1 > LARGEST_ID) return stop(SYNTAX_HUGE_ID, token);
  openStep().id = code >> 1;
  scan.phase = Phase.Literals;
  return next;
}

function takeNumbers(at: usize, end: usize): usize {
  const phase = scan.phase;
  if (phase === Phase.Hints && skimsHints()) at = skipBinaryHints(at, end);
  if (phase === Phase.Literals) at = readLiteralRun(at, end);
  else if (phase === Phase.Hints) at = readHintRun(at, end);
  if (at >= end) return at;
  const next = readCode(at);
  if (!next) return stop(SYNTAX_NOT_A_NUMBER, at);
  if (phase === Phase.AfterId) return takeId(at, next);
  if (codeRead === 1) return stop(SYNTAX_NOT_A_NUMBER, at);
  const number = codeRead & 1 ? -i64(codeRead >> 1) : i64(codeRead >> 1);
  return phase === Phase.Hints ? takeHint(number, at, next) : takeLiteral(number, at, next);
}

export function scanBinary(at: usize, end: usize): void {
  if (scan.inComment) at = skipComment(at, end);
  while (at < end) at = scan.inStep ? takeNumbers(at, end) : beginStep(at, end);
}
