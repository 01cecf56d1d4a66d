// What a number means inside a step, in text and binary alike. Each function takes the address of the token, for
// errors, and of what follows it, and returns where scanning goes on.
import {
  GRAMMAR_DIMACS,
  GRAMMAR_DRAT,
  GRAMMAR_FRAT,
  GRAMMAR_GRIT,
  GRAMMAR_LRAT,
  STEP_DELETION,
  STEP_LEMMA,
  STEP_ORIGINAL,
  STEP_REMARK,
  STEP_RENUMBERING,
  SYNTAX_BAD_ID,
  SYNTAX_BAD_STEP_BYTE,
  SYNTAX_HUGE_HINT,
  SYNTAX_HUGE_ID,
  SYNTAX_HUGE_VARIABLE,
  SYNTAX_VARIABLE_ABOVE_HEADER,
} from "../wasm-codes";
import { openStep } from "./batch";
import { isModel, noteZero } from "./model-grammar";
import { beginStepAt, closeStep, LARGEST_ID, LARGEST_VARIABLE, Phase, scan, stop } from "./scan-state";

/** The kind of step that this letter starts in FRAT, or -1. */
function fratKindOf(tag: u32): i32 {
  if (tag === 0x6f) return STEP_ORIGINAL;
  if (tag === 0x61) return STEP_LEMMA;
  if (tag === 0x64) return STEP_DELETION;
  if (tag === 0x72) return STEP_RENUMBERING;
  // `f` lists a clause that is live at the end, and `t` is for statistics.
  return tag === 0x66 || tag === 0x74 ? STEP_REMARK : -1;
}

export function beginFratStep(at: usize): usize {
  const kind = fratKindOf(load<u8>(at));
  if (kind < 0) return stop(SYNTAX_BAD_STEP_BYTE, at);
  beginStepAt(at, kind, 0, kind === STEP_RENUMBERING ? Phase.Hints : Phase.Id);
  return at + 1;
}

/** After the literals of a FRAT lemma. */
export function takeHintsTag(at: usize): usize {
  if (load<u8>(at) !== 0x6c) return closeStep(at);
  scan.phase = Phase.Hints;
  return at + 1;
}

/** Whether the line is Glucose's "o proof DRUP" or PicoSAT's "%RUPD32". */
export function isDrupHeader(at: usize): bool {
  return scan.grammar === GRAMMAR_DRAT && (load<u32>(at) === 0x7270206f || load<u32>(at) === 0x50555225);
}

function endLiterals(next: usize): usize {
  if (scan.grammar === GRAMMAR_LRAT || scan.grammar === GRAMMAR_GRIT) scan.phase = Phase.Hints;
  else if (scan.grammar === GRAMMAR_FRAT && openStep().kind === STEP_LEMMA) scan.phase = Phase.BeforeHints;
  else {
    if (isModel()) noteZero();
    return closeStep(next);
  }
  return next;
}

export function takeLiteral(literal: i64, token: usize, next: usize): usize {
  const step = openStep();
  if (literal === 0) return endLiterals(next);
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
  if (hint < 0 && (isGrit || step.kind !== STEP_LEMMA)) return stop(SYNTAX_BAD_ID, token);
  if (u64(abs(hint)) > LARGEST_ID) return stop(step.kind === STEP_LEMMA ? SYNTAX_HUGE_HINT : SYNTAX_HUGE_ID, token);
  store<i64>(step.end, hint);
  step.hintCount++;
  return next;
}
