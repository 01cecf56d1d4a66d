// The library's Lean export. It loads its code on first use.
import { optionEntries, optionsIn } from "../claim/options.ts";
import { UsageError } from "../trusted/failure.ts";
import type { ExportedCheck, LeanResult, LeanTarget } from "./lean-project.ts";
import type { DirectoriesRequest } from "./node-tasks.ts";
import { assertPaths } from "./node-tasks.ts";
import { vetKeys } from "./request-keys.ts";
import type { AnyCheckRequest } from "./requests.ts";
import { assertExportable, limitsIn, readExportRequest } from "./requests.ts";

type DirectoryKeys = "paths" | "exclude" | "checkout" | "expect" | "backward" | "limits" | "signal" | "onProgress";

/** One claim, or all that directories and manifests hold. */
export type LeanRequest = LeanTarget & (AnyCheckRequest | Pick<DirectoriesRequest, DirectoryKeys>);

const TARGET_KEYS = ["out", "kernel"];

async function exportDirectories(request: LeanTarget & DirectoriesRequest): Promise<LeanResult> {
  const shared = optionEntries("command line").map(([name]) => name);
  const own = ["paths", "exclude", "checkout", "limits", "signal", "onProgress"];
  const warnings = vetKeys("exportLean", request, [...shared, ...own, ...TARGET_KEYS]);
  assertPaths(request);
  assertExportable(request);
  const { paths, exclude, checkout, signal, onProgress } = request;
  const settings = { ...optionsIn(request), engine: "proved" as const, limits: limitsIn("exportLean", request.limits) };
  const { checks } = await (await import("../gate/accounting.ts")).planChecks({ paths, exclude, checkout });
  return (await import("./lean-project.ts")).exportChecks({ checks, paths }, request, settings, {
    signal,
    onProgress,
    warnings,
  });
}

/**
 * Checks with the proved engine, and writes a Lake project in which Lean 4 proves the claims again.
 *
 * @example
 * const { outcomes, theorems } = await exportLean({ formula, certificate, out: "Php" });
 * if (!theorems) throw new Error(outcomes.at(-1).verdict.error.message);
 */
export async function exportLean(request: LeanRequest): Promise<LeanResult> {
  if (typeof request?.out !== "string" || typeof (request.kernel ?? false) !== "boolean") {
    throw new UsageError("exportLean takes out, the path of a folder, and perhaps kernel, true or false");
  }
  if ("paths" in request) return exportDirectories(request);
  const { claim, options } = readExportRequest("exportLean", request, TARGET_KEYS);
  const run: ExportedCheck["run"] = async (check) => {
    const started = process.uptime();
    return { verdict: await check(claim, options), seconds: process.uptime() - started };
  };
  return (await import("./lean-project.ts")).writeLeanProject([{ title: "", run }], request);
}
