// How leaves are named, on disk and in the service's jobs.

/** `{n}` stands for the cube's number, and `{n:4}` for that number padded with zeros to four digits. */
export const PLACEHOLDER = /\{n(?::(\d\d?))?\}/;

export function leafName(pattern: string, number: number): string {
  return pattern.replace(new RegExp(PLACEHOLDER, "g"), (_, width = 0) => String(number).padStart(Number(width), "0"));
}
