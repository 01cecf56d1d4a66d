// From the page's inputs to a claim.

import { type Claim, ClaimError, parseClaim, parseProblem, quote, UsageError } from "../../../src/library/front-end.ts";
import type { CheckOptions } from "../../../src/library/web.ts";
import type { Inputs } from "../state.ts";

export interface PageRequest {
  /** Each file has its name beside it, or the checker would list a graph under the name in the problem's text. */
  claim: Claim<{ name: string; data: File }, never>;
  options: Pick<CheckOptions, "expect" | "engine" | "backward" | "format">;
}

/** What the page asks for when a field of the claim is missing or out of place. */
const FIELD_MESSAGES: Record<string, string> = {
  formula: "choose a formula, or name a built-in problem",
  certificate: "choose a certificate",
  graph: "name the problem that the graph is for, or remove the graph",
  outputFormula: "an output formula does not go with a built-in problem: remove one of the two",
};

function assertGraphFits(problem: string, graph: File | undefined): void {
  const { graphFile } = parseProblem(problem);
  if (graphFile && !graph) throw new UsageError(`choose the graph that the problem calls ${quote(graphFile)}`);
  if (!graphFile && graph) {
    throw new UsageError(`the problem names no graph file: remove the graph, or write graph=./${graph.name} in it`);
  }
}

/** Throws a `UsageError` if something is still to be chosen. */
export function requestOf(inputs: Inputs): PageRequest {
  const named = (data: File | undefined): { name: string; data: File } | undefined => data && { name: data.name, data };
  const problem = inputs.problem.trim() || undefined;
  if (problem) assertGraphFits(problem, inputs.graph);
  const fields = {
    problem,
    graph: named(inputs.graph),
    formula: named(inputs.formula),
    certificate: named(inputs.certificate),
    outputFormula: named(inputs.outputFormula),
  };
  const { expect, engine, backward, format } = inputs;
  try {
    return {
      claim: parseClaim<{ name: string; data: File }, never>(fields),
      options: { expect: expect || undefined, engine, backward, format: format || undefined },
    };
  } catch (error) {
    const message = error instanceof ClaimError && FIELD_MESSAGES[error.field];
    throw message ? new UsageError(message) : error;
  }
}
