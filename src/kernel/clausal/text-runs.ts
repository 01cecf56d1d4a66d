// The fast path of the text scanner: runs of plain numbers, each followed by one space. Whatever else comes, a zero
// included, ends the run and is left to the general path, which accepts all that is accepted here.
// Spaces are found a window at a time, so that reading a number need not wait for the one before it. A run cannot pass
// the block's end, since bytes that are no digits follow it.
import { openStep } from "./batch";
import { countDigits, joinDigits, loadDigits } from "./decimal";
import { spacesIn } from "./window";

/** Appends literals of up to eight digits, whose variables are at most `largest`. Returns where it stopped. */
export function readLiteralRun(at: usize, largest: u64): usize {
  const step = openStep();
  let out = step.literals + (step.literalCount << 2);
  let window = at;
  let spaces = inline.always(spacesIn(window));
  while (spaces) {
    const after = window + usize(ctz(spaces));
    const negative = usize(load<u8>(at) === 0x2d);
    const digits = loadDigits(at + negative);
    const count = after - at - negative;
    const variable = inline.always(joinDigits(digits, count));
    if (count === 0 || inline.always(countDigits(digits)) !== count || variable - 1 >= largest) break;
    store<i32>(out, (i32(variable) ^ -i32(negative)) + i32(negative));
    out += 4;
    at = after + 1;
    spaces &= spaces - 1;
    if (spaces) continue;
    window = at;
    spaces = inline.always(spacesIn(window));
  }
  step.literalCount = u32(out - step.literals) >> 2;
  return at;
}

/** The value of 9 to 15 digits, or 0 if they are not all digits. */
function readLongId(at: usize, count: usize): u64 {
  const head = loadDigits(at);
  const tail = loadDigits(at + count - 8);
  if (count - 9 > 6 || countDigits(head) + countDigits(tail) !== 16) return 0;
  return joinDigits(head, count - 8) * 100_000_000 + joinDigits(tail, 8);
}

/** Appends positive ids of up to fifteen digits. Returns where it stopped. */
export function readHintRun(at: usize): usize {
  const step = openStep();
  let out = step.end;
  let window = at;
  let spaces = inline.always(spacesIn(window));
  while (spaces) {
    const after = window + usize(ctz(spaces));
    const digits = loadDigits(at);
    const count = after - at;
    let id = inline.always(joinDigits(digits, count));
    if (count === 0) break;
    if (inline.always(countDigits(digits)) !== count) id = count > 8 ? inline.always(readLongId(at, count)) : 0;
    if (id === 0) break;
    store<u64>(out, id);
    out += 8;
    at = after + 1;
    spaces &= spaces - 1;
    if (spaces) continue;
    window = at;
    spaces = inline.always(spacesIn(window));
  }
  step.hintCount = u32(out - step.hints) >> 3;
  return at;
}
