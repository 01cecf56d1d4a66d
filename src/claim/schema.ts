// The tables of fields and options as zod schemas, for the front ends that take JSON or a query.

import * as z from "zod";
import { UsageError } from "../trusted/failure.ts";
import { ClaimError } from "./claim-error.ts";
import type { ValueType } from "./value-types.ts";

/** Where values are written. The service limits the length of texts, and in a query every value is a text. */
export type Medium = "manifest" | "request body" | "query";

export function schemaOf({ kind, choices, pattern, longest, wanted, read }: ValueType, medium: Medium): z.ZodType {
  if (choices) return z.enum(choices);
  if (kind === "boolean") return medium === "query" ? z.enum(["true", "false"]).transform(read) : z.boolean();
  if (kind === "integer") return z.int();
  const text = pattern ? z.string().regex(pattern, `expected ${wanted}`) : z.string();
  return medium !== "manifest" && longest ? text.max(longest) : text;
}

/** A help text as a sentence of documentation. */
export function asDescription(help: string): string {
  return help[0].toUpperCase() + help.slice(1);
}

/** Optional keys, each with its description. */
export function shapeOf(
  entries: { name: string; type: ValueType; help: string }[],
  medium: Medium,
): Record<string, z.ZodType> {
  return Object.fromEntries(
    entries.map(({ name, type, help }) => [name, schemaOf(type, medium).describe(asDescription(help)).optional()]),
  );
}

/** Runs `parse`, and turns what it refuses into an issue of the schema. `pathOf` says where a field stands. */
export function refineWith(context: z.RefinementCtx, pathOf: (field: string) => string[], parse: () => unknown): void {
  try {
    parse();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    // Any other `UsageError` comes from parsing the problem's text.
    const [field, message] = error instanceof ClaimError ? [error.field, error.flaw] : ["problem", error.message];
    context.addIssue({ code: "custom", path: pathOf(field), message });
  }
}
