// The fast path of the binary scanner: runs of numbers of up to four bytes, whose ends are found a window at a time.
// A run cannot pass the block's end, since bytes that end no number follow it.
import { openStep } from "./batch";
import { numberEndsIn } from "./window";

/** The number from `at` to `last`, if that is four bytes at most. */
function shortCode(at: usize, last: usize): u32 {
  const own = load<u32>(at) & ((0x100 << (u32(last - at) << 3)) - 1);
  const halves = (own & 0x007f007f) | ((own & 0x7f007f00) >> 1);
  return (halves & 0x3fff) | ((halves >> 16) << 14);
}

/** Appends literals. Returns where it stopped. */
export function readLiteralRun(at: usize): usize {
  const step = openStep();
  let out = step.literals + (step.literalCount << 2);
  let window = at;
  let ends = inline.always(numberEndsIn(window));
  while (ends) {
    const last = window + usize(ctz(ends));
    const code = inline.always(shortCode(at, last));
    if (last - at > 3 || code < 2) break;
    store<i32>(out, (i32(code >> 1) ^ -i32(code & 1)) + i32(code & 1));
    out += 4;
    at = last + 1;
    ends &= ends - 1;
    if (ends) continue;
    window = at;
    ends = inline.always(numberEndsIn(window));
  }
  step.literalCount = u32(out - step.literals) >> 2;
  return at;
}

/** Appends positive ids. Returns where it stopped. */
export function readHintRun(at: usize): usize {
  const step = openStep();
  let out = step.end;
  let window = at;
  let ends = inline.always(numberEndsIn(window));
  while (ends) {
    const last = window + usize(ctz(ends));
    const code = inline.always(shortCode(at, last));
    if (last - at > 3 || code === 0 || code & 1) break;
    store<u64>(out, code >> 1);
    out += 8;
    at = last + 1;
    ends &= ends - 1;
    if (ends) continue;
    window = at;
    ends = inline.always(numberEndsIn(window));
  }
  step.hintCount = u32(out - step.hints) >> 3;
  return at;
}
