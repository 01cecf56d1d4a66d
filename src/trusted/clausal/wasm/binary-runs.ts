// The fast path of the binary scanner. It reads consecutive numbers of up to four bytes, and finds their ends 64 bytes
// at a time. It cannot read past the block, because the bytes that are put after the block end no number.
import { openStep } from "./batch";
import { numberEndsIn } from "./byte-masks";

/** Decodes the number whose bytes lie from `at` to `last`. The result means nothing if there are more than four. */
function decodeShort(at: usize, last: usize): u32 {
  const own = load<u32>(at) & ((0x100 << (u32(last - at) << 3)) - 1);
  const halves = (own & 0x007f007f) | ((own & 0x7f007f00) >> 1);
  return (halves & 0x3fff) | ((halves >> 16) << 14);
}

function signedOf(code: u32): i32 {
  return (i32(code >> 1) ^ -i32(code & 1)) + i32(code & 1);
}

/** Appends literals. Returns where it stopped. */
export function readLiteralRun(at: usize): usize {
  const step = openStep();
  let out = step.literals + (step.literalCount << 2);
  let window = at;
  let ends = inline.always(numberEndsIn(window));
  while (ends) {
    const last = window + usize(ctz(ends));
    const code = inline.always(decodeShort(at, last));
    if (last - at > 3 || code < 2) break;
    store<i32>(out, inline.always(signedOf(code)));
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

/** Appends ids. Returns where it stopped. It is inlined, so that the usual, positive ones get a loop of their own. */
function readIds(at: usize, mayBeNegative: bool): usize {
  const step = openStep();
  let out = step.end;
  let window = at;
  let ends = inline.always(numberEndsIn(window));
  while (ends) {
    const last = window + usize(ctz(ends));
    const code = inline.always(decodeShort(at, last));
    if (last - at > 3 || (mayBeNegative ? code < 2 : code === 0 || (code & 1) !== 0)) break;
    store<i64>(out, mayBeNegative ? i64(inline.always(signedOf(code))) : i64(code >> 1));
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

export function readHintRun(at: usize, mayBeNegative: bool): usize {
  at = inline.always(readIds(at, false));
  return mayBeNegative && load<u8>(at) & 1 ? inline.always(readIds(at, true)) : at;
}
