// Formulas and proofs in each file format, a step a line.
import { apply, bodyOf, type Clause, type DratStep, numbered, type Step } from "./reference.ts";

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
    .map((step) => ("id" in step ? line(step.id, ...bodyOf(step), 0, ...step.hints) : line(1, "d", ...step.deleted)))
    .join("");
}

export function binaryLrat(steps: Step[]): Uint8Array {
  return Uint8Array.from(
    steps.flatMap((step) =>
      "id" in step ? binaryStep(false, [step.id, ...bodyOf(step), 0, ...step.hints]) : binaryStep(true, step.deleted),
    ),
  );
}

export function withoutHints(formula: Clause[], steps: Step[]): DratStep[] {
  const database = numbered(formula);
  return steps.flatMap((step) => {
    const clauses = "id" in step ? [step.clause] : step.deleted.map((id) => database.get(id)?.toReversed());
    apply(database, step);
    return clauses.flatMap((clause) => (clause ? [{ deletes: "deleted" in step, clause, witness: step.witness }] : []));
  });
}

export function dratText(steps: DratStep[]): string {
  return steps.map((step) => (step.deletes ? line("d", ...step.clause) : line(...bodyOf(step)))).join("");
}

export const drat = (formula: Clause[], steps: Step[]): string => dratText(withoutHints(formula, steps));

export function binaryDrat(formula: Clause[], steps: Step[]): Uint8Array {
  return Uint8Array.from(withoutHints(formula, steps).flatMap((step) => binaryStep(step.deletes, bodyOf(step))));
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

/** With the tags 1 and 2. */
export function binaryDsr(formula: Clause[], steps: Step[]): Uint8Array {
  const write = (step: DratStep) => [step.deletes ? 2 : 1, ...varints(bodyOf(step)), 0];
  return Uint8Array.from(withoutHints(formula, steps).flatMap(write));
}

/** With the tags 3 and 4, and an id for each deletion. */
export function binaryLsr(steps: Step[]): Uint8Array {
  const write = (step: Step) =>
    "id" in step
      ? [3, ...varints([step.id, ...bodyOf(step), 0, ...step.hints, 0])]
      : [4, ...varints([1, ...step.deleted, 0])];
  return Uint8Array.from(steps.flatMap(write));
}

type FratStep = [tag: string, id: number, literals: number[], hints?: number[]];

/** Every other lemma has its hints. The originals come first, one for each clause. */
function fratSteps(formula: Clause[], steps: Step[]): FratStep[] {
  const database = numbered(formula);
  const originals = formula.map((clause, index): FratStep => ["o", index + 1, clause.toReversed()]);
  const rest = steps.flatMap((step, index): FratStep[] => {
    const written: FratStep[] =
      "id" in step
        ? [["a", step.id, bodyOf(step), index % 2 ? step.hints : undefined]]
        : step.deleted.map((id) => ["d", id, database.get(id) ?? []]);
    apply(database, step);
    return written;
  });
  return [...originals, ...rest, ...[...database].map(([id, clause]): FratStep => ["f", id, clause])];
}

export function frat(formula: Clause[], steps: Step[]): string {
  const write = ([tag, id, literals, hints]: FratStep) =>
    line(tag, id, ...literals, ...(hints ? [0, "l", ...hints] : []));
  return fratSteps(formula, steps).map(write).join("");
}

export function binaryFrat(formula: Clause[], steps: Step[]): Uint8Array {
  const unsigned = (id: number) =>
    varints([id % 2 ? -(id >> 1) : id / 2]).map((byte, at) => (at ? byte : byte | (id % 2)));
  const write = ([tag, id, literals, hints]: FratStep) => [
    tag.charCodeAt(0),
    ...unsigned(id),
    ...varints([...literals, 0]),
    ...(hints ? [0x6c, ...varints([...hints, 0])] : []),
  ];
  return Uint8Array.from(fratSteps(formula, steps).flatMap(write));
}

/** The steps of text LRAT or LSR. */
export function parseLrat(text: string): Step[] {
  return text.match(/.+/g).map((each) => {
    const [id, ...rest] = each.split(" ").slice(0, -1).map(Number);
    if (Number.isNaN(rest[0])) return { deleted: rest.slice(1) };
    const body = rest.slice(0, rest.indexOf(0));
    const length = body.includes(body[0], 1) ? body.indexOf(body[0], 1) : body.length;
    return { id, clause: body.slice(0, length), witness: body.slice(length), hints: rest.slice(body.length + 1) };
  });
}
