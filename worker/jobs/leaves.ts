// A job's leaves are one file, cut up by the sizes in another.

import { formatCount, latin1, leafName, UsageError } from "../../src/library/front-end.ts";
import type { InputFile } from "../../src/library/web.ts";
import type { StoredFile } from "./stored-file.ts";

/** So that a batch of tiny leaves ends well within the CPU limit too. */
const LEAVES_PER_BATCH = 5000;
/** The merging task reads one result for each. */
const MOST_BATCHES = 2000;
const LONGEST_LINE = 40;

/** The sizes in the file, a chunk's worth at a time. A missing leaf has none. */
async function* readSizes(file: StoredFile): AsyncGenerator<(number | undefined)[], void> {
  let line = 0;
  const parse = (text: string): number | undefined => {
    line++;
    const match = /^\s*(?:(\d{1,15})|-)\s*$/.exec(text);
    if (!match) throw new UsageError(`line ${line} of leaf-sizes must be a number of bytes, or "-" for a missing leaf`);
    return match[1] === undefined ? undefined : Number(match[1]);
  };
  let rest = "";
  for await (const chunk of file.slice().data) {
    for (let start = 0; start < chunk.length; start += 1 << 14) {
      const lines = (rest + latin1(chunk.subarray(start, start + (1 << 14)))).split("\n");
      rest = (lines.pop() as string).slice(0, LONGEST_LINE);
      yield lines.map(parse);
    }
  }
  if (rest) yield [parse(rest)];
}

/** How many batches to check the leaves in. Throws a `UsageError` if the sizes do not fit the leaves. */
export async function planBatches(sizes: StoredFile, leafBytes: number, batchBytes: number): Promise<number> {
  let count = 0;
  let total = 0;
  for await (const some of readSizes(sizes)) {
    count += some.length;
    for (const size of some) total += size ?? 0;
  }
  if (total !== leafBytes) {
    throw new UsageError(`leaf-sizes adds up to ${formatCount(total)} bytes, but leaves has ${formatCount(leafBytes)}`);
  }
  const wanted = Math.max(Math.ceil(total / batchBytes), Math.ceil(count / LEAVES_PER_BATCH));
  return Math.max(1, Math.min(wanted, count, MOST_BATCHES));
}

/** Opens leaves by their numbers, which must not descend. */
export function leafOpener(leaves: StoredFile, sizes: StoredFile): (number: number) => Promise<InputFile | undefined> {
  const reader = readSizes(sizes);
  let waiting: (number | undefined)[] = [];
  let index = 0;
  const current = { number: 0, start: 0, size: undefined as number | undefined };
  return async (number) => {
    if (number < current.number) throw new Error("leaves are opened out of order");
    while (current.number < number) {
      while (index === waiting.length) {
        const next = await reader.next();
        if (next.done) return undefined;
        [waiting, index] = [next.value, 0];
      }
      current.start += current.size ?? 0;
      current.size = waiting[index++];
      current.number++;
    }
    if (current.size === undefined) return undefined;
    return leaves.slice(leafName(leaves.name, number), current.start, current.size);
  };
}
