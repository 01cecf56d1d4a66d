// Which file a theorem names for an input: the input's own, or the one that it is a copy of.

import type { Budget } from "../budget.ts";
import type { InputRecord } from "../verdict/types.ts";
import { openDerived } from "./derived.ts";
import type { Input } from "./input.ts";

const originals = new WeakMap<Input, InputRecord>();

/** The record of the file whose content this is. */
export function fileOf(input: Input): InputRecord {
  return originals.get(input) ?? input.record;
}

/**
 * `data` must be the content of `original`, as second-reading.ts sees to.
 *
 * @package
 */
export async function openCopy(budget: Budget, original: Input, data: AsyncIterable<Uint8Array>): Promise<Input> {
  const copy = await openDerived(budget, original.record.role, { name: original.name, data });
  Object.assign(copy.start, original.start);
  originals.set(copy, fileOf(original));
  return copy;
}
