// The start of a proof, which only the proved checker has seen, read again for the fast one.
import { Input } from "../../trusted/input/input.ts";
import type { InputFile } from "../../trusted/options.ts";
import type { Scope } from "../../trusted/scope.ts";

/** The content from the offset `start`, where the steps begin, up to `end`. Each chunk is valid until the next. */
export async function* readAgain(
  scope: Scope,
  file: InputFile,
  start: number,
  end: number,
): AsyncGenerator<Uint8Array, undefined> {
  const input = await Input.open(scope.add("certificate", file));
  for (let offset = 0; offset < end; ) {
    const chunk = await input.read();
    if (!chunk) return;
    const part = chunk.subarray(Math.max(0, start - offset), end - offset);
    offset += chunk.length;
    if (part.length > 0) yield part;
  }
}
