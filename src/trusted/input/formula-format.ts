// A formula's format is part of its meaning, so this guess is trusted. A certificate's is not: see src/advice/systems/.
import type { FormulaFormat } from "../options.ts";
import { formulaFormatNamed } from "./file-names.ts";
import type { Input } from "./input.ts";

/** The start of a file without its DIMACS comments. */
export function withoutComments({ prefixText }: Input): string {
  return prefixText.replace(/^[ \t]*c[^\n]*\n?/gm, "");
}

export function detectFormulaFormat(input: Input): FormulaFormat {
  const content = withoutComments(input);
  const header = /^\s*p\s+(\w*)/.exec(content);
  if (header) return header[1] === "wcnf" ? "wcnf" : "dimacs";
  if (/^\s*(?:\*|min:|max:|preserved:|@|[-+]?\d+\s+~?[a-zA-Z_]|[<>]?=)/.test(content)) return "opb";
  return /^\s*h\s/m.test(content) ? "wcnf" : (formulaFormatNamed(input.name) ?? "dimacs");
}
