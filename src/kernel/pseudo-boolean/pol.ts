// Reads a `pol` step and calculates it, if it is plainly written, right, and stays within machine words. Any other step
// is declined whole, and left to rules/cutting-planes.ts: so no fault is told from here.
import {
  BITS_SHIFT,
  FLAGS,
  HEADER,
  ID,
  LARGEST_WORD,
  NARROW,
  NEXT_BY_ID,
  SIZE,
} from "../../core/pseudo-boolean/database/record";
import { CALCULATED, DECLINED, OUT_OF_ROOM, RESULT_END, RESULT_NEWLINES } from "../../core/pseudo-boolean/kernel/codes";
import { idLabelled, variableNamed } from "./host";
import { addRecord, clear, depth, divide, isOutOfRoom, merge, multiply, open, saturate, take, weaken } from "./sums";
import { get, set } from "./words";

const TAB: u32 = 0x09;
const NEWLINE: u32 = 0x0a;
const RETURN: u32 = 0x0d;
const SPACE: u32 = 0x20;
const STAR: u32 = 0x2a;
const PLUS: u32 = 0x2b;
const MINUS: u32 = 0x2d;
const ZERO: u32 = 0x30;
const SEMICOLON: u32 = 0x3b;
const AT: u32 = 0x40;
const LETTER_D: u32 = 0x64;
const LETTER_S: u32 = 0x73;
const LETTER_W: u32 = 0x77;
const TILDE: u32 = 0x7e;

/** It ends in a 0, which no token holds or starts with. */
let text: usize = 0;
let buckets: usize = 0;
let records: usize = 0;
let result: usize = 0;
let spansLines = false;
/** At most 18, so that a number fits 64 bits. */
let mostDigits: usize = 0;

// Of the step being read.
let nextId = 0;
let bucketMask = 0;
let neededFlags = 0;
let newlines = 0;
/** A record that is pushed, but waits with its factor for the next operation: `id k * +` adds straight into the sum. */
let waiting: usize = 0;
let factor = 1;
const axiom = memory.data((HEADER + 1) * 4, 4);

export function configure(isEndedBySemicolon: bool, digits: usize): void {
  spansLines = isEndedBySemicolon;
  mostDigits = digits;
  set(axiom, SIZE, 1);
  set(axiom, FLAGS, NARROW | (1 << BITS_SHIFT));
}

export function placeTables(resultAt: usize, textAt: usize, bucketsAt: usize, recordsAt: usize): void {
  result = resultAt;
  text = textAt;
  buckets = bucketsAt;
  records = recordsAt;
}

function byteAt(at: usize): u32 {
  return load<u8>(at);
}

function endsToken(at: usize): bool {
  return byteAt(at) <= SPACE || byteAt(at) === SEMICOLON;
}

function isOperator(at: usize, operator: u32): bool {
  return byteAt(at) === operator && endsToken(at + 1);
}

function skipBlanks(from: usize): usize {
  let at = from;
  for (let byte = byteAt(at); byte === SPACE || byte === TAB || byte === RETURN || (byte === NEWLINE && spansLines); ) {
    newlines += i32(byte === NEWLINE);
    byte = byteAt(++at);
  }
  return at;
}

/** Where the token starts that follows a token's end. */
function nextToken(end: usize): usize {
  return byteAt(end) === SPACE && byteAt(end + 1) > SPACE ? end + 1 : skipBlanks(end);
}

function addWaiting(): bool {
  const record = waiting;
  waiting = 0;
  return addRecord(record, factor);
}

/** Whether there is a sum on top, once nothing waits. */
function settle(): bool {
  return waiting ? open() && addWaiting() : depth > 0;
}

function push(record: usize): bool {
  if (waiting && !settle()) return false;
  waiting = record;
  factor = 1;
  return true;
}

function pushId(id: i64): bool {
  let ref = get(buckets, i32(id) & bucketMask);
  while (ref && get(records, ref + ID) !== id) ref = get(records, ref + NEXT_BY_ID);
  if (!ref || (get(records, ref + FLAGS) & neededFlags) !== neededFlags) return false;
  return push(records + (usize(ref) << 2));
}

function pushAxiom(literal: i32): bool {
  // What waits may be the last axiom, so it goes first.
  if (!push(axiom)) return false;
  set(axiom, HEADER, literal);
  return true;
}

function applyScalar(operator: u32, operand: i64): bool {
  if (operand > LARGEST_WORD) return false;
  if (operator === STAR && waiting && factor === 1) {
    factor = i32(operand);
    return true;
  }
  if (!settle()) return false;
  if (operator === STAR) return multiply(i32(operand));
  if (operand === 0) return false;
  divide(i32(operand));
  return true;
}

// Each reader returns where the next token starts, or 0 to decline.

/** A number before an operator that the kernel lacks is taken for an id, but that operator then declines. */
function readNumber(at: usize): usize {
  const isRelative = byteAt(at) === MINUS;
  const start = at + usize(isRelative);
  let value: i64 = 0;
  let end = start;
  for (; byteAt(end) - ZERO < 10; end++) value = value * 10 + (byteAt(end) - ZERO);
  if (end - start > mostDigits || !endsToken(end)) return 0;
  const next = nextToken(end);
  if (!isOperator(next, STAR) && !isOperator(next, LETTER_D)) {
    return pushId(isRelative ? nextId - value : value) ? next : 0;
  }
  return !isRelative && applyScalar(byteAt(next), value) ? nextToken(next + 1) : 0;
}

/** A token of one character may be an operator, whatever the variables are called. */
function readName(at: usize): usize {
  let end = at;
  while (!endsToken(end)) end++;
  if (end - at < 2) return 0;
  const next = nextToken(end);
  if (byteAt(at) === AT) return pushId(idLabelled(at - text, end - text)) ? next : 0;
  const isNegated = byteAt(at) === TILDE;
  const variable = variableNamed(at + usize(isNegated) - text, end - text);
  if (!variable) return 0;
  if (isOperator(next, LETTER_W)) return settle() && weaken(variable) ? nextToken(next + 1) : 0;
  return pushAxiom((variable << 1) | i32(isNegated)) ? next : 0;
}

function readOperation(at: usize): usize {
  const byte = byteAt(at);
  if (byte - ZERO < 10 || (byte === MINUS && byteAt(at + 1) - ZERO < 10)) return readNumber(at);
  if (isOperator(at, PLUS)) return (waiting ? depth > 0 && addWaiting() : depth > 1 && merge()) ? nextToken(at + 1) : 0;
  if (!isOperator(at, LETTER_S)) return readName(at);
  if (!settle()) return 0;
  saturate();
  return nextToken(at + 1);
}

/**
 * Calculates the step whose operations start at `offset` in the text, from records that have all of `flags`. The terms
 * go into the record `ref`, which has room for as many as there are variables, or as the stack holds.
 */
export function calculate(offset: usize, ref: i32, flags: i32, id: i32, mask: i32): i32 {
  nextId = id;
  bucketMask = mask;
  neededFlags = flags | NARROW;
  newlines = 0;
  waiting = 0;
  let at = nextToken(text + offset);
  while (at && byteAt(at) !== SEMICOLON && byteAt(at) !== NEWLINE) at = readOperation(at);
  if (!at || !settle() || depth > 1) {
    const outcome = isOutOfRoom ? OUT_OF_ROOM : DECLINED;
    clear();
    return outcome;
  }
  take(records + (usize(ref) << 2), result);
  set(result, RESULT_END, i32(at - text));
  set(result, RESULT_NEWLINES, newlines);
  return CALCULATED;
}
