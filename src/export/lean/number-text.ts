// Numbers as the text that lean/Proofseal/Advice.lean reads.

const BASE = 32;
const [LAST_DIGIT, EARLIER_DIGIT, LINE_FEED] = [48, 80, 10];
const LINE_LENGTH = 120;
const PIECE_LENGTH = 1 << 16;
/** A number below 2^53, and a line feed. */
const MOST_PER_NUMBER = 12;

/** In pieces. */
export function* numberText(lists: Iterable<Iterable<number>>): Iterable<string> {
  const bytes = new Uint8Array(PIECE_LENGTH + MOST_PER_NUMBER);
  const decoder = new TextDecoder();
  let [length, lineStart] = [0, 0];
  for (const list of lists) {
    for (const number of list) {
      let weight = 1;
      while (weight * BASE <= number) weight *= BASE;
      for (; weight > 1; weight /= BASE) bytes[length++] = EARLIER_DIGIT + (Math.floor(number / weight) % BASE);
      bytes[length++] = LAST_DIGIT + (number % BASE);
      if (length - lineStart >= LINE_LENGTH) {
        bytes[length++] = LINE_FEED;
        lineStart = length;
      }
      if (length < PIECE_LENGTH) continue;
      yield decoder.decode(bytes.subarray(0, length));
      lineStart -= length;
      length = 0;
    }
  }
  yield `${decoder.decode(bytes.subarray(0, length))}\n`;
}
