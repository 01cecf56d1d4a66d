// Checks the output formula of a derivation: the tuned form of `followsFrom` in ../rules.ts.
import { FAULT_OUTPUT_NOT_IMPLIED, GRAMMAR_DRAT, GRAMMAR_FRAT, STEP_CLAUSE, STEP_ORIGINAL } from "../wasm-codes";
import { Step } from "./batch";
import { Clause } from "./clause";
import { writeFoundHints } from "./conflict-analysis";
import { findClause, forEachClause } from "./database";
import { isRup, noHints } from "./drat";
import { beginStep, isElaborating, takeUnusedId, writeHint, writeLiterals } from "./elaboration";
import { fail } from "./host";
import { lemmaIsTautology, loadLemma } from "./lemma";
import { clauseAtLink, findLemmaLink, indexByLiterals } from "./literal-sets";
import { backtrackPropagation, fitPropagation } from "./propagation";
import { activate, topLevel } from "./top-level";
import { emptyClauseId } from "./top-level-units";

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

/** In GRIT a clause of the formula can be cited only once a step has given it an id. */
function idToCite(clause: Clause): u64 {
  if (findClause(clause.id) === changetype<usize>(clause)) return clause.id;
  const id = takeUnusedId();
  beginStep(STEP_ORIGINAL, id, clause.literals, clause.end);
  return id;
}

/** Writes the clause as the file has it, with this hint unless it is 0. */
function writeOutputClause(step: Step, hint: u64): void {
  beginStep(STEP_CLAUSE, 0, 0, 0);
  writeLiterals(step.literals, step.literalsEnd);
  if (hint) writeHint(hint);
}

function checkByPropagation(step: Step): void {
  fitPropagation();
  if (!isRup(step, noHints)) fail(FAULT_OUTPUT_NOT_IMPLIED, 0, 0);
  backtrackPropagation(topLevel);
  if (!isElaborating) return;
  writeOutputClause(step, 0);
  writeFoundHints();
}

export function checkOutputClause(step: Step, isRefuted: bool): void {
  loadLemma(step.literals, step.literalsEnd);
  const isTautology = lemmaIsTautology();
  if (!isTautology) isConstraining = true;
  if (isTautology || isRefuted) {
    if (isElaborating) writeOutputClause(step, isTautology ? 0 : emptyClauseId);
    return;
  }
  const link = findLemmaLink();
  if (!link) checkByPropagation(step);
  else if (isElaborating) writeOutputClause(step, idToCite(clauseAtLink(link)));
}
