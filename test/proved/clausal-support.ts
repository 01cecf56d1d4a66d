// Puts advice before the proved checker directly, with no fast engine to refuse it first.

import { createAdviser } from "../../src/advice/proved-clausal/adviser.ts";
import { Budget } from "../../src/trusted/budget.ts";
import { StepKind } from "../../src/trusted/clausal/steps.ts";
import { Failure } from "../../src/trusted/failure.ts";
import { readKept, wholeChecker } from "../../src/trusted/proved/clausal-formula.ts";
import type { Clause, Step } from "../clausal/reference.ts";

export type Advice =
  Step | { id: number; original: Clause } | { output: Clause; hints: number[] } | { values: number[] };

const wide = (value: number) => [value % 2 ** 32, Math.floor(value / 2 ** 32)];

function words(kind: number, id: number, literals: number[], hints: number[]) {
  const padding = literals.length % 2 ? [0] : [];
  return [kind, literals.length, hints.length, 0, 0, 0, ...wide(id), ...literals, ...padding, ...hints.flatMap(wide)];
}

export function batchOf(advice: Advice[]): Int32Array {
  return Int32Array.from(
    advice.flatMap((step) => {
      if ("values" in step) return words(StepKind.values, 0, step.values, []);
      if ("output" in step) return words(StepKind.clause, 0, step.output, step.hints);
      if ("deleted" in step) return words(StepKind.deletion, 0, [], step.deleted);
      if ("original" in step) return words(StepKind.original, step.id, step.original, []);
      return words(StepKind.lemma, step.id, step.clause, step.hints);
    }),
  );
}

export const wordsOfText = (text: string) => readKept(new Budget({}), [Buffer.from(text)]);

export async function checkerOf(text: string, advise = createAdviser, budget = new Budget({})) {
  return wholeChecker(budget, await wordsOfText(text), advise);
}

function asRefusal(error: unknown): false {
  if (error instanceof Failure && error.status === "undecided" && error.detail.code === "engines-disagree")
    return false;
  throw error;
}

/** Whether `attempt` gets through. Anything but the proved engine's own refusal is thrown on. */
export function passes(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    return asRefusal(error);
  }
}

export const succeeds = (attempt: Promise<unknown>): Promise<boolean> => attempt.then(() => true, asRefusal);

export async function refutes(checker, advice: Advice[]): Promise<boolean> {
  await checker.beginProof(advice.some((step) => "original" in step));
  await checker.takeSteps(batchOf(advice), false);
  return succeeds(checker.confirmRefutation());
}

export const satisfies = (checker, values: number[]) => succeeds(checker.confirmModel(batchOf([{ values }])));
