// Scans binary LRAT and DRAT. A number is coded as 2 * magnitude, plus 1 if negative, in groups of seven bits, lowest
// first; every byte but its last has the top bit set. scanner.ts cuts blocks so that no number is split.
import {
  ENCODING_BINARY_PLAIN_IDS,
  GRAMMAR_LRAT,
  STEP_DELETION,
  STEP_LEMMA,
  SYNTAX_BAD_ID,
  SYNTAX_BAD_STEP_BYTE,
  SYNTAX_HUGE_ID,
  SYNTAX_NOT_A_NUMBER,
} from "../wasm-codes";
import { openStep } from "./batch";
import { readHintRun, readLiteralRun } from "./binary-runs";
import { block, LARGEST_ID, Phase, scan, stop } from "./scan-state";
import { maySkipHints, skipBinaryHints } from "./skip-hints";
import { takeHint, takeLiteral } from "./step-grammar";
import { skipComment } from "./text-scanner";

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
  if (phase === Phase.Hints && maySkipHints()) at = skipBinaryHints(at, end);
  if (phase === Phase.Literals) at = readLiteralRun(at);
  else if (phase === Phase.Hints) at = readHintRun(at);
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
