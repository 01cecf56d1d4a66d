// Files that were cut into parts, as `split` cuts them to fit a host's limit on size.
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const MARKED_PART = /^(.+)\.part(?:[-_.]?(\d+)|[-_.]([a-z]{2}))$/i;
const BARE_PART = /^(.+)\.(?:(\d{2,})|([a-z]{2}))$/;
const FIRST_BARE_PART = /\.(?:aa|0+[01])$/;

export interface Series {
  /** The name of the file that the parts make. */
  whole: string;
  /** In order. */
  parts: string[];
  /** Says which part is absent, if one is. */
  gap?: string;
}

interface Part {
  name: string;
  position: number;
}

function positionOf(digits: string | undefined, letters: string): number {
  if (digits === undefined) {
    const [first, second] = Array.from(letters.toLowerCase(), (letter) => letter.charCodeAt(0) - "a".charCodeAt(0));
    return first * 26 + second;
  }
  return Number(digits);
}

/** `split -d` counts from 89 to 9000, and from 9899 to 990000, so that its names sort as text. */
function follows(next: Part, { position }: Part): boolean {
  return next.position === position + 1 || (/^9*89+$/.test(String(position)) && next.position === (position + 1) * 100);
}

function group(names: string[], pattern: RegExp): Map<string, Part[]> {
  const groups = new Map<string, Part[]>();
  for (const name of names) {
    const [, whole, digits, letters] = pattern.exec(name) ?? [];
    if (whole === undefined) continue;
    if (!groups.has(whole)) groups.set(whole, []);
    groups.get(whole)?.push({ name, position: positionOf(digits, letters) });
  }
  for (const parts of groups.values()) parts.sort((a, b) => a.position - b.position);
  return groups;
}

function findGap(parts: Part[]): string | undefined {
  if (parts[0].position > 1) return `the part before ${parts[0].name} is missing`;
  const at = parts.findIndex((part, index) => index > 0 && !follows(part, parts[index - 1]));
  return at < 0 ? undefined : `${parts[at].name} is not the part that follows ${parts[at - 1].name}`;
}

/** Other files end in two letters or digits too, so only an unbroken run from `.aa`, `.00` or `.001` counts. */
function unbrokenRun(candidates: Part[]): Part[] {
  const run = candidates.filter(({ name }) => FIRST_BARE_PART.test(name)).slice(0, 1);
  const isNumbered = ({ name }: Part): boolean => /\d$/.test(name);
  for (const part of run.length > 0 ? candidates : []) {
    if (isNumbered(part) === isNumbered(run[0]) && follows(part, run[run.length - 1])) run.push(part);
  }
  return run.length > 1 ? run : [];
}

/** The series among the names of one folder's files. */
export function findSeries(names: string[]): Series[] {
  const unmarked = names.filter((name) => !MARKED_PART.test(name));
  const bare = Array.from(group(unmarked, BARE_PART), ([whole, parts]) => [whole, unbrokenRun(parts)] as const);
  return [...group(names, MARKED_PART), ...bare].flatMap(([whole, parts]) =>
    parts.length > 0 ? { whole, parts: parts.map(({ name }) => name), gap: findGap(parts) } : [],
  );
}

/** The parts that lie where `path` would, by their paths. */
export function seriesAt(path: string): Series | undefined {
  const [folder, name] = [dirname(path), basename(path)];
  try {
    const series = findSeries(readdirSync(folder)).find(({ whole }) => whole === name);
    return series && { ...series, parts: series.parts.map((part) => join(folder, part)) };
  } catch {
    return undefined;
  }
}
