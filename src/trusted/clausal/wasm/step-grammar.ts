// What a number means inside a step, in text and binary alike. Each function takes the address of the token, for
// errors, and of what follows it, and returns where scanning goes on.
import {
  GRAMMAR_DIMACS,
  GRAMMAR_GRIT,
  GRAMMAR_LRAT,
  STEP_DELETION,
  STEP_LEMMA,
  STEP_ORIGINAL,
  SYNTAX_BAD_ID,
  SYNTAX_HUGE_HINT,
  SYNTAX_HUGE_ID,
  SYNTAX_HUGE_VARIABLE,
  SYNTAX_VARIABLE_ABOVE_HEADER,
} from "../wasm-codes";
import { openStep } from "./batch";
import { closeStep, LARGEST_ID, LARGEST_VARIABLE, Phase, scan, stop } from "./scan-state";

export function hasHints(): bool {
  return scan.grammar === GRAMMAR_LRAT || scan.grammar === GRAMMAR_GRIT;
}

export function takeLiteral(literal: i64, token: usize, next: usize): usize {
  const step = openStep();
  if (literal === 0) {
    if (!hasHints()) return closeStep(next);
    scan.phase = Phase.Hints;
    return next;
  }
  const variable = u64(abs(literal));
  if (scan.grammar === GRAMMAR_DIMACS && variable > scan.declaredVariables) {
    return stop(SYNTAX_VARIABLE_ABOVE_HEADER, token);
  }
  if (variable > LARGEST_VARIABLE) return stop(SYNTAX_HUGE_VARIABLE, token);
  store<i32>(step.literals + (step.literalCount++ << 2), i32(literal));
  return next;
}

export function takeHint(hint: i64, token: usize, next: usize): usize {
  const step = openStep();
  const isGrit = scan.grammar === GRAMMAR_GRIT;
  if (hint === 0) {
    if (isGrit && step.kind === STEP_LEMMA && step.hintCount === 0) step.kind = STEP_ORIGINAL;
    return closeStep(next);
  }
  if (hint < 0 && (isGrit || step.kind === STEP_DELETION)) return stop(SYNTAX_BAD_ID, token);
  if (u64(abs(hint)) > LARGEST_ID) return stop(step.kind === STEP_DELETION ? SYNTAX_HUGE_ID : SYNTAX_HUGE_HINT, token);
  store<i64>(step.end, hint);
  step.hintCount++;
  return next;
}
