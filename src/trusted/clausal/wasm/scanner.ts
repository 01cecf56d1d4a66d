// Turns blocks of bytes into batches of steps.
import {
  BLOCK_SIZE,
  ENCODING_TEXT,
  GRAMMAR_DIMACS,
  SYNTAX_CUT,
  SYNTAX_LONG_STEP,
  SYNTAX_MISSING_CLAUSES,
  SYNTAX_NO_HEADER,
  SYNTAX_OK,
} from "../wasm-codes";
import { batch, openStep, STEP_HEADER_SIZE } from "./batch";
import { scanBinary } from "./binary-scanner";
import { rewindBatch } from "./checker";
import { isSpace } from "./decimal";
import { resetModelGrammar, turnToModel } from "./model-grammar";
import { block, closeStep, Phase, scan, stepIsTooLong, stop } from "./scan-state";
import { OVERRUN } from "./text-runs";
import { scanText } from "./text-scanner";
import { addWork } from "./work";

/**
 * The most bytes of batch that one byte of input can give. A binary number of one byte gives 8 at most. Any other token
 * takes two bytes or more, and gives at most a header and a padded literal. That much room is reserved before each
 * block, so the scanners never test for room.
 */
const GROWTH: usize = (STEP_HEADER_SIZE + 8) / 2;

export function beginScan(grammar: i32, encoding: i32, longestStep: f64, line: f64, offset: f64): void {
  scan.grammar = grammar;
  scan.encoding = encoding;
  scan.phase = grammar === GRAMMAR_DIMACS ? Phase.BeforeHeader : Phase.Between;
  scan.inComment = false;
  scan.atLineStart = true;
  scan.placesAreOffsets = encoding !== ENCODING_TEXT;
  scan.line = u64(line);
  scan.offset = u64(offset);
  scan.longestStep = u64(min(longestStep, 1e9));
  scan.clausesRead = 0;
  scan.error = SYNTAX_OK;
  resetModelGrammar();
}

/** Empties the batch but for the step still being read, and makes room for `extra` bytes after that. */
function renewBatch(extra: usize): void {
  const openSize = scan.inStep ? openStep().end - batch.end : 0;
  if (batch.size) memory.copy(batch.data, batch.end, openSize);
  batch.size = openSize;
  // With a little to spare, so that the next block's open step does not make the batch double.
  if (batch.capacity - openSize < extra) batch.reserve(extra + (extra >> 3));
  batch.size = 0;
  rewindBatch();
}

/** Where the host may write `size` bytes of whole steps, in place of scanning them. */
export function supplyBatch(size: usize): usize {
  scan.phase = Phase.Between;
  scan.skipsChecks = false;
  renewBatch(size);
  batch.size = size;
  return batch.data;
}

/** How many of the block's `length` bytes are whole tokens. */
function wholeTokens(length: usize): usize {
  const isText = scan.encoding === ENCODING_TEXT;
  for (let cut = length; cut > 0; cut--) {
    const byte = load<u8>(block + cut - 1);
    if (isText ? isSpace(byte) : byte < 0x80) return cut;
  }
  // No token ends in the block. If it is full, it is scanned as it is: it is part of a comment, or else an error.
  return length === BLOCK_SIZE ? length : 0;
}

function checkEnd(end: usize, leftOver: bool): void {
  if (scan.phase === Phase.BeforeHints) closeStep(end);
  if (scan.inStep || (leftOver && !scan.inComment)) stop(SYNTAX_CUT, end);
  else if (scan.phase === Phase.BeforeHeader) stop(SYNTAX_NO_HEADER, end);
  else if (scan.grammar === GRAMMAR_DIMACS && scan.clausesRead < scan.declaredClauses) {
    stop(SYNTAX_MISSING_CLAUSES, end);
  }
}

/** Scans from `start`, and returns how many of the block's `length` bytes are then used. */
function scanFrom(start: usize, length: usize, isLast: bool): usize {
  const isText = scan.encoding === ENCODING_TEXT;
  if (isLast && isText && (length === 0 || load<u8>(block + length - 1) !== 0x0a)) store<u8>(block + length++, 0x0a);
  // Pad with bytes that stop every fast path: they are no digits, no white space, and end no binary number.
  memory.fill(block + length, 0xff, 16);
  const used = max(wholeTokens(length), start - block);
  if (isText) scanText(start, block + used);
  else {
    const model = scanBinary(start, block + used);
    if (model) turnToModel();
    if (model) return scanFrom(model, length, isLast);
  }
  if (!scan.error && scan.inStep && stepIsTooLong()) stop(SYNTAX_LONG_STEP, block + used);
  if (!scan.error && isLast) checkEnd(block + used, used < length);
  return used;
}

/**
 * Scans the block's first `length` bytes, and returns how many it used. The rest is an unfinished token, which the
 * caller puts at the start of the next block.
 */
export function scanBlock(length: usize, isLast: bool, skipsChecks: bool): usize {
  scan.skipsChecks = skipsChecks;
  renewBatch((length + 1) * GROWTH + 2 * STEP_HEADER_SIZE + OVERRUN);
  const used = scanFrom(block, length, isLast);
  // Past its room the scanner would have written over clauses, and no verdict could be trusted.
  if ((scan.inStep ? openStep().end : batch.end) - batch.data > batch.capacity) unreachable();
  if (!scan.error) scan.offset += used;
  addWork(used);
  return used;
}

export function blockAddress(): usize {
  return block;
}

export function syntaxError(): i32 {
  return scan.error;
}

export function syntaxErrorIndex(): usize {
  return scan.errorAt - block;
}

export function blockOffset(): f64 {
  return f64(scan.offset);
}

export function currentLine(): f64 {
  return f64(scan.line);
}

/** Where the step being read began. */
export function openStepPlace(): f64 {
  return scan.inStep ? f64(openStep().place) : -1;
}

export function declaredVariables(): f64 {
  return f64(scan.declaredVariables);
}

export function declaredClauses(): f64 {
  return f64(scan.declaredClauses);
}

export function clausesRead(): f64 {
  return f64(scan.clausesRead);
}
