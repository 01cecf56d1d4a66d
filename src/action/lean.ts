// The input export-lean: the checks that have passed, as one Lake project.
import { join } from "node:path";
import * as core from "@actions/core";
import { describePlace, plural, titleOf, UsageError } from "../library/front-end.ts";
import { exportLean } from "../library/node.ts";
import type { Inputs } from "./inputs.ts";
import { progressLogger, warn } from "./log.ts";
import { scratchFolder } from "./results.ts";

/** Returns what to tell the user. A check that cannot be exported is an error, or its theorem would go missing. */
export async function exportToLean({ paths, exclude, settings, lean }: Inputs): Promise<string> {
  const { expect, backward, limits } = settings;
  const selection = { paths, exclude, checkout: process.cwd(), expect, backward, limits };
  // In the checkout, a later run of the gate would find its formulas.
  const out = join(scratchFolder(), "Certificates");
  const request = { ...selection, out, kernel: lean === "kernel", onProgress: progressLogger() };
  const { outcomes, theorems } = await exportLean(request);
  if (!theorems) {
    const { verdict } = outcomes[outcomes.length - 1];
    const { error } = verdict;
    const cause = error ? `${describePlace(error)}: ${error.message}` : verdict.status;
    throw new UsageError(`${titleOf(verdict)} cannot be exported to Lean (${cause}): leave it out of this step's path`);
  }
  for (const { name, warnings } of theorems) for (const warning of warnings) warn(`${name}: ${warning}`);
  core.setOutput("lean-path", out);
  return `Exported ${plural(theorems.length, "theorem")} to Lean, for "lake build" to check in lean-path.`;
}
