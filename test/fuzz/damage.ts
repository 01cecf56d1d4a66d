// Ways to spoil a file.
import type { Random } from "../support/random.ts";

const POWERS = [7n, 8n, 15n, 16n, 28n, 30n, 31n, 32n, 52n, 53n, 63n, 64n].map((bits) => 1n << bits);
const NUMBERS = [
  ...POWERS.flatMap((power) => [power - 1n, power, power + 1n, -power].map(String)),
  ..."0 -0 +0 00 1 -1 +1 01 1e3 0x10 1.5 99999999 100000000 999999999999999".split(" "),
  "9".repeat(1200),
];
const MARKS = [..."\n\r\t\v\f \0\x80\xff;:*%#@~$-+=,dcsavp0", "\r\n", "\nc ", "\n* ", " 0\n", "\xef\xbb\xbf"];

/** A few edits to bytes, numbers, words or lines. `words` are those of the format that the file may lack. */
export function damage(random: Random, file: string | Uint8Array, words: string[] = []): Buffer {
  let text = Buffer.from(file).toString("latin1");
  const changeOne = (pattern: RegExp, change: (found: string, other: string) => string) => {
    const all = [...text.matchAll(pattern)];
    if (all.length === 0) return text;
    const { 0: found, index } = random.pick(all);
    return text.slice(0, index) + change(found, random.pick(all)[0]) + text.slice(index + found.length);
  };
  const shuffle = (found: string, other: string) => random.pick(["", other, other + found, found + found]);
  for (let edits = random.pick([1, 1, 1, 2, 2, 5]); edits > 0; edits--) {
    const at = random.below(text.length + 1);
    const put = (piece: string, replaced = 0) => text.slice(0, at) + piece + text.slice(at + replaced);
    text = random.pick([
      () => put(String.fromCharCode(text.charCodeAt(at) ^ (1 << random.below(8))), 1),
      () => put(random.pick(MARKS), random.below(2)),
      () => put("", 1 + random.below(random.pick([2, 20, text.length]))),
      () => put(text.slice(at, at + 1 + random.below(4)).repeat(random.pick([1, 9, 9, 1100, 70_000]))),
      () => changeOne(/-?\d+/g, () => random.pick(NUMBERS)),
      () => changeOne(/-?\d{1,9}/g, (found) => String(random.pick([-found, +found + 1, found - 1]))),
      () => changeOne(/\S+\s?/g, shuffle),
      () => changeOne(/\S+/g, (found) => random.pick([...words, ...MARKS]) + random.pick(["", ` ${found}`])),
      () => changeOne(/^.*\n/gm, shuffle),
    ])();
  }
  return Buffer.from(text, "latin1");
}

const VALUES = [null, true, 0, 1, 2, -1, 0.5, 2 ** 31, 2 ** 53, 1e300, "", "1", "x", "INF", "\0", [], [null], {}];

/** A copy in which one field is dropped, or holds something else. */
export function damageJson(random: Random, value: object, extras: unknown[] = []) {
  const copy = structuredClone(value);
  const fieldsOf = (owner) =>
    typeof owner === "object" && owner !== null
      ? Object.keys(owner).flatMap((key) => [{ owner, key }, ...fieldsOf(owner[key])])
      : [];
  const fields = fieldsOf(copy);
  const [{ owner, key }, other] = [random.pick(fields), random.pick(fields)];
  const choice = random.pick([[undefined], [other.owner[other.key]], VALUES, [...VALUES, ...extras], extras]);
  owner[random.chance(0.9) ? key : other.key] = structuredClone(random.pick(choice));
  return copy;
}
