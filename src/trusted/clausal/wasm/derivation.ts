// Checks the output formula of a derivation: the tuned form of `followsFrom` in ../rules.ts.
import { FAULT_OUTPUT_NOT_IMPLIED, GRAMMAR_DRAT, GRAMMAR_FRAT } from "../wasm-codes";
import { assumeFalse } from "./assignment";
import { Step } from "./batch";
import { forEachClause } from "./database";
import { fail } from "./host";
import { lemma, lemmaIsTautology, loadLemma } from "./lemma";
import { findLemmaLink, indexByLiterals } from "./literal-sets";
import { backtrackPropagation, fitPropagation, propagate } from "./propagation";
import { activate, topLevel } from "./top-level";

let isConstraining = false;

/** Whether the output has a clause that is no tautology. Without one it is derivable from every formula. */
export function hasOutputClause(): bool {
  return isConstraining;
}

export function forgetOutput(): void {
  isConstraining = false;
}

/** Has every live clause indexed and watched, which checking the proof may not have needed. */
export function prepareForOutput(grammar: i32): void {
  fitPropagation();
  if (grammar !== GRAMMAR_DRAT) forEachClause(indexByLiterals);
  if (grammar !== GRAMMAR_DRAT && grammar !== GRAMMAR_FRAT) forEachClause(activate);
}

export function checkOutputClause(step: Step, isRefuted: bool): void {
  loadLemma(step.literals, step.literalsEnd);
  if (!lemmaIsTautology()) isConstraining = true;
  if (isRefuted || findLemmaLink()) return;
  fitPropagation();
  if (!assumeFalse(lemma.data, lemma.end) && !propagate()) fail(FAULT_OUTPUT_NOT_IMPLIED, 0, 0);
  backtrackPropagation(topLevel);
}
