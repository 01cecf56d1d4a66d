// The start of a proof, which only the proved checker has seen, read again for the fast one.
import { Input } from "../../trusted/input/input.ts";
import type { InputFile } from "../../trusted/options.ts";
import type { Scope } from "../../trusted/scope.ts";
import { skipSolverLog } from "../systems/solver-log.ts";

/** The content from the offset `start`, where the steps begin, up to `end`. Each chunk is valid until the next. */
export async function* readAgain(
  scope: Scope,
  file: InputFile,
  start: number,
  end: number,
): AsyncGenerator<Uint8Array, undefined> {
  const input = await Input.open(scope.add("certificate", file));
  if (start > 0) await skipSolverLog(input);
  for (let left = end - start; left > 0; ) {
    const chunk = await input.read();
    if (!chunk) return;
    yield chunk.subarray(0, left);
    left -= chunk.length;
  }
}
