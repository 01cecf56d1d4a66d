import { rejected } from "./failure.ts";
import type { Run } from "./run.ts";
import type { InputRecord } from "./verdict/types.ts";

/** Throws unless the formula among `inputs`, read to its end, has the digest that the options pin it to. */
export function assertPinnedFormula(run: Run, inputs: readonly InputRecord[] = run.records): void {
  const pinned = run.options.formulaSha256?.toLowerCase();
  const formula = inputs.find(({ role }) => role === "formula");
  if (pinned === undefined || formula?.sha256 === pinned) return;
  const message = `the formula's SHA-256 is ${formula?.sha256}, not the pinned ${pinned}`;
  throw rejected("digest-mismatch", `${message}: restore the formula, or update the pin`, { input: formula?.name });
}
