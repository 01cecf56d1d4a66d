// The names of modules, which are also the namespaces of their theorems.
import { hashOfText } from "../../trusted/input/sha256.ts";

export interface LeanModule {
  /** The parts of its name. */
  module: string[];
  /** What the user calls its check, if anything. */
  title: string;
}

/** Lean's keywords, what would clash with its modules or our folders, and the names that Windows gives no file. */
const RESERVED = /^(type|prop|sort|statereft|init|std|lean|lake|lakefile|data|con|prn|aux|nul|(com|lpt)\d|)$/i;
const RESERVED_START = /^(\d|proofseal)/i;
const LONGEST_NAME = 60;
const DIGEST_DIGITS = 8;

/** Made of the ASCII letters and digits of a text. A long text keeps its end, where a path has the file's name. */
export function moduleName(text: string): string {
  const words = text.match(/[A-Za-z0-9]+/g) ?? [];
  // "ramsey-3-4" and "ramsey-34" should not look alike.
  const parts = words.map((word, at) => (/^\d/.test(word) && /\d$/.test(words[at - 1] ?? "") ? `_${word}` : word));
  const joined = parts.map((part) => part[0].toUpperCase() + part.slice(1)).join("");
  const name = joined.length > LONGEST_NAME ? `Long${joined.slice(-LONGEST_NAME)}` : joined;
  return RESERVED.test(name) || RESERVED_START.test(name) ? `Export${name}` : name;
}

/**
 * Titles that would get one name, but for case, each get a digest of the title too. Numbering them would let a name
 * pass to another formula when a check is added. Only titles that are equal are numbered.
 */
export function moduleNames(titles: string[]): string[] {
  const plain = titles.map(moduleName);
  const counts = new Map<string, number>();
  const count = (key: string): number => counts.set(key, (counts.get(key) ?? 0) + 1).get(key) ?? 0;
  for (const name of plain) count(name.toLowerCase());
  return plain.map((name, index) => {
    if (counts.get(name.toLowerCase()) === 1) return name;
    const distinct = `${name}_${hashOfText(titles[index]).slice(0, DIGEST_DIGITS)}`;
    const number = count(distinct);
    return number === 1 ? distinct : `${distinct}_${number}`;
  });
}
