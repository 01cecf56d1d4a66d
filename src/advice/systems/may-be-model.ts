import type { Input } from "../../trusted/input/input.ts";
import { type FormatClues, MODEL } from "./system.ts";

/** Whether the file may be a model, which is worth keeping for a second reading. */
export function mayBeModel({ prefixText }: Input, { named, forced }: FormatClues): boolean {
  if (forced) return forced === MODEL.name;
  return named === MODEL.name || /^[ \t]*(?:v|SAT|sat)\s/m.test(prefixText);
}
