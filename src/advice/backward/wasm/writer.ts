// Writes the needed lemmas as LRAT, or as LSR where witnesses remain. They are numbered on from the formula, and each
// clause is deleted after its last use.

import { warn } from "../../../trusted/clausal/wasm/host";
import { externalOf } from "../../../trusted/clausal/wasm/variables";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { WARNING_LATER_PIVOT } from "../../../trusted/clausal/wasm-codes";
import { Clause, clauseAt, clauseCount, formulaSize, stepOf } from "./clause";
import { Derivation, usesWitness } from "./derivation";
import { GROUP } from "./hints";

const PIECE_SIZE: usize = 1 << 18;
/** A sign, ten digits and a space. */
const NUMBER_SIZE: usize = 12;
/** In bytes of `deleted`, so that no step is too long for a checker. */
const LONGEST_DELETION: usize = 1 << 14;

const written = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
const deleted = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let isBinary = false;
let lastId: u32 = 0;
let next: u32 = 1;

export function beginWriting(binary: bool): void {
  isBinary = binary;
  lastId = formulaSize();
}

function putText(out: usize, number: i32): usize {
  store<u8>(out, 0x2d);
  out += usize(number < 0);
  let rest = u32(abs(number));
  for (let bound: u64 = 10; bound <= rest; bound *= 10) out++;
  let at = out;
  do {
    store<u8>(at--, 0x30 + (rest % 10));
    rest /= 10;
  } while (rest);
  store<u8>(out, 0x20, 1);
  return out + 2;
}

function put(out: usize, number: i32): usize {
  if (!isBinary) return putText(out, number);
  // All five groups of seven bits are written, without a branch, and the end moves past those that count.
  const code = (u64(abs(number)) << 1) | u64(number < 0);
  const halves = (code & 0x3fff) | ((code & 0xfffc000) << 2) | ((code >> 28) << 32);
  const groups = (halves & 0x7f007f007f) | ((halves & 0x3f803f80) << 1);
  const last = (63 - clz(groups | 1)) >> 3;
  store<u64>(out, groups | (0x80808080 & ((u64(1) << (last << 3)) - 1)));
  return out + usize(last) + 1;
}

/** Makes room for a step of this many numbers, and writes its start. */
function beginStep(deletes: bool, count: usize): usize {
  written.reserve((count + 5) * NUMBER_SIZE);
  addWork(5 * count);
  let out = written.end;
  if (isBinary) store<u8>(out++, usesWitness() ? (deletes ? 4 : 3) : deletes ? 0x64 : 0x61);
  if (!isBinary || !deletes || usesWitness()) out = put(out, lastId);
  if (isBinary || !deletes) return out;
  store<u16>(out, 0x2064);
  return out + 2;
}

function endStep(out: usize): void {
  out = put(out, 0);
  if (!isBinary) store<u8>(out - 1, 0x0a);
  written.size = out - written.data;
}

function writeDeletions(): void {
  if (!deleted.size) return;
  let out = beginStep(true, deleted.size >> 2);
  for (let at = deleted.data; at < deleted.end; at += 4) out = put(out, load<i32>(at));
  endStep(out);
  deleted.size = 0;
}

function writeLemma(lemma: Clause): void {
  const step = stepOf(lemma);
  if (!step.derivation) return;
  const derivation = changetype<Derivation>(step.derivation);
  const pivot = derivation.pivot;
  if (pivot && pivot !== step.pivot) warn(WARNING_LATER_PIVOT, f64(step.place));
  writeDeletions();
  lemma.searchStart = ++lastId;
  let out = beginStep(false, (lemma.size + (step.hints - step.witness) + derivation.hintsSize) >> 2);
  if (pivot) out = put(out, externalOf(pivot));
  for (let at = lemma.literals; at < lemma.end; at += 4) {
    if (load<u32>(at) !== pivot) out = inline.always(put(out, externalOf(load<u32>(at))));
  }
  for (let at = step.witness; pivot && at < step.hints; at += 4) out = put(out, load<i32>(at));
  out = put(out, 0);
  for (let at = derivation.hints; at < derivation.end; at += 4) {
    const cited = changetype<Clause>(load<usize>(at) & ~GROUP);
    const id = i32(cited.searchStart);
    out = inline.always(put(out, load<usize>(at) & GROUP ? -id : id));
    if (cited.lastUse !== lemma.number) continue;
    deleted.push<i32>(id);
    // It stays needed, and is not deleted again if the step cites it twice.
    cited.lastUse--;
  }
  endStep(out);
}

/** Writes the next piece of the proof, and returns its size: 0 at the end. */
export function writePiece(): usize {
  written.size = 0;
  for (; next <= clauseCount() && written.size < PIECE_SIZE; next++) {
    const clause = clauseAt(next);
    if (next > formulaSize()) writeLemma(clause);
    else if (clause.lastUse) clause.searchStart = next;
    else deleted.push<u32>(next);
    if (deleted.size >= LONGEST_DELETION && next <= formulaSize()) writeDeletions();
  }
  return written.size;
}

export function writtenAddress(): usize {
  return written.data;
}
