// Reads the text in the field for a built-in problem, which may be half typed.

import { parseProblem, UsageError } from "../../src/library/front-end.ts";

function specOf(text: string): ReturnType<typeof parseProblem> | undefined {
  try {
    return parseProblem(text.trim());
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/** The path of the graph file, as the problem spells it. */
export const graphNamedIn = (text: string): string | undefined => specOf(text)?.graphFile;

/** As a verdict spells it. The problem of an exact value lacks a parameter, and so stays as it was typed. */
export const canonicalProblem = (text: string): string => specOf(text)?.text ?? text.trim();
