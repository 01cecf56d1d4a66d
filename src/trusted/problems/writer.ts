// Writes a problem's constraints as the text of a DIMACS or OPB file.
import type { Budget } from "../budget.ts";
import { clausesOf } from "./cnf.ts";
import type { Instance } from "./definition.ts";
import type { EncodingFormat } from "./encoding-format.ts";
import type { Constraint } from "./rules.ts";
import type { EncodingSize } from "./size.ts";

const CHUNK_LENGTH = 1 << 16;
/** A long constraint is written in pieces of this many literals, so that limits are looked at in between. */
const PIECE_LENGTH = 4096;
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
  for (const piece of format === "cnf" ? dimacsText(rules, instance.variables, size) : opbText(rules, size)) {
    text += piece;
    if (text.length < CHUNK_LENGTH) continue;
    budget.spend(text.length * WORK_PER_CHARACTER);
    yield encoder.encode(text);
    text = "";
  }
  if (text !== "") yield encoder.encode(text);
}

function* dimacsText(rules: Iterable<Constraint>, variables: number, size: EncodingSize): Iterable<string> {
  yield `p cnf ${size.variables} ${size.constraints}\n`;
  for (const literals of clausesOf(rules, variables)) {
    let at = 0;
    for (; literals.length - at > PIECE_LENGTH; at += PIECE_LENGTH)
      yield `${literals.slice(at, at + PIECE_LENGTH).join(" ")} `;
    yield literals.length > 0 ? `${(at > 0 ? literals.slice(at) : literals).join(" ")} 0\n` : "0\n";
  }
}

/** What follows the star of the competition's header, without which RoundingSat writes no proof. */
export function opbComment({ variables, constraints, equalities, magnitude }: EncodingSize): string {
  return ` #variable= ${variables} #constraint= ${constraints} #equal= ${equalities} intsize= ${magnitude.toString(2).length}`;
}

function* opbText(rules: Iterable<Constraint>, size: EncodingSize): Iterable<string> {
  yield `*${opbComment(size)}\n`;
  for (const constraint of rules) {
    const { literals } = constraint;
    const { sign, weights, relation } = opbFormOf(constraint);
    let text = "";
    for (const [i, literal] of literals.entries()) {
      text += `${sign}${weights?.[i] ?? 1} ${literal < 0 ? "~" : ""}x${Math.abs(literal)} `;
      if ((i + 1) % PIECE_LENGTH > 0) continue;
      yield text;
      text = "";
    }
    yield `${text}${relation} ;\n`;
  }
}

function opbFormOf(constraint: Constraint): { sign: string; weights?: readonly number[]; relation: string } {
  switch (constraint.kind) {
    case "clause":
      return { sign: "+", relation: ">= 1" };
    case "exactly-one":
      return { sign: "+", relation: "= 1" };
    case "at-most-one":
      return { sign: "-", relation: ">= -1" };
    case "at-least":
      return { sign: "+", relation: `>= ${constraint.bound}` };
    case "at-most":
      return { sign: "-", weights: constraint.weights, relation: `>= -${constraint.bound}` };
  }
}
