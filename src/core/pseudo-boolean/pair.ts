import { undecided } from "../failure.ts";
import type { Established, Pair, PseudoBooleanStart } from "../pair.ts";
import type { Run } from "../run.ts";

export async function checkPseudoBoolean(_run: Run, pair: Pair, _start: PseudoBooleanStart): Promise<Established> {
  throw undecided("unsupported", "pseudo-Boolean certificates are not supported", { input: pair.formula.name });
}
