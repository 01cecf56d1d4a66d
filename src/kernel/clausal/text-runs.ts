// The fast path of the text scanner: runs of plain numbers, each followed by one space. Whatever else comes, a zero
// included, ends the run and is left to the general path, which accepts all that is accepted here.
import { openStep } from "./batch";
import { countDigits, joinDigits, loadDigits } from "./decimal";

const SPACE = 0x20;

/** Appends literals of up to eight digits, whose variables are at most `largest`. Returns where it stopped. */
export function readLiteralRun(at: usize, end: usize, largest: u64): usize {
  const step = openStep();
  let out = step.literals + (step.literalCount << 2);
  while (at < end) {
    const negative = usize(load<u8>(at) === 0x2d);
    const digits = loadDigits(at + negative);
    const count = inline.always(countDigits(digits));
    const after = at + negative + count;
    const variable = inline.always(joinDigits(digits, count));
    if (count === 0 || load<u8>(after) !== SPACE || variable - 1 >= largest) break;
    store<i32>(out, (i32(variable) ^ -i32(negative)) + i32(negative));
    out += 4;
    at = after + 1;
  }
  step.literalCount = u32(out - step.literals) >> 2;
  return at;
}

/** Appends positive ids of up to fifteen digits. Returns where it stopped. */
export function readHintRun(at: usize, end: usize): usize {
  const step = openStep();
  let out = step.end;
  while (at < end) {
    const digits = loadDigits(at);
    const count = inline.always(countDigits(digits));
    let after = at + count;
    let id = inline.always(joinDigits(digits, count));
    if (count === 0) break;
    if (load<u8>(after) !== SPACE) {
      for (; after < at + 15 && u32(load<u8>(after)) - 0x30 < 10; after++) id = id * 10 + (load<u8>(after) - 0x30);
      if (load<u8>(after) !== SPACE) break;
    }
    if (id === 0) break;
    store<u64>(out, id);
    out += 8;
    at = after + 1;
  }
  step.hintCount = u32(out - step.hints) >> 3;
  return at;
}
