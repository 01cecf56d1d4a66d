// Writes a problem's constraints as the text of a DIMACS or OPB file.
import type { Budget } from "../budget.ts";
import { clausesOf } from "./cnf.ts";
import type { Instance } from "./definition.ts";
import type { EncodingFormat } from "./encoding-format.ts";
import type { Constraint } from "./rules.ts";
import type { EncodingSize } from "./size.ts";

const CHUNK_LENGTH = 1 << 16;
const WORK_PER_CHARACTER = 20;

export function* writeEncoding(
  instance: Instance,
  format: EncodingFormat,
  size: EncodingSize,
  budget: Budget,
): Iterable<Uint8Array> {
  const encoder = new TextEncoder();
  const rules = instance.rules(format, budget);
  let text = "";
  for (const line of format === "cnf" ? dimacsLines(rules, instance.variables, size) : opbLines(rules, size)) {
    text += line;
    if (text.length < CHUNK_LENGTH) continue;
    budget.spend(text.length * WORK_PER_CHARACTER);
    yield encoder.encode(text);
    text = "";
  }
  if (text !== "") yield encoder.encode(text);
}

function* dimacsLines(rules: Iterable<Constraint>, variables: number, size: EncodingSize): Iterable<string> {
  yield `p cnf ${size.variables} ${size.constraints}\n`;
  for (const literals of clausesOf(rules, variables)) yield literals.length > 0 ? `${literals.join(" ")} 0\n` : "0\n";
}

/** What follows the star of the competition's header, without which RoundingSat writes no proof. */
export function opbComment({ variables, constraints, equalities, magnitude }: EncodingSize): string {
  return ` #variable= ${variables} #constraint= ${constraints} #equal= ${equalities} intsize= ${magnitude.toString(2).length}`;
}

function* opbLines(rules: Iterable<Constraint>, size: EncodingSize): Iterable<string> {
  yield `*${opbComment(size)}\n`;
  for (const constraint of rules) yield `${opbConstraint(constraint)} ;\n`;
}

function opbConstraint(constraint: Constraint): string {
  const terms = (sign: string, weights?: readonly number[]): string =>
    constraint.literals
      .map((literal, i) => `${sign}${weights?.[i] ?? 1} ${literal < 0 ? "~" : ""}x${Math.abs(literal)} `)
      .join("");
  switch (constraint.kind) {
    case "clause":
      return `${terms("+")}>= 1`;
    case "exactly-one":
      return `${terms("+")}= 1`;
    case "at-most-one":
      return `${terms("-")}>= -1`;
    case "at-least":
      return `${terms("+")}>= ${constraint.bound}`;
    case "at-most":
      return `${terms("-", constraint.weights)}>= -${constraint.bound}`;
  }
}
