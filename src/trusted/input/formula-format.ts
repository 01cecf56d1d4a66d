import { rejected } from "../failure.ts";
import type { FormulaFormat } from "../options.ts";
import { latin1 } from "../text.ts";
import { certificateFormatNamed, formulaFormatNamed } from "./file-names.ts";
import type { Input } from "./input.ts";

const VERIPB_HEADER = /^\s*(?:[*%][^\n]*\n\s*)*pseudo-Boolean\s+proof\s/i;

export function isVeripb({ prefix }: Input): boolean {
  return VERIPB_HEADER.test(latin1(prefix.subarray(0, 4096)));
}

/** Whether a solver's log names the variables of its model, as in `v x1 -x2`. */
export function isPseudoBooleanSolution({ prefix }: Input): boolean {
  const text = latin1(prefix);
  return !text.includes("\0") && /^[ \t]*v[ \t]+[-~]?x\d/m.test(text);
}

/** `content` has no DIMACS header, and no comments. */
function looksLikeCertificate(input: Input, content: string): boolean {
  if (/^[ad][^\0]*\0|^\s*(?:v\s|s\s+(?:UN)?SAT|s\s+OPT|SAT\s)/.test(content)) return true;
  // A deletion, or a step with both literals and hints.
  if (/^(?:\d+ )?d [-\d]|^[1-9]\d* (?:-?[1-9]\d* )*0 (?:-?[1-9]\d* )+0\r?$/m.test(content)) return true;
  return certificateFormatNamed(input.name) !== undefined && !/[;*]/.test(content);
}

/** Fails where the file is plainly a certificate. */
export function detectFormulaFormat(input: Input): FormulaFormat {
  const content = latin1(input.prefix).replace(/^[ \t]*c[^\n]*\n?/gm, "");
  const header = /^\s*p\s+(\w*)/.exec(content);
  if (header) return header[1] === "wcnf" ? "wcnf" : "dimacs";
  if (isVeripb(input) || looksLikeCertificate(input, content)) {
    const message = "this is a certificate, not a formula: give the formula first, then its certificate";
    throw rejected("swapped-arguments", message, { input: input.name, line: 1 });
  }
  if (/^\s*(?:\*|min:|max:|preserved:|@|[-+]?\d+\s+~?[a-zA-Z_]|[<>]?=)/.test(content)) return "opb";
  return /^\s*h\s/m.test(content) ? "wcnf" : (formulaFormatNamed(input.name) ?? "dimacs");
}
