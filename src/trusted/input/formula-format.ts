// A formula's format is part of its meaning, so this guess is trusted. A certificate's is not: see src/advice/systems/.
import { rejected } from "../failure.ts";
import type { FormulaFormat } from "../options.ts";
import { formulaFormatNamed } from "./file-names.ts";
import { type Input, PREFIX_LENGTH } from "./input.ts";

const DIMACS_COMMENT = /^[ \t]*c[^\n]*\n?/gm;
/** A comment, a section, a label, a soft constraint's weight, a comparison or a term. */
const OPB_START = /^[\s;]*(?:[*@<=>]|(?:min|max|preserved|soft)\s*:|\[\s*\d|[-+]?\d+(?:\s*[*~]|\s+[a-zA-Z_\x80-\xff]))/;
const WCNF_CLAUSE = /^\s*(?:h|\+?\d+)\s+[-+]?\d/;

/** The start of a file without its DIMACS comments. */
export function withoutComments({ prefixText }: Input): string {
  return prefixText.replace(DIMACS_COMMENT, "");
}

/** Whether it starts as `a ~b ==> 1 x1 >= 1;` does. Only such a constraint starts with a name, which may be any word. */
export function startsWithImplication(text: string): boolean {
  return /^\s*[~a-zA-Z_\x80-\xff][^;:<=>]*(?:==>|<==>?)\s*(?:[-+]?\d|[*<=>])/.test(text);
}

/**
 * The content decides. The name only tells DIMACS from WCNF with no hard clause, and else chooses whose error is
 * reported. To WCNF a line of OPB that starts with `c` is a comment, so a text can fit both: it is then read as at most
 * one of them, under any name.
 */
export function detectFormulaFormat(input: Input): FormulaFormat {
  const { prefixText } = input;
  const named = formulaFormatNamed(input.name);
  const text = prefixText.replace(/%[^\n]*/g, "");
  const content = text.replace(DIMACS_COMMENT, "");
  const isImplication = startsWithImplication(text);
  const header = /^\s*p\s+(\w*)(\s+\d)?/.exec(content);
  if (header && (header[2] || !isImplication)) return header[1] === "wcnf" ? "wcnf" : "dimacs";
  if (OPB_START.test(content)) return "opb";
  const hasClause = WCNF_CLAUSE.test(content);
  // The prefix may end inside a clause's first word.
  const isBlank = /^\s*(?:[h+\d]+\s*)?$/.test(content);
  if (!hasClause && !isBlank && (isImplication || OPB_START.test(text))) return "opb";
  if (/^\s*h\s/m.test(content)) return "wcnf";
  const mayBeOpb = isBlank && (isImplication || (content === text && prefixText.length === PREFIX_LENGTH));
  const mayBeWcnf = content !== text && (isBlank || hasClause);
  if (named === "wcnf" ? mayBeOpb : named === "opb" && mayBeWcnf && !mayBeOpb) {
    const message =
      'a line that starts with "c" is a comment in WCNF and a constraint in OPB, and this file may be either';
    throw rejected("format-mismatch", `${message}: start it with "p wcnf", or with a "*" comment for OPB`, {
      input: input.name,
      line: 1,
    });
  }
  return named ?? (isBlank && isImplication ? "opb" : "dimacs");
}
