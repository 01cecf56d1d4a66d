// Puts advice before the extracted checker directly, with no fast engine to refuse it first.

import { ClausalAdviser } from "../../src/advice/proved-clausal/adviser.ts";
import { Budget } from "../../src/trusted/budget.ts";
import { StepKind } from "../../src/trusted/clausal/steps.ts";
import { Failure } from "../../src/trusted/failure.ts";
import { runAtOnce } from "../../src/trusted/pausable.ts";
import { ProvedFormula } from "../../src/trusted/proved/clausal-formula.ts";
import type { Clause, Step } from "../clausal/reference.ts";

export type Advice = Step | { id: number; original: Clause } | { values: number[] };

const wide = (value: number) => [value % 2 ** 32, Math.floor(value / 2 ** 32)];

function words(kind: number, id: number, literals: number[], hints: number[]) {
  const padding = literals.length % 2 ? [0] : [];
  return [kind, literals.length, hints.length, 0, 0, 0, ...wide(id), ...literals, ...padding, ...hints.flatMap(wide)];
}

export function batchOf(advice: Advice[]): Int32Array {
  return Int32Array.from(
    advice.flatMap((step) => {
      if ("values" in step) return words(StepKind.values, 0, step.values, []);
      if ("deleted" in step) return words(StepKind.deletion, 0, [], step.deleted);
      if ("original" in step) return words(StepKind.original, step.id, step.original, []);
      return words(StepKind.lemma, step.id, step.clause, step.hints);
    }),
  );
}

/** The extracted checker, with the adviser that numbers its steps. */
export function advised(checker, budget = new Budget({})) {
  const adviser = new ClausalAdviser(budget, checker);
  return {
    takeSteps: (batch) => runAtOnce(adviser.passOn(batch)),
    confirm: (kind) => checker.confirm(kind),
    close: () => checker.close(),
  };
}

export function read(text: string | Iterable<Uint8Array>, budget = new Budget({})) {
  const formula = new ProvedFormula(budget);
  for (const chunk of typeof text === "string" ? [Buffer.from(text)] : text) formula.readFormula(chunk);
  formula.endFormula();
  return {
    checker: () => advised(formula.checker(), budget),
    leafChecker: (cube, units) => advised(formula.leafChecker(cube, units), budget),
  };
}

/** Whether `attempt` gets through. Anything but the proved engine's own refusal is thrown on. */
export function passes(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    if (error instanceof Failure && error.status === "undecided" && error.detail.code === "engines-disagree")
      return false;
    throw error;
  }
}

export function confirms(checker, advice: Advice[], conclusion = "unsat"): boolean {
  return passes(() => {
    checker.takeSteps(batchOf(advice));
    checker.confirm(conclusion);
  });
}
