// Checks a claim about a built-in problem.
import { UsageError } from "../core/failure.ts";
import type { CheckOptions, InputFile } from "../core/options.ts";
import { checkProblem } from "../core/statements/check-problem.ts";
import { checkValue } from "../core/statements/check-value.ts";
import type { Verdict } from "../core/verdict/types.ts";
import type { Claim, Settings } from "./claim.ts";
import type { ProblemFields } from "./statements-claim.ts";

/** `open` decides which paths may be read. */
export function checkStatement(
  claim: Claim & ProblemFields,
  options: CheckOptions,
  _settings: Settings,
  open: (path: string) => InputFile,
): Promise<Verdict> {
  const { value, witness, refutations = [], certificate, encoding } = claim;
  if (claim.outputFormula !== undefined) throw new UsageError("a built-in problem takes no output formula");
  const optional = (path: string | undefined): InputFile | undefined => (path === undefined ? undefined : open(path));
  const request = { ...options, problem: claim.problem as string, graph: optional(claim.graph) };
  if (value !== undefined) {
    const parts = refutations.map((part) => open(part as string));
    return checkValue({ ...request, value, witness: open(witness as string), refutations: parts });
  }
  return checkProblem({
    ...request,
    encoding,
    formula: optional(claim.formula),
    certificate: open(certificate as string),
  });
}
