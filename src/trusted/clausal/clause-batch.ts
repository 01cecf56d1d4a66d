import { HEADER_WORDS, StepKind } from "./steps.ts";

/** A batch that holds these clauses as clauses of a formula. */
export function clauseBatch(clauses: readonly ArrayLike<number>[]): Int32Array {
  const sizeOf = ({ length }: ArrayLike<number>): number => HEADER_WORDS + ((length + 1) & ~1);
  const words = new Int32Array(clauses.reduce((sum, clause) => sum + sizeOf(clause), 0));
  let at = 0;
  for (const clause of clauses) {
    words[at] = StepKind.clause;
    words[at + 1] = clause.length;
    words.set(clause, at + HEADER_WORDS);
    at += sizeOf(clause);
  }
  return words;
}
