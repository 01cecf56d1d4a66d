import { UsageError } from "../failure.ts";
import { quote } from "../text.ts";
import type { Shard } from "../verdict/types.ts";

/** Cubes by their numbers. It is empty where `last` is `first - 1`. */
export interface Span {
  first: number;
  last: number;
}

export function lengthOf({ first, last }: Span): number {
  return last - first + 1;
}

export function isShard({ index, count }: Shard): boolean {
  return Number.isSafeInteger(index) && Number.isSafeInteger(count) && index >= 1 && index <= count;
}

/** `2/8`. */
export function parseShard(text: string): Shard {
  const [, index, count] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text) ?? [];
  const shard = { index: Number(index), count: Number(count) };
  if (!isShard(shard)) throw new UsageError(`there is no shard ${quote(text)}: write I/N, with I from 1 to N`);
  return shard;
}

/** Each shard starts where the one before it ends, and the last ends at the last cube: no cube is in none or two. */
export function shareOf({ index, count }: Shard, cubeCount: number): Span {
  const endOf = (shard: number): number => Number((BigInt(shard) * BigInt(cubeCount)) / BigInt(count));
  return { first: endOf(index - 1) + 1, last: endOf(index) };
}
