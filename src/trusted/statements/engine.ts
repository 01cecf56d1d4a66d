import type { Budget } from "../budget.ts";
import type { Problem } from "../problems/problem.ts";

/** The problem as the check's engine has it: for the proved one, extracted code writes formulas and judges witnesses. */
export async function forEngine(problem: Problem, { options }: Budget): Promise<Problem> {
  if (options.engine !== "proved") return problem;
  const { ProvedProblem } = await import("../proved/encoders.ts");
  return new ProvedProblem(problem.spec, problem.graph);
}
