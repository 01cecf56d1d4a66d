// Shared by the service and the page: one certificate, against a formula or a built-in problem.

import { checkProblem } from "../src/claim/problem.ts";
import { check } from "../src/library/check.ts";
import { UsageError } from "../src/trusted/failure.ts";
import type { CheckOptions, InputFile } from "../src/trusted/options.ts";
import type { EncodingFormat } from "../src/trusted/problems/rules.ts";
import type { Verdict } from "../src/trusted/verdict/types.ts";

/** In the order in which they are read. */
export const PART_NAMES = ["graph", "formula", "certificate", "output-formula"] as const;
export type PartName = (typeof PART_NAMES)[number];

export interface FileOptions extends CheckOptions {
  problem?: string;
  encoding?: EncodingFormat;
}

export function checkFiles(
  files: Partial<Record<PartName, InputFile | File>>,
  { problem, encoding, ...options }: FileOptions,
): Promise<Verdict> {
  const { graph, formula, certificate, "output-formula": outputFormula } = files;
  if (!certificate) throw new UsageError("there is no certificate");
  if (problem !== undefined) {
    if (outputFormula) throw new UsageError("a problem has no output formula");
    return checkProblem({ ...options, problem, encoding, graph, formula, certificate });
  }
  if (!formula) throw new UsageError("give a formula or a problem");
  if (graph || encoding) throw new UsageError("a graph and an encoding go with a problem");
  return check({ ...options, formula, certificate, outputFormula });
}
