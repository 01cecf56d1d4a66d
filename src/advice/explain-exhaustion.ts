import type { Budget } from "../trusted/budget.ts";
import type { WasmFault } from "../trusted/clausal/instance.ts";
import { FAULT_ADDRESS_SPACE, FAULT_VARIABLES } from "../trusted/clausal/wasm-codes.ts";
import { type Failure, undecided } from "../trusted/failure.ts";

/** The failure for a fault that only means that a limit was reached, or `undefined` for any other fault. */
export function explainExhaustion({ fault }: WasmFault, budget: Budget): Failure | undefined {
  if (fault === FAULT_VARIABLES) return budget.exceeded("maxVariables");
  if (fault !== FAULT_ADDRESS_SPACE) return undefined;
  const cure = "split the proof into cubes, or have the solver log its deletions";
  return undecided("limit-memory", `the live clauses need more memory than WebAssembly gives (4 GiB at most): ${cure}`);
}
