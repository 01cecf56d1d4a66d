// Formulas and proofs in each file format, a step a line.
import { apply, type Clause, type DratStep, numbered, type Step } from "./reference.ts";

const line = (...parts: (string | number)[]) => `${[...parts, 0].join(" ")}\n`;

export function dimacs(formula: Clause[]): string {
  const variables = formula.reduce((most, clause) => Math.max(most, ...clause.map(Math.abs)), 0);
  return `p cnf ${variables} ${formula.length}\n${formula.map((clause) => line(...clause)).join("")}`;
}

function varints(numbers: number[]): number[] {
  return numbers.flatMap((number) => {
    const bytes = [];
    let code = 2n * BigInt(Math.abs(number)) + BigInt(number < 0);
    for (; code > 127n; code >>= 7n) bytes.push(Number(code & 127n) | 128);
    return [...bytes, Number(code)];
  });
}

const binaryStep = (deletes: boolean, numbers: number[]) => [deletes ? 0x64 : 0x61, ...varints(numbers), 0];

export function lrat(steps: Step[]): string {
  return steps
    .map((step) => ("id" in step ? line(step.id, ...step.clause, 0, ...step.hints) : line(1, "d", ...step.deleted)))
    .join("");
}

export function binaryLrat(steps: Step[]): Uint8Array {
  return Uint8Array.from(
    steps.flatMap((step) =>
      "id" in step ? binaryStep(false, [step.id, ...step.clause, 0, ...step.hints]) : binaryStep(true, step.deleted),
    ),
  );
}

export function withoutHints(formula: Clause[], steps: Step[]): DratStep[] {
  const database = numbered(formula);
  return steps.flatMap((step) => {
    const clauses = "id" in step ? [step.clause] : step.deleted.map((id) => database.get(id)?.toReversed());
    apply(database, step);
    return clauses.flatMap((clause) => (clause ? [{ deletes: "deleted" in step, clause }] : []));
  });
}

export function dratText(steps: DratStep[]): string {
  return steps.map(({ deletes, clause }) => (deletes ? line("d", ...clause) : line(...clause))).join("");
}

export const drat = (formula: Clause[], steps: Step[]): string => dratText(withoutHints(formula, steps));

export function binaryDrat(formula: Clause[], steps: Step[]): Uint8Array {
  return Uint8Array.from(withoutHints(formula, steps).flatMap(({ deletes, clause }) => binaryStep(deletes, clause)));
}

export function gritText(steps: Step[]): string {
  return steps
    .map((step) => ("id" in step ? line(step.id, ...step.clause, 0, ...step.hints) : line(0, ...step.deleted)))
    .join("");
}

/** The formula's clauses come first, as originals. A lemma with no hints would read as one, so it cites clause 1. */
export function grit(formula: Clause[], steps: Step[]): string {
  const originals = formula.map((clause, index) => ({ id: index + 1, clause: clause.toReversed(), hints: [] }));
  const rest = steps.map((step) => ("id" in step && !step.hints[0] ? { ...step, hints: [1] } : step));
  return gritText([...originals, ...rest]);
}
