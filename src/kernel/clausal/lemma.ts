// The clause of the current step, as a set of the kernel's literals.
import { negate } from "./assignment";
import { Step } from "./batch";
import { internAll, literalTableSize } from "./variables";
import { VECTOR_SIZE, Vector } from "./vector";
import { addWork } from "./work";

const PADDING: usize = 16;

/** Each literal once, in the step's order. Four false literals follow its end. */
export const lemma = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
/** For each literal, the last round in which it was in the lemma. */
const stamps = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let round: u32 = 0;

export function resetLemma(): void {
  lemma.forget();
  stamps.forget();
  round = 0;
}

export function gatherLemma(step: Step): void {
  if (++round === 0) {
    stamps.size = 0;
    round = 1;
  }
  const size = step.literalCount << 2;
  lemma.size = 0;
  lemma.reserve(size + PADDING);
  const start = lemma.data;
  const end = start + size;
  internAll(step.literals, start, end);
  if (stamps.size < literalTableSize(4)) stamps.extendTo(literalTableSize(4));
  const table = stamps.data;
  const now = round;
  let out = start;
  for (let at = start; at < end; at += 4) {
    const literal = load<u32>(at);
    const stamp = table + (literal >> 1);
    store<u32>(out, literal);
    out += usize(load<u32>(stamp) !== now) << 2;
    store<u32>(stamp, now);
  }
  v128.store(out, i32x4.splat(0));
  lemma.size = out - start;
  addWork(40 + size);
}

export function inLemma(literal: u32): bool {
  return literal >> 1 < stamps.size && load<u32>(stamps.data + (literal >> 1)) === round;
}

export function lemmaIsTautology(): bool {
  for (let at = lemma.data; at < lemma.end; at += 4) {
    if (inLemma(negate(load<u32>(at)))) return true;
  }
  return false;
}

/** The literal that RAT is checked on. The lemma is not empty. */
export function pivot(): u32 {
  return load<u32>(lemma.data);
}
